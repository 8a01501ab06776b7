namespace DiscreteRv.Cmdlets;

/// <summary>Values with an alias table over their weights, to draw from many times. Immutable, and safe to share among threads.</summary>
public sealed class WeightTable
{
    internal WeightTable(DataGroup values, AliasTable table) => (Histogram, Originals, Table) = (values.Histogram, values.Originals, table);

    /// <summary>The number of values.</summary>
    public int Count => Histogram.Count;

    /// <summary>The sum of the weights.</summary>
    public double Total => Histogram.Total;

    public IReadOnlyList<AliasCell> Cells => field ??= AliasCell.Of(Histogram, Table).ToArray();

    public Histogram Histogram { get; }

    /// <summary>The table itself, which draws indexes.</summary>
    public AliasTable Table { get; }

    internal IReadOnlyList<object> Originals { get; }

    /// <summary>Draws one value. In a loop this is much quicker than a call of the cmdlet.</summary>
    public object Sample(RandomStream random) => ValueCount.ValueAt(Histogram, Originals, Table.Sample(random));

    /// <summary>The chance of a value, read back from the table.</summary>
    public double Probability(string value) => Histogram.IndexOf(value) is int index and >= 0 ? Table.Probability(index) : 0;

    public override string ToString() => $"An alias table of {Show.Many(Count, "value")}";
}
