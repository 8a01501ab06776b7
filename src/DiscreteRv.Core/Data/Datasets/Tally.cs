namespace DiscreteRv;

/// <summary>The rows of one group, added up by value, before the values are parsed.</summary>
/// <param name="Histogram">The values as they were written, and their weights.</param>
internal sealed record Tally(Histogram Histogram)
{
    public GroupKey Key { get; init; } = GroupKey.None;

    /// <summary>For each value, the first pipeline object that had it. Empty for a file.</summary>
    public IReadOnlyList<object> Originals { get; init; } = [];

    /// <summary>
    /// The index of each row's value, in order. Null unless it was asked for, and the rows had no weights.
    /// </summary>
    public IReadOnlyList<int>? Sequence { get; init; }

    /// <summary>
    /// The edges of each value, when the input gives them apart from the labels. The values are then bins.
    /// </summary>
    public IReadOnlyList<RangeLabel>? Edges { get; init; }

    /// <summary>
    /// Whether some bins were made of several that overlapped, as those of series with different edges do.
    /// </summary>
    public bool WereBinsJoined { get; init; }

    /// <summary>Whether a value also stands for those down to the one before, as in a table of percentiles.</summary>
    public bool ListsSomeValues { get; init; }

    /// <summary>Whether every value came from a typed source, so that a point in a number is a decimal point.</summary>
    public bool AreLiterals { get; init; }
}
