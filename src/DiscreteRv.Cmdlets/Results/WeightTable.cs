namespace DiscreteRv.Cmdlets;

/// <summary>
/// Values with an alias table over their weights, to draw from many times. Immutable, and safe to share among threads.
/// </summary>
public sealed class WeightTable
{
    internal WeightTable(Histogram histogram, IReadOnlyList<object> originals, AliasTable table) =>
        (Histogram, Originals, Table) = (histogram, originals, table);

    /// <summary>The number of values.</summary>
    public int Count => Histogram.Count;

    /// <summary>The sum of the weights.</summary>
    public double Total => Histogram.Total;

    /// <summary>What a draw can give.</summary>
    public IReadOnlyList<object> Values =>
        field ??= new ResultList<object>(Rows.Select(row => row.Value), Cmdlets.Values.Text);

    /// <summary>The weight of each value: a long, or a double where they are not whole numbers.</summary>
    public IReadOnlyList<object> Weights =>
        field ??= new ResultList<object>(Rows.Select(row => row.Count), Cmdlets.Values.Text);

    public IReadOnlyList<AliasCell> Cells => field ??= new ResultList<AliasCell>(AliasCell.Of(Histogram, Table));

    public Histogram Histogram { get; }

    /// <summary>The table itself, which draws indexes.</summary>
    public AliasTable Table { get; }

    internal IReadOnlyList<object> Originals { get; }

    private IEnumerable<ValueCount> Rows => ValueCount.Of(Histogram, Originals, Enumerable.Range(0, Count));

    /// <summary>Draws one value. In a loop this is much quicker than a call of the cmdlet.</summary>
    public object Sample(RandomStream random)
    {
        ArgumentNullException.ThrowIfNull(random);
        lock (random)
        {
            return ValueCount.ValueAt(Histogram, Originals, Table.Sample(random));
        }
    }

    /// <summary>The chance of a value, read back from the table.</summary>
    public double Probability(string value) => Histogram.IndexOf(value) is int index and >= 0 ? Table.Probability(index) : 0;

    public override string ToString() => $"An alias table of {Show.Many(Count, "value")}";
}
