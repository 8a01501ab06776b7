namespace DiscreteRv;

/// <summary>What one group has to draw from: values or whole rows, with their weights.</summary>
internal sealed record Pool
{
    public Histogram? Values { get; init; }

    /// <summary>For each value, what the pipeline had for it. Empty for a file.</summary>
    public IReadOnlyList<object> Originals { get; init; } = [];

    public IReadOnlyList<Row> Rows { get; init; } = [];

    public double[] RowWeights { get; init; } = [];

    /// <summary>The value of <c>--by</c>, or null.</summary>
    public string? Group { get; init; }

    /// <summary>A sampler that was built earlier for these weights.</summary>
    public WeightedSampler? Sampler { get; init; }

    public int Count => Values?.Count ?? Rows.Count;

    public ReadOnlySpan<double> Weights => Values is null ? RowWeights : Values.Weights;

    /// <summary>The group, to go in a message.</summary>
    public string Where => Group is null ? "" : $" in the group {Show.Quoted(Group)}";
}
