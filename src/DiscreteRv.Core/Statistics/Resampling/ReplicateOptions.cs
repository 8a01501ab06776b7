namespace DiscreteRv;

/// <summary>Which replicates of a histogram to draw.</summary>
internal sealed record ReplicateOptions
{
    /// <summary>How many replicates the whole run has.</summary>
    public long Count { get; init; } = 1;

    /// <summary>The observations in each replicate, or null for as many as the histogram has.</summary>
    public long? Size { get; init; }

    public ReplicateScheme Scheme { get; init; }

    /// <summary>Without replacement, whether a histogram that is smaller than the size is kept whole.</summary>
    public bool KeepsSmallWhole { get; init; }

    /// <summary>
    /// Whether quantiles are drawn by themselves, in time that hardly grows with the values. That gives the same
    /// distribution from other draws, so it is not for the intervals of one sample, whose seeded output is promised.
    /// </summary>
    public bool DrawsQuantilesAlone { get; init; }

    /// <summary>The setting that gave the size, for messages.</summary>
    public Setting SizeSetting { get; init; } = Setting.Size;
}
