namespace DiscreteRv;

/// <summary>How the draws of a sample depend on each other.</summary>
internal enum SampleMode
{
    Independent,

    /// <summary>One after another, each by its weight among those left.</summary>
    NoReplace,

    /// <summary>Without replacement, with chances of inclusion in proportion to the weights.</summary>
    Proportional,

    /// <summary>The rows whose keys have the least hashes.</summary>
    ByKey,
}

/// <summary>The typed options of <c>sample</c>.</summary>
internal sealed record SampleOptions
{
    public required SampleSize Size { get; init; }

    public SampleMode Mode { get; init; }

    public bool DrawsRows { get; init; }

    /// <summary>
    /// Whether rows are drawn because the way of drawing takes them, and not only because they were asked for.
    /// </summary>
    public bool ImpliesRows { get; init; }

    /// <summary>Whether the result is how often each value came up.</summary>
    public bool GivesCounts { get; init; }

    public bool GivesInclusion { get; init; }

    /// <summary>Whether too few items give a smaller sample, and not an error.</summary>
    public bool IsAtMost { get; init; }

    /// <summary>Whether the sample comes in the order of the input.</summary>
    public bool KeepsOrder { get; init; }

    /// <summary>Whether what was not drawn is wanted too.</summary>
    public bool GivesRest { get; init; }

    /// <summary>The file for what was not drawn, or null.</summary>
    public OutputOptions? RestFile { get; init; }

    public required MethodChoice Method { get; init; }

    /// <summary>
    /// A setting that was given to choose or tune the method, which a ready table then cannot stand in for.
    /// </summary>
    public Setting? MethodSetting { get; init; }

    /// <summary>A setting that was given and that only weights have a use for.</summary>
    public Setting? WeightsSetting { get; init; }

    /// <summary>A setting that was given and that is about the rows of an input.</summary>
    public Setting? InputSetting { get; init; }

    /// <summary>A setting that was given and that needs a law or bins.</summary>
    public Setting? RangeSetting { get; init; }

    /// <summary>Whether items are drawn as the input passes, so that only the sample is held.</summary>
    public bool DrawsInOnePass => Mode == SampleMode.ByKey || (Mode == SampleMode.NoReplace && Size is SampleSize.Known);

    /// <summary>Whether an input with no rows has a sample, which is empty.</summary>
    public bool AllowsNoRows =>
        IsAtMost || Size is SampleSize.OfRows or SampleSize.Each { Count: 0 } or SampleSize.Allocated { Total: 0 };
}
