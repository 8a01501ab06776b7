namespace DiscreteRv;

/// <summary>Sequential search that tries the largest weights first.</summary>
/// <remarks>
/// Devroye (1986), chapter III. Builds in O(K log K). No other order takes fewer comparisons, so it suits weights of which
/// a few hold nearly all of the total. The draw does not rise with the random word.
/// </remarks>
internal sealed class SortedSearch(ReadOnlySpan<double> weights) : SequentialSearch(weights.Length, Descending(weights))
{
    private static WordShare[] Descending(ReadOnlySpan<double> weights)
    {
        WordShare[] shares = WordShare.Ascending(weights);
        Array.Reverse(shares);
        return shares;
    }
}
