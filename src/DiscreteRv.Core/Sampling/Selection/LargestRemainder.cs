namespace DiscreteRv;

/// <summary>
/// Shares a whole number among groups in proportion to their sizes, by Hamilton's method, in exact arithmetic.
/// </summary>
internal static class LargestRemainder
{
    /// <summary>
    /// Each group gets its share rounded down, and the largest remainders get one more. A tie goes to the earlier
    /// group.
    /// </summary>
    /// <param name="total">What is shared.</param>
    /// <param name="sizes">Whole numbers, 0 or more, with a positive sum.</param>
    public static long[] Allocate(long total, IReadOnlyList<long> sizes)
    {
        long sum = sizes.Sum();
        long[] shares = new long[sizes.Count];
        long[] remainders = new long[sizes.Count];
        for (int group = 0; group < shares.Length; group++)
        {
            (Int128 share, Int128 remainder) = Int128.DivRem((Int128)total * sizes[group], sum);
            (shares[group], remainders[group]) = ((long)share, (long)remainder);
        }

        int left = (int)(total - shares.Sum());
        foreach (int group in Enumerable.Range(0, shares.Length).OrderByDescending(group => remainders[group]).Take(left))
        {
            shares[group]++;
        }

        return shares;
    }
}
