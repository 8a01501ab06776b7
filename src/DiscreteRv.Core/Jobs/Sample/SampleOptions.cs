namespace DiscreteRv;

/// <summary>How the draws of a sample depend on each other.</summary>
internal enum SampleMode
{
    Independent,

    /// <summary>One after another, each by its weight among those left.</summary>
    NoReplace,

    /// <summary>Without replacement, with chances of inclusion in proportion to the weights.</summary>
    Proportional,
}

/// <summary>The typed options of <c>sample</c>.</summary>
internal sealed record SampleOptions
{
    /// <summary>How many draws, from each group.</summary>
    public long Count { get; init; } = 1;

    public SampleMode Mode { get; init; }

    public bool DrawsRows { get; init; }

    /// <summary>Whether the result is how often each value came up.</summary>
    public bool GivesCounts { get; init; }

    public bool GivesInclusion { get; init; }

    /// <summary>Whether too few items give a smaller sample, and not an error.</summary>
    public bool IsAtMost { get; init; }

    public required MethodChoice Method { get; init; }

    /// <summary>A setting that was given to choose or tune the method, which a ready table then cannot stand in for.</summary>
    public Setting? MethodSetting { get; init; }

    /// <summary>A setting that was given and that only weights have a use for.</summary>
    public Setting? WeightsSetting { get; init; }

    /// <summary>A setting that was given and that needs a law or bins.</summary>
    public Setting? RangeSetting { get; init; }
}
