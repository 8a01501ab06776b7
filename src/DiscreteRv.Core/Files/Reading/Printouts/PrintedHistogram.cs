namespace DiscreteRv;

/// <summary>One line of a histogram that a program printed.</summary>
/// <param name="Line">Where it is.</param>
/// <param name="Label">Its value, or its bin as text.</param>
/// <param name="Count">How many observations it has, apart from those of other lines.</param>
/// <param name="Bucket">Its edges, or null for a plain value.</param>
internal sealed record PrintedCount(long Line, string Label, Amount Count, Bucket? Bucket = null)
{
    /// <summary>Whether the value is a name, and not a number.</summary>
    public bool IsText { get; init; }

    public static PrintedCount Of(long line, Bucket bucket, Amount count) => new(line, bucket.Label, count, bucket);
}

/// <summary>One histogram of a printout.</summary>
/// <param name="Metric">What it measures. Histograms of one metric can be added up.</param>
/// <param name="Labels">What tells it from the others of its metric, by name.</param>
internal sealed record PrintedHistogram(string Metric, IReadOnlyList<(string Name, string Value)> Labels)
{
    public List<PrintedCount> Counts { get; init; } = [];

    /// <summary>A text that is equal for histograms with the same metric and the same labels in any order.</summary>
    public string Identity =>
        string.Join('\0', Labels.Where(label => label.Value.Length > 0).Select(label => $"{label.Name}\0{label.Value}")
            .Order(StringComparer.Ordinal).Prepend(Metric));
}
