using System.Text;

namespace DiscreteRv.Cmdlets;

/// <summary>The text that the views show, through hidden properties, which work in every language mode as script blocks do not.</summary>
public static class Display
{
    /// <summary>The start of the type name that marks a result as one of a group.</summary>
    internal const string GroupedPrefix = "DiscreteRv.Grouped#";

    // A table that is too wide loses the ends of its last columns, which are numbers. So labels are cut first.
    private const int WidestValue = 56;
    private const int WidestLabel = 24;
    private const int MostCellsShown = 32;

    /// <summary>A value with its control characters spelled out, so that a terminal shows it and does not obey it.</summary>
    public static string Text(object? value) => Show.Printable(Values.Text(value));

    /// <summary>The first cells of a table, without the cost of making all of them.</summary>
    public static IEnumerable<AliasCell> FirstCells(WeightTable table, int count) => AliasCell.Of(table.Histogram, table.Table).Take(count);

    public static string ValueText(PSObject result)
    {
        bool hasRoom = result.BaseObject is ValueCount or ValueWeight or QuantileValue && GroupedObject.KeyOf(result).IsNone;
        return Cut(result, "Value", hasRoom ? WidestValue : WidestLabel);
    }

    public static string AliasText(PSObject result) => Cut(result, "Alias", WidestLabel);

    public static string LabelText(PSObject result) => Cut(result, "Label", WidestLabel);

    public static string ModeText(PSObject result) => Cut(result, "Mode", WidestLabel);

    public static string StatisticText(PSObject result) => Cut(result, "Statistic", WidestLabel);

    public static string LawText(PSObject result) => result.BaseObject.GetType().Name;

    public static string ParametersText(PSObject result) => (result.BaseObject as FittedDistribution)?.ParameterText ?? "";

    public static string GroupText(PSObject result) => Cut(Show.Printable(GroupedObject.KeyOf(result).ToString()), WidestLabel);

    public static string ReportText(PSObject result) => result.BaseObject is WeightTable table
        ? TableReport(table)
        : result.BaseObject.ToString()?.TrimEnd() ?? "";

    private static string Cut(PSObject result, string property, int width) => Cut(Text(result.Properties[property]?.Value), width);

    private static string Cut(string text, int width) => TextWidth.Cut(text, width);

    private static string TableReport(WeightTable table)
    {
        using var cells = new MemoryStream();
        var aligned = new AlignedTable(cells, ["Value", "Probability", "Threshold", "Alias"], hasHeader: true);
        foreach (AliasCell cell in FirstCells(table, MostCellsShown))
        {
            aligned.Row(Cut(cell.Value ?? "", WidestLabel), Show.Rounded(cell.Probability), Show.Rounded(cell.Threshold), Cut(cell.Alias, WidestLabel));
        }

        aligned.Finish();
        string rest = table.Table.CellCount > MostCellsShown ? ", of whose Cells these are the first" : "";
        return $"{table}{rest}\n\n{Encoding.UTF8.GetString(cells.ToArray()).TrimEnd()}";
    }
}
