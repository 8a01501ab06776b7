namespace DiscreteRv;

/// <summary>The counts of many draws from a law, in time that grows with the number of distinct values.</summary>
/// <remarks>
/// A range is halved, and a binomial draw shares its draws between the halves. That ends at a short range, which is a
/// multinomial on its masses, or at a range with few draws, which are made one by one and sorted.
/// </remarks>
internal static class LawCounts
{
    private const int ShortRange = 1 << 10;

    // Sorting this many draws takes about as long as setting up the sampler of a range.
    private const int FewDraws = 1 << 15;

    /// <summary>The values that were drawn, in ascending order. It takes one position of the stream, which must rest until the end.</summary>
    /// <exception cref="DiscreteRvException">A draw is past 2^63-1. This is known before the first count.</exception>
    public static IEnumerable<(long Value, long Count)> Draw(DiscreteDistribution law, long draws, RandomStream random, RunContext context)
    {
        RandomStream side = random.NextSide();
        return Binomial.Draw(side, draws, law.Beyond) == 0 ? Halve(law, draws, side, context) : throw DiscreteSampler.Overflow();
    }

    private static IEnumerable<(long Value, long Count)> Halve(DiscreteDistribution law, long total, RandomStream side, RunContext context)
    {
        var ranges = new Stack<(long Low, long High, long Draws)>([(law.Low, law.High, total)]);
        for (long done = 0; done < total;)
        {
            context.Step("Drawing counts", done, total);
            (long low, long high, long draws) = ranges.Pop();
            bool isShort = (ulong)(high - low) < ShortRange;
            if (draws > FewDraws && !isShort)
            {
                long middle = low + (long)((ulong)(high - low) / 2), left = Share(side, draws, [law.Within(low, middle), law.Within(middle + 1, high)])[0];
                ranges.Push((middle + 1, high, draws - left));
                ranges.Push((low, middle, left));
            }
            else if (draws > 0)
            {
                foreach ((long, long) row in isShort ? Listed(law, low, high, draws, side) : Sorted(law.Between(low, high), (int)draws, side))
                {
                    yield return row;
                }

                done += draws;
            }
        }
    }

    private static IEnumerable<(long Value, long Count)> Listed(DiscreteDistribution law, long low, long high, long draws, RandomStream side)
    {
        double[] masses = [.. Enumerable.Range(0, (int)(high - low) + 1).Select(offset => law.Pmf(low + offset))];
        return Share(side, draws, masses).Select((count, offset) => (low + offset, count)).Where(row => row.count > 0);
    }

    private static IEnumerable<(long Value, long Count)> Sorted(DiscreteDistribution law, int draws, RandomStream side)
    {
        long[] values = new long[draws];
        law.Fill(side, values);
        Array.Sort(values);
        for (int start = 0, end = 1; start < draws; end++)
        {
            if (end == draws || values[end] != values[start])
            {
                yield return (values[start], end - start);
                start = end;
            }
        }
    }

    private static long[] Share(RandomStream side, long draws, double[] masses)
    {
        long[] counts = new long[masses.Length];
        Multinomial.Fill(side, masses, draws, counts);
        return counts;
    }
}
