using System.Text;

namespace DiscreteRv;

/// <summary>Columns that line up under a header, as this tool, pandas, R and SQL clients print them.</summary>
/// <remarks>
/// A line with a piece of text for each column needs no measuring. In any other, each piece goes to the name above it.
/// </remarks>
internal sealed class AlignedSpacing : Spacing
{
    // What sets columns apart: one space, or two when cells have spaces of their own.
    private readonly byte[] _gap;
    private readonly List<Extent> _columns;
    private bool _isFlushRight;

    private AlignedSpacing(string header, int gap)
    {
        _gap = [.. Enumerable.Repeat((byte)' ', gap)];
        _columns = Measure(header);
    }

    public override string Description => "columns aligned under a header";

    public override bool IsLaidOut => true;

    /// <summary>The columns of some lines, if they line up under the first.</summary>
    public static AlignedSpacing? Find(string[] lines)
    {
        if (lines is not [string header, _, ..] || header.AsSpan().ContainsAny(DialectDetector.Separators))
        {
            return null;
        }

        // Draws repeat their first line, and so do tables that were joined together.
        if (lines.Skip(1).Contains(header) && !Words.Split(header).Any(Vocabulary.IsWeightName))
        {
            return null;
        }

        AlignedSpacing narrow = new(header, gap: 1), wide = new(header, gap: 2);
        return Array.Find([narrow, wide], spacing => spacing.Fits(header, lines[1..]));
    }

    public override void Divide(ReadOnlySpan<byte> line, List<Range> fields)
    {
        AddPieces(line, fields);
        if (fields.Count == _columns.Count || fields.Count == 0)
        {
            return;
        }

        List<Extent> pieces = Measure(line, fields);
        fields.Clear();
        foreach (Extent piece in pieces)
        {
            Place(piece, line, fields);
        }
    }

    private static List<Extent> Measure(ReadOnlySpan<byte> line, List<Range> pieces)
    {
        List<Extent> extents = [];
        (int end, int right) = (0, 0);
        foreach (Range piece in pieces)
        {
            int left = right + piece.Start.Value - end;
            (end, right) = (piece.End.Value, left + TextWidth.Of(Encoding.UTF8.GetString(line[piece])));
            extents.Add(new Extent(piece, left, right));
        }

        return extents;
    }

    private void Place(Extent piece, ReadOnlySpan<byte> line, List<Range> fields)
    {
        int column = _columns.FindIndex(name => _isFlushRight ? piece.Right <= name.Right : name.Overlaps(piece));

        // A piece under no new name carries on the cell before it, unless that is a number which ends the row.
        if (fields.Count > Math.Max(column, 0) && !(fields.Count >= _columns.Count && NumberText.Read(line[fields[^1]]).IsNumber))
        {
            fields[^1] = fields[^1].Start..piece.Bytes.End;
            return;
        }

        fields.AddRange(Enumerable.Repeat(0..0, Math.Max(column - fields.Count, 0)));
        fields.Add(piece.Bytes);
    }

    private List<Extent> Measure(string line)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(line);
        List<Range> pieces = [];
        AddPieces(bytes, pieces);
        return Measure(bytes, pieces);
    }

    private void AddPieces(ReadOnlySpan<byte> line, List<Range> pieces)
    {
        for (int start = SkipGap(line, 0); start < line.Length && pieces.Count <= Limits.Columns;)
        {
            int length = line[start..].IndexOf(_gap);
            int end = length >= 0 ? start + length : line.Length;
            pieces.Add(Trimmed(line, start, end));
            start = SkipGap(line, end);
        }
    }

    private bool Fits(string header, string[] lines)
    {
        // Across wide gaps, years can be names.
        if (_columns.Count == 0 || Split(header).Any(_gap.Length > 1 ? Vocabulary.IsFigure : NumberText.IsNumber))
        {
            return false;
        }

        List<Extent>[] rows = [.. lines.Select(Measure)];
        if (HasRowLabels(lines, rows))
        {
            _columns.Insert(0, new Extent(0..0, 0, rows.Max(row => row[0].Right)));
        }

        if (_gap.Length > 1)
        {
            return _columns.Count > 1 && SpacingDetector.Mostly(rows, IsNearlyInLine);
        }

        _isFlushRight = header[0] == ' ' && rows.All(IsFlushRight);
        return _columns.Count > 1 && (_isFlushRight || rows.All(IsInLine));
    }

    // pandas and R leave the corner above their row labels empty. The "New" of "New York" is no such label.
    private bool HasRowLabels(string[] lines, List<Extent>[] rows) =>
        rows.All(row => row is [{ Left: 0 } label, ..] && label.Right < _columns[0].Left)
        && (lines.All(line => char.IsAsciiDigit(line[0])) || rows.Any(row => row is [Extent label, Extent next, ..] && next.Left - label.Right > 1));

    // R ends each cell where its name ends, and may leave only one space between cells that have spaces of their own.
    private bool IsFlushRight(List<Extent> row) =>
        row is [.., Extent last]
        && last.Right == _columns[^1].Right
        && _columns.All(name => name.Left == 0 || row.Any(piece => piece.Right == name.Right));

    private bool IsInLine(List<Extent> row) =>
        row.Count == _columns.Count && row.Zip(_columns).All(pair => pair.First.IsFlushWith(pair.Second));

    // Cells may be empty, have wide gaps of their own, or be too long for their column.
    private bool IsNearlyInLine(List<Extent> row)
    {
        int flush = _columns.Count(name => row.Any(name.IsFlushWith));
        bool overflows = row.Count == _columns.Count && row.Any(piece => piece.Right - piece.Left > Limits.AlignedColumn);
        return overflows || (flush == Math.Min(row.Count, _columns.Count) && (flush > 1 || row is [{ Left: > 0 }]));
    }

    /// <summary>A piece of a line, and the cells of the screen that it covers.</summary>
    private readonly record struct Extent(Range Bytes, int Left, int Right)
    {
        public bool Overlaps(Extent other) => Left < other.Right && other.Left < Right;

        public bool IsFlushWith(Extent other) => Left == other.Left || Right == other.Right;
    }
}
