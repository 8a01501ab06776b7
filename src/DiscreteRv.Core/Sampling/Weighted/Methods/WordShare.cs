namespace DiscreteRv;

/// <summary>
/// A positive weight's number of random words, which is 0 when it has all 2^64. Sorts by words, then by index.
/// </summary>
internal readonly record struct WordShare(ulong Words, int Index) : IComparable<WordShare>
{
    /// <summary>The shares of the positive weights, in order.</summary>
    public static WordShare[] Of(ReadOnlySpan<double> weights)
    {
        ulong[] words = new ulong[weights.Length];
        Weights.ShareWords(weights, words);
        var shares = new WordShare[weights.Length - weights.Count(0.0)];
        for (int i = 0, next = 0; i < weights.Length; i++)
        {
            if (weights[i] > 0)
            {
                shares[next++] = new WordShare(words[i], i);
            }
        }

        return shares;
    }

    /// <summary>The shares of the positive weights, from the least.</summary>
    public static WordShare[] Ascending(ReadOnlySpan<double> weights)
    {
        WordShare[] shares = Of(weights);
        Array.Sort(shares);
        return shares;
    }

    /// <summary>The chance that a random word is one of so many.</summary>
    public static double Chance(ulong words) => words == 0 ? 1 : words * Weights.OneWord;

    public int CompareTo(WordShare other) =>
        Words != other.Words ? Words.CompareTo(other.Words) : Index.CompareTo(other.Index);
}
