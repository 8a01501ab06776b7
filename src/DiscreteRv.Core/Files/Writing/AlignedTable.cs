using System.Text;

namespace DiscreteRv;

/// <summary>A table for people to read, with its columns lined up and control characters spelled out.</summary>
/// <remarks>The widths come from the first rows, so a table of any length streams.</remarks>
internal sealed class AlignedTable(Stream stream, IReadOnlyList<string> names, bool hasHeader) : TableWriter
{
    private const int RowsAtOnce = 2000;

    private readonly List<string[]> _rows = hasHeader ? [[.. names.Select(Show.Printable)]] : [];
    private readonly List<string> _cells = [];
    private readonly int[] _widths = new int[names.Count];
    private readonly bool[] _hasText = new bool[names.Count];

    /// <summary>Whether figures are rounded. They are not for a file or a pipe, which a script may read.</summary>
    public bool Rounds { get; init; }

    public override void Text(ReadOnlySpan<byte> text)
    {
        _hasText[_cells.Count] |= !text.IsEmpty && !NumberText.TryPlain(text, out _);
        _cells.Add(Show.Printable(Encoding.UTF8.GetString(text)));
    }

    public override void Literal(ReadOnlySpan<byte> text) => Text(text);

    public override void Number(long number) => _cells.Add(Show.Number(number));

    public override void Number(double number) => _cells.Add(Show.Number(number));

    public override void Number(Figure figure) => _cells.Add(Rounds ? figure.ToString() : Show.Number(figure.Value));

    public override void EndRow()
    {
        _rows.Add([.. _cells]);
        _cells.Clear();
        if (_rows.Count == RowsAtOnce)
        {
            Finish();
        }
    }

    public override void Finish()
    {
        for (int column = 0; column < _widths.Length; column++)
        {
            int widest = _rows.Select(row => TextWidth.Of(row[column])).DefaultIfEmpty().Max();
            _widths[column] = Math.Max(_widths[column], Math.Min(widest, Limits.AlignedColumn));
        }

        var buffer = new ByteBuffer();
        foreach (string[] row in _rows)
        {
            buffer.Add(string.Join("  ", row.Select(Pad)).TrimEnd() + "\n");
        }

        stream.Write(buffer.Span);
        _rows.Clear();
    }

    private string Pad(string cell, int column)
    {
        string padding = new(' ', Math.Max(_widths[column] - TextWidth.Of(cell), 0));
        return _hasText[column] ? cell + padding : padding + cell;
    }
}
