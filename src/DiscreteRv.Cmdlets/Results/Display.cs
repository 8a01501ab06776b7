namespace DiscreteRv.Cmdlets;

/// <summary>What the format views call.</summary>
public static class Display
{
    /// <summary>A value with its control characters spelled out, so that a terminal shows it and does not obey it.</summary>
    public static string Text(object? value) => Show.Printable(Values.Text(value));

    /// <summary>The first cells of a table, without the cost of making all of them.</summary>
    public static IEnumerable<AliasCell> FirstCells(WeightTable table, int count) => AliasCell.Of(table.Histogram, table.Table).Take(count);
}
