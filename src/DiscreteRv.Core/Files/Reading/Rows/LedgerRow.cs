namespace DiscreteRv;

/// <summary>A row that is kept until it is known whether a table has a total.</summary>
/// <param name="row">The row.</param>
/// <param name="weight">The weight that it goes on with.</param>
/// <param name="size">What it adds to a total: its weight as it was written, or with no weights, one of its numbers.</param>
/// <param name="index">Its index among the rows of data.</param>
internal sealed class LedgerRow(Row row, Amount weight, double size, long index)
{
    public Row Row => row;

    public Amount Weight => weight;

    public double Size => size;

    public long Index => index;

    /// <summary>Whether it is labelled, and is the sum of the rows since the last such row.</summary>
    public bool IsSubtotal { get; set; }
}
