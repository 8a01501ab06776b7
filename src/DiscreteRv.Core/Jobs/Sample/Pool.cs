namespace DiscreteRv;

/// <summary>What one group has to draw from: values or whole rows, with their weights.</summary>
internal sealed record Pool
{
    public DataGroup? Values { get; init; }

    public IReadOnlyList<Row> Rows { get; init; } = [];

    public double[] RowWeights { get; init; } = [];

    public GroupKey Group { get; init; } = GroupKey.None;

    /// <summary>A sampler that was built earlier for these weights.</summary>
    public WeightedSampler? Sampler { get; init; }

    public int Count => Values?.Histogram.Count ?? Rows.Count;

    public ReadOnlySpan<double> Weights => Values is null ? RowWeights : Values.Histogram.Weights;

    /// <summary>A value, or the first field of a row.</summary>
    public ReadOnlySpan<byte> Label(int index) => Values is null ? Rows[index][0] : Values.Histogram.Utf8Value(index);
}
