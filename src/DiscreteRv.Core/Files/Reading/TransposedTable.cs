using System.Text;

namespace DiscreteRv;

/// <summary>Gathers a whole table, and then reads its columns as rows.</summary>
internal sealed class TransposedTable(Origin origin, RowSink sink, ReadOptions options, RunContext context) : ITable
{
    private const long MostBytes = 256 << 20;

    private readonly List<Cell[]> _rows = [];
    private readonly List<long> _lines = [];
    private long _bytes;

    /// <summary>The header, if the input gives it apart from the rows. It becomes the first column.</summary>
    public IReadOnlyList<string>? Names { get; init; }

    public void Add(Row row)
    {
        if (row.IsBlankFrom(0) || (origin.MayHaveFooter && Decorations.IsDecoration(row.Texts())))
        {
            return;
        }

        _bytes += row.Size();
        if (_rows.Count == Limits.Columns || _bytes > MostBytes)
        {
            throw origin.Refusal(
                ErrorKind.LimitExceeded, $"{Setting.Transpose} holds at most 100,000 rows and 256 MiB, which is the limit; leave it out");
        }

        bool unescapes = origin.IsDelimited && !options.KeepsEscapes;
        var cells = new Cell[row.FieldCount];
        for (int field = 0; field < cells.Length; field++)
        {
            byte[] text = (unescapes ? FormulaEscape.Remove(row[field]) : row[field]).ToArray();
            cells[field] = new Cell(text, row.IsLiteral(field));
        }

        _rows.Add(cells);
        _lines.Add(row.Line);
    }

    public void Finish(bool mayBeEmpty)
    {
        List<Cell[]> rows = origin.MayHaveFooter ? WithoutNotes() : _rows;
        if (Names is not null)
        {
            rows.Insert(0, [.. Names.Select(name => new Cell(Encoding.UTF8.GetBytes(name), IsLiteral: false))]);
        }

        var columns = new ColumnRecords(rows, origin.Separator);
        TableReader.Read(columns, origin.Name, sink, options with { IsTransposed = false }, context, mayBeEmpty);
    }

    private static bool IsFull(Cell[] row) => row.Count(cell => cell.Text.Length > 0) > 1;

    // A title or a footer would become a column with one cell.
    private List<Cell[]> WithoutNotes()
    {
        int first = _rows.FindIndex(IsFull), last = _rows.FindLastIndex(IsFull);
        if (first < 0)
        {
            return _rows;
        }

        var notes = new DroppedRows(origin, "came before or after the table");
        foreach (long line in _lines[..first].Concat(_lines[(last + 1)..]))
        {
            notes.Add(line);
        }

        notes.Report(context);
        return _rows[first..(last + 1)];
    }

    private readonly record struct Cell(byte[] Text, bool IsLiteral);

    private sealed class ColumnRecords(List<Cell[]> rows, char separator) : RecordReader
    {
        private readonly int _count = rows.Select(row => row.Length).DefaultIfEmpty().Max();
        private int _column = -1;

        public override int FieldCount => rows.Count;

        public override long Line => _column + 1;

        public override string Unit => Origin.Transposed;

        public override char Separator => separator;

        public override string Description => "columns read as rows";

        public override ReadOnlySpan<byte> this[int field] => Has(field) ? rows[field][_column].Text : [];

        public override bool IsLiteral(int field) => Has(field) && rows[field][_column].IsLiteral;

        public override bool Read() => ++_column < _count;

        public override void Dispose()
        {
        }

        private bool Has(int field) => field < rows.Count && _column < rows[field].Length;
    }
}
