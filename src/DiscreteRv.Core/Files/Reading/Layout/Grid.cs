namespace DiscreteRv;

/// <summary>The first rows of an input as text, from which its layout is judged. None of them is blank.</summary>
internal sealed class Grid
{
    private readonly IReadOnlyList<Row> _rows;
    private readonly string[][] _cells;

    public Grid(IReadOnlyList<Row> rows)
    {
        _rows = rows;
        _cells = [.. rows.Select(row => row.Texts())];
        Widths = Array.ConvertAll(_cells, WidthOf);
        Width = Math.Max(Widths.Max(), 1);
        Margin = Math.Min(MarginOf(rows), Width - 1);
    }

    public int Count => _cells.Length;

    /// <summary>How far each row reaches, without the blank cells at its end.</summary>
    public int[] Widths { get; }

    /// <summary>How far the widest row reaches.</summary>
    public int Width { get; }

    /// <summary>How many columns at the left are blank throughout.</summary>
    public int Margin { get; }

    public string[] this[int row] => _cells[row];

    public string this[int row, int column] => column < _cells[row].Length ? _cells[row][column] : "";

    /// <summary>How many columns at the left of some rows are blank throughout, as when a sheet starts at B2.</summary>
    /// <remarks>A line with no separator is not in any column, so it may start left of a table's drawn edge.</remarks>
    public static int MarginOf(IEnumerable<Row> rows) => rows.Where(row => row.FieldCount > 1)
        .Select(row => Enumerable.Range(0, row.FieldCount).TakeWhile(row.IsBlank).Count()).DefaultIfEmpty().Min();

    /// <summary>How far some cells reach, without the blank ones at their end.</summary>
    public static int WidthOf(string[] cells) => Array.FindLastIndex(cells, cell => !string.IsNullOrWhiteSpace(cell)) + 1;

    /// <summary>The commonest of some widths. In a tie it is the least, and 1 comes last.</summary>
    public static int Commonest(IEnumerable<int> widths) =>
        widths.GroupBy(width => width).MaxBy(same => (same.Count(), same.Key != 1, -same.Key))?.Key ?? 1;

    public long Line(int row) => _rows[row].Line;
}
