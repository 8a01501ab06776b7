namespace DiscreteRv;

/// <summary>Where a table starts among its first rows, and what its columns are called.</summary>
/// <param name="Names">The column names, or null if there is no header.</param>
/// <param name="Titles">How many of the rows come before the table.</param>
/// <param name="Width">The number of columns.</param>
internal sealed record Header(string[]? Names, int Titles, int Width)
{
    /// <summary>How many rows the layout is decided from.</summary>
    public const int SampleRows = 100;

    public const int MostTitleRows = 40;

    /// <summary>Set when the first row could as well be read the other way.</summary>
    public Guess? Doubt { get; init; }

    /// <summary>How many rows below the names hold units, or more of the header.</summary>
    public int UnitRows { get; init; }

    /// <summary>The index of the first row of data.</summary>
    public int FirstData => Titles + (Names is null ? 0 : 1) + UnitRows;

    /// <summary>Finds the header among rows that are not blank.</summary>
    public static Header Find(IReadOnlyList<Row> rows, Origin origin, InputFile file, ReadOptions options, bool wholeRows)
    {
        if (rows.Count == 0)
        {
            return new Header(null, 0, 1);
        }

        var grid = new Grid(rows);
        var table = new TableHeader(grid, origin, options, wholeRows);
        if (options.HasHeader == false)
        {
            return table.None(titles: 0);
        }

        return grid.Width == grid.Margin + 1 ? new ListHeader(grid, origin, options).Find(file) : table.Find();
    }
}
