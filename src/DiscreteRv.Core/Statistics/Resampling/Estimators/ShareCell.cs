namespace DiscreteRv;

/// <summary>What a share is taken of: one value, or several that count as one.</summary>
/// <param name="Label">What to call it in results.</param>
/// <param name="Rows">The rows of the sample that it stands for. There are none if the sample lacks it.</param>
internal sealed record ShareCell(string Label, int[] Rows)
{
    /// <summary>A cell for each value of a sample.</summary>
    public static IEnumerable<ShareCell> Of(Histogram sample) =>
        Enumerable.Range(0, sample.Count).Select(row => new ShareCell(sample.Value(row), [row]));
}
