namespace DiscreteRv;

/// <summary>Takes items from counts without replacement: the multivariate hypergeometric law, or rarefaction.</summary>
/// <remarks>Each count is hypergeometric, given the counts before it. O(K), whatever the totals.</remarks>
public static class Urn
{
    // Deciding this many items one by one costs less than the set-up of a hypergeometric draw.
    private const long FewItems = 32;

    /// <summary>Draws one set of counts. It takes one position of the stream.</summary>
    /// <param name="random">The stream.</param>
    /// <param name="urn">How many items there are of each kind, with a total below 2^63.</param>
    /// <param name="draws">How many to take, at most that total.</param>
    /// <param name="counts">Where the number taken of each kind goes.</param>
    /// <exception cref="ArgumentNullException"><paramref name="random"/> is null.</exception>
    /// <exception cref="ArgumentOutOfRangeException">
    /// <paramref name="draws"/> is negative, or the two spans differ in length.
    /// </exception>
    /// <exception cref="DiscreteRvException">
    /// A number in the urn is negative, or their total is too large, or too small for the draws.
    /// </exception>
    public static void Fill(RandomStream random, ReadOnlySpan<long> urn, long draws, Span<long> counts)
    {
        ArgumentNullException.ThrowIfNull(random);
        ArgumentOutOfRangeException.ThrowIfNegative(draws);
        ArgumentOutOfRangeException.ThrowIfNotEqual(counts.Length, urn.Length);
        long population = Total(urn);
        if (draws > population)
        {
            throw new DiscreteRvException(
                ErrorKind.NothingToDraw, $"cannot take {Show.Grouped(draws)} from an urn of {Show.Many(population, "item")}");
        }

        RandomStream side = random.NextSide();
        for (int i = 0; i < urn.Length; i++)
        {
            long kind = urn[i];
            counts[i] = Overlap(side, population, kind, draws);
            (population, draws) = (population - kind, draws - counts[i]);
        }
    }

    /// <summary>How many items two random subsets of a population have in common. It takes any number of words.</summary>
    internal static long Overlap(RandomStream side, long population, long first, long second)
    {
        (long smaller, long larger) = first < second ? (first, second) : (second, first);
        if (smaller > FewItems)
        {
            return Hypergeometric.DrawByRatio(side, population, first, second);
        }

        long common = 0;
        for (long item = 0; item < smaller; item++)
        {
            common += (long)side.NextUInt64((ulong)(population - item)) < larger - common ? 1 : 0;
        }

        return common;
    }

    private static long Total(ReadOnlySpan<long> urn)
    {
        long total = 0;
        for (int i = 0; i < urn.Length; i++)
        {
            if (urn[i] < 0 || urn[i] > long.MaxValue - total)
            {
                string fault = Weights.Fault(urn[i]) ?? "takes the total past 2^63-1";
                throw new DiscreteRvException(ErrorKind.InvalidWeight, $"index {i}: {Show.Number(urn[i])} {fault}");
            }

            total += urn[i];
        }

        return total;
    }
}
