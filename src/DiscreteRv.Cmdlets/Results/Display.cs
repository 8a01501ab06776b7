using System.Text;

namespace DiscreteRv.Cmdlets;

/// <summary>What the views call. They pass a value in its wrapper, which has the name of a serialized enum.</summary>
public static class Display
{
    private const int WidestValue = 24;
    private const int RoomForNumbers = 24;
    private const int MostCellsShown = 32;

    /// <summary>A value with its control characters spelled out, so that a terminal shows it and does not obey it.</summary>
    public static string Text(PSObject? value) => Show.Printable(Values.Text(value));

    /// <summary>The same, cut to a width.</summary>
    public static string Cell(PSObject? value, int width) => TextWidth.Cut(Text(value), width);

    /// <summary>
    /// The same, for the only text of a row, which on a wide terminal may take all the room that the numbers leave.
    /// </summary>
    public static string OnlyCell(PSObject? value, int width) =>
        Cell(value, Console.IsOutputRedirected ? width : Math.Max(Console.WindowWidth - RoomForNumbers, WidestValue));

    /// <summary>The first cells of a table, without the cost of making all of them.</summary>
    public static IEnumerable<AliasCell> FirstCells(WeightTable table, int count) =>
        AliasCell.Of(table.Histogram, table.Table).Take(count);

    /// <summary>A table's title and its first cells.</summary>
    public static string Preview(PSObject wrapper)
    {
        var table = (WeightTable)wrapper.BaseObject;
        using var cells = new MemoryStream();
        var aligned = new AlignedTable(cells, ["Value", "Probability", "Threshold", "Alias"], hasHeader: true);
        foreach (AliasCell cell in FirstCells(table, MostCellsShown))
        {
            (string probability, string threshold) = (Show.Rounded(cell.Probability), Show.Rounded(cell.Threshold));
            aligned.Row(Label(cell.Value), probability, threshold, Label(cell.Alias));
        }

        aligned.Finish();
        string rest = table.Table.CellCount > MostCellsShown ? ", of whose Cells these are the first" : "";
        return $"{table}{rest}\n\n{Encoding.UTF8.GetString(cells.ToArray()).TrimEnd()}";
    }

    private static string Label(string? value) => TextWidth.Cut(Show.Printable(value ?? ""), WidestValue);
}
