namespace DiscreteRv;

/// <summary>The counts of many draws from a law, in time that grows with the number of distinct values.</summary>
/// <remarks>
/// A range is halved, and a binomial draw shares its draws between the halves. That ends at a short range, which is a
/// multinomial on its masses, or at a range with few draws, which are made one by one and counted.
/// </remarks>
internal sealed class LawCounts
{
    private const int ShortRange = 1 << 10;

    // Sorting this many draws takes about as long as setting up the sampler of a range.
    private const int FewDraws = 1 << 15;

    // What is kept for a range takes up to about 100 KB.
    private const int MostKeptRanges = 256;

    private readonly Dictionary<(long Low, long High), Multinomial> _shares = [];
    private readonly Dictionary<(long Low, long High), DiscreteDistribution> _parts = [];
    private readonly DiscreteDistribution _law;
    private readonly int _mostKept;

    private LawCounts(DiscreteDistribution law, int mostKept)
    {
        _law = law;
        _mostKept = mostKept;
    }

    /// <summary>
    /// For drawing many times on one thread. It keeps what it sets up for each range, and gives the same counts.
    /// </summary>
    public static LawCounts Reusable(DiscreteDistribution law) => new(law, MostKeptRanges);

    /// <inheritdoc cref="Draw(long, RandomStream, RunContext)"/>
    public static IEnumerable<(long Value, long Count)> Draw(
        DiscreteDistribution law, long draws, RandomStream random, RunContext context) =>
        new LawCounts(law, mostKept: 0).Draw(draws, random, context);

    /// <summary>
    /// The values that were drawn, in ascending order. It takes one position of the stream, which must rest until the
    /// end.
    /// </summary>
    /// <exception cref="DiscreteRvException">A draw is past 2^63-1. This is known before the first count.</exception>
    public IEnumerable<(long Value, long Count)> Draw(long draws, RandomStream random, RunContext context)
    {
        RandomStream side = random.NextSide();
        return Binomial.Draw(side, draws, _law.OverflowMass) == 0
            ? Halve(draws, side, context)
            : throw DiscreteSampler.Overflow();
    }

    private IEnumerable<(long Value, long Count)> Halve(long total, RandomStream side, RunContext context)
    {
        var ranges = new Stack<(long Low, long High, long Draws)>([(_law.Low, _law.High, total)]);
        for (long done = 0; done < total;)
        {
            context.Step("Drawing counts", done, total);
            (long low, long high, long draws) = ranges.Pop();
            bool isShort = (ulong)(high - low) < ShortRange;
            if (draws > FewDraws && !isShort)
            {
                long middle = low + (long)((ulong)(high - low) / 2);
                long left = Share(low, high, () => [_law.Within(low, middle), _law.Within(middle + 1, high)], draws, side)[0];
                ranges.Push((middle + 1, high, draws - left));
                ranges.Push((low, middle, left));
            }
            else if (draws > 0)
            {
                foreach ((long, long) row in isShort ? Listed(low, high, draws, side) : OneByOne(low, high, (int)draws, side))
                {
                    yield return row;
                }

                done += draws;
            }
        }
    }

    private IEnumerable<(long Value, long Count)> Listed(long low, long high, long draws, RandomStream side)
    {
        return Rows(low, Share(low, high, Masses, draws, side));

        double[] Masses() => [.. Enumerable.Range(0, (int)(high - low) + 1).Select(offset => _law.Pmf(low + offset))];
    }

    private IEnumerable<(long Value, long Count)> OneByOne(long low, long high, int draws, RandomStream side)
    {
        long[] values = new long[draws];
        Keep(_parts, (low, high), () => _law.Between(low, high)).Fill(side, values);

        // Counting is several times as fast as sorting, so only the values far above the least are sorted.
        long least = values.Min();
        long[] near = new long[Math.Min(draws, ShortRange)];
        var far = new List<long>();
        foreach (long value in values)
        {
            ulong offset = (ulong)(value - least);
            if (offset < (ulong)near.Length)
            {
                near[offset]++;
            }
            else
            {
                far.Add(value);
            }
        }

        far.Sort();
        return Rows(least, near).Concat(Runs(far));
    }

    private long[] Share(long low, long high, Func<double[]> masses, long draws, RandomStream side)
    {
        Multinomial shares = Keep(_shares, (low, high), () => new Multinomial(masses()));
        long[] counts = new long[shares.Count];
        shares.Fill(side, draws, counts);
        return counts;
    }

    private T Keep<T>(Dictionary<(long, long), T> kept, (long, long) range, Func<T> make)
    {
        if (kept.TryGetValue(range, out T? known))
        {
            return known;
        }

        T made = make();
        if (kept.Count < _mostKept)
        {
            kept.Add(range, made);
        }

        return made;
    }

    private static IEnumerable<(long Value, long Count)> Rows(long first, long[] counts)
    {
        for (int offset = 0; offset < counts.Length; offset++)
        {
            if (counts[offset] > 0)
            {
                yield return (first + offset, counts[offset]);
            }
        }
    }

    private static IEnumerable<(long Value, long Count)> Runs(List<long> sorted)
    {
        for (int start = 0, end = 1; start < sorted.Count; end++)
        {
            if (end == sorted.Count || sorted[end] != sorted[start])
            {
                yield return (sorted[start], end - start);
                start = end;
            }
        }
    }
}
