namespace DiscreteRv;

/// <summary>The typed options of <c>resample</c>.</summary>
/// <param name="Replicates">Which replicates to draw.</param>
/// <param name="Bootstrap">Which intervals to find from them, or null to give the replicates themselves.</param>
internal sealed record ResampleOptions(ReplicateOptions Replicates, BootstrapOptions? Bootstrap)
{
    /// <summary>The sizes of a rarefaction curve. Empty for any other job.</summary>
    public IReadOnlyList<long> Sizes { get; init; } = [];

    /// <summary>Whether the dataset's last column of groups parts the samples that are compared.</summary>
    public bool ComparesGroups { get; init; }

    /// <summary>Whether a comparison divides, and does not subtract.</summary>
    public bool IsRatio { get; init; }
}
