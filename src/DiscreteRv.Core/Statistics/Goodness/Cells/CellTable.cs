namespace DiscreteRv;

/// <summary>The cells of a test, with what there is to say about how they were made.</summary>
internal sealed record CellTable(string[] Labels, long[] Observed, double[] Expected, bool IsOrdered)
{
    /// <summary>
    /// Says where the data is far from a distribution, or gives null. Such data is merged into too few cells for a test,
    /// however much of it there is.
    /// </summary>
    public Func<string?> FindMisfit { get; init; } = () => null;

    /// <summary>Values that were observed although their probability is 0. They are in no cell.</summary>
    public IReadOnlyList<(string Label, long Count)> Impossible { get; init; } = [];

    /// <summary>A way to do without the impossible values, if there is one.</summary>
    public string? ImpossibleAdvice { get; set; }

    public bool IsMerged { get; private set; }

    public List<string> Notes { get; } = [];

    public List<string> Warnings { get; } = [];

    public void NoteMerged(IReadOnlyCollection<string> labels, double least)
    {
        if (labels.Count > 0)
        {
            IsMerged = true;
            string why = least > 0 ? $" so that each cell expects at least {Show.Rounded(least, 3)}" : "";
            Notes.Add($"Values were merged{why}: {Show.QuotedList(labels, 6)}.");
        }
    }
}
