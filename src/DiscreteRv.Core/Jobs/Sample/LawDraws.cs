namespace DiscreteRv;

/// <summary>Draws from a law: one by one, as counts, or without replacement.</summary>
internal sealed class LawDraws(
    DiscreteDistribution law, long count, SampleOptions options, RandomStream random, Shard shard, RunContext context)
{
    // Up to this many values each gets a key. Past it, repeats are drawn again, which is slow only when few likely
    // values are left.
    private const int WidestKeyed = 1 << 20;
    private const int MostRepeats = 10_000_000;

    public void WriteTo(ISampleWriter writer)
    {
        if (options.GivesCounts)
        {
            ShardSplit? split = shard.Total > 1 ? new ShardSplit(random, count, shard) : null;
            IEnumerable<(long Value, long Count)> counts = LawCounts.Draw(law, count, random, context);
            writer.Counts(split is null
                ? counts
                : counts.Select(row => (row.Value, Count: split.Next(row.Count))).Where(row => row.Count > 0));
        }
        else if (options.Mode == SampleMode.NoReplace)
        {
            WriteList((ulong)(law.High - law.Low) < WidestKeyed ? Keyed() : Redrawn(random.NextSide()), writer);
        }
        else
        {
            (long first, long own) = shard.Of(count);
            writer.Numbers(GroupKey.None, new DrawRun<long>(random, first, own, law.Fill, context));
        }
    }

    private long Attainable(long available) => available >= count || options.IsAtMost
        ? Math.Min(count, available)
        : throw DistinctDraws.TooFew(available, count, where: "", Setting.Count);

    private void WriteList(List<long> values, ISampleWriter writer)
    {
        int next = 0;
        void Fill(RandomStream _, Span<long> draws)
        {
            values.Slice(next, draws.Length).CopyTo(draws);
            next += draws.Length;
        }

        writer.Numbers(GroupKey.None, new DrawRun<long>(random, 0, values.Count, Fill, context with { Threads = 1 }));
    }

    private List<long> Keyed()
    {
        var reservoir = new Reservoir(new KeyStream(random), count);
        long[] slots = new long[law.High - law.Low + 1];
        for (long offset = 0; offset <= law.High - law.Low; offset++)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            if (reservoir.OfferLog(law.LogPmf(law.Low + offset)) is int slot and >= 0)
            {
                slots[slot] = law.Low + offset;
            }
        }

        Attainable(reservoir.Positive);
        return [.. reservoir.Order().Select(slot => slots[slot])];
    }

    private List<long> Redrawn(RandomStream side)
    {
        long wanted = Attainable((long)Math.Min((ulong)(law.High - law.Low), long.MaxValue - 1) + 1);
        if (wanted > Limits.DistinctValues)
        {
            throw Limits.TooManyDistinctDraws();
        }

        var seen = new HashSet<long>();
        var values = new List<long>();
        for (long draws = 0, repeats = 0; values.Count < wanted; draws++)
        {
            long value = law.Sample(side);
            repeats = seen.Add(value) ? 0 : repeats + 1;
            if (repeats == 0)
            {
                values.Add(value);
            }
            else if (repeats > Math.Max(MostRepeats, 40L * values.Count))
            {
                throw new DiscreteRvException(
                    ErrorKind.LimitExceeded,
                    $"after {Show.Many(values.Count, "value")}, "
                    + "the rest are too unlikely to reach without replacement; "
                    + $"give {Setting.Min} and {Setting.Max} within 1,000,000 of each other");
            }

            if (draws % 65536 == 0)
            {
                context.Step("Drawing", values.Count, wanted);
            }
        }

        return values;
    }
}
