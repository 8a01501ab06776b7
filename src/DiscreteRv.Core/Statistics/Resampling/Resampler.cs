namespace DiscreteRv;

/// <summary>Draws replicates of a histogram, in O(bins) each. Replicate r takes position r - 1 from where the stream stands.</summary>
internal sealed class Resampler
{
    // About a third of a millisecond of drawing, so that threads rarely meet and Ctrl+C is prompt.
    private const int CountsInAPiece = 1 << 13;

    private readonly Multinomial? _withReplacement;

    public Resampler(Histogram histogram, Arguments arguments)
    {
        Check(arguments);
        (Histogram, Count) = (histogram, ReplicatesWanted(arguments));
        Bins = DataGroup.Of(histogram, ReadParser.ParseValues(arguments)).Bins?.RequireClosed();
        HasCounts = histogram.IsWhole && !arguments.Has(Setting.Density);
        DiscreteRv.Weights.Check(Weights);
        if (arguments.Has(Setting.NoReplace) && !HasCounts)
        {
            throw new DiscreteRvException(
                ErrorKind.InvalidInput, $"{Setting.NoReplace} takes from counts, and these weights are not whole numbers with a total below 2^63; give counts, or leave it out");
        }

        Size = arguments.Whole(Setting.Size) ?? (HasCounts ? histogram.TotalCount : throw Refusal.OfOption(
            $"{(arguments.Has(Setting.Density) ? "heights" : "weights that are fractions, or total 2^63 or more,")} do not say how many observations there were; give that with {Setting.Size}"));
        _withReplacement = arguments.Has(Setting.NoReplace) ? null : new Multinomial(Weights);
        if (_withReplacement is null && Size > histogram.TotalCount)
        {
            throw new DiscreteRvException(
                ErrorKind.NothingToDraw,
                    $"{Setting.Size} {Show.Number(Size)} is more than the {Show.Grouped(histogram.TotalCount)} that can be drawn with {Setting.NoReplace}; lower it");
        }
    }

    public Histogram Histogram { get; }

    public BinSet? Bins { get; }

    /// <summary>Whether the weights are the counts of real observations.</summary>
    public bool HasCounts { get; }

    public ReadOnlySpan<double> Weights => Bins is null ? Histogram.Weights : Bins.Weights;

    /// <summary>The total of each replicate.</summary>
    public long Size { get; }

    /// <summary>How many replicates the whole run has.</summary>
    public long Count { get; }

    /// <summary>Refuses the options that are wrong whatever the input is.</summary>
    public static void Check(Arguments arguments)
    {
        arguments.Require([Setting.Interval, Setting.Confidence], Setting.Statistic);
        if (!ReadParser.ParseValues(arguments).AreBins)
        {
            arguments.Require([Setting.Min, Setting.Max, Setting.Density], Setting.Bins);
        }

        arguments.Exclude(Setting.NoReplace, "heights are not counts to take from", Setting.Density);
        arguments.Exclude(Setting.Statistic, $"an interval needs all of the replicates, so use {Setting.Threads}", Setting.Shard);
        ReplicatesWanted(arguments);
        arguments.Whole(Setting.Size, arguments.Has(Setting.Statistic) ? 1 : 0);
        if (arguments.Has(Setting.Statistic))
        {
            StatisticCatalog.Read(arguments);
            IntervalRule.Read(arguments);
        }
    }

    /// <summary>The number of replicates that the options ask for.</summary>
    public static long ReplicatesWanted(Arguments arguments) =>
        arguments.Has(Setting.Statistic) ? arguments.Whole(Setting.Replicates, 2) ?? 10_000 : arguments.Whole(Setting.Replicates, 1) ?? 1;

    /// <summary>A shard's replicates, numbered from 1 in the whole run. The caller may keep each array.</summary>
    public static IEnumerable<(long Replicate, long[] Counts)> Replicates(Histogram histogram, Arguments arguments, RandomStream random, Shard shard, RunContext context) =>
        new Resampler(histogram, arguments).Draw(random, shard, context);

    public IEnumerable<(long Replicate, long[] Counts)> Draw(RandomStream random, Shard shard, RunContext context)
    {
        if (_withReplacement is null && Size == Histogram.TotalCount)
        {
            context.Note($"{Setting.NoReplace} takes every observation, so each replicate is the histogram itself; take fewer with {Setting.Size}");
        }

        (long first, long count) = shard.Of(Count);

        // The caller's stream moves past the whole run at once, and the shard's replicates come from a copy.
        RandomStream own = random;
        if (random.CanFork)
        {
            own = random.Fork();
            own.Follow(random.Position + (ulong)first);
            random.Follow(random.Position + (ulong)Count);
        }

        return InOrder();

        IEnumerable<(long, long[])> InOrder()
        {
            long done = 0;
            int length = Math.Max(1, CountsInAPiece / Histogram.Count);
            foreach ((List<long[]> replicates, _) in StreamPieces.Produce(own, count, length, context.Threads, () => new List<long[]>(), Fill))
            {
                context.Step("Resampling", done, count);
                foreach (long[] counts in replicates)
                {
                    yield return (first + ++done, counts);
                }
            }
        }

        void Fill(RandomStream stream, int wanted, List<long[]> replicates)
        {
            replicates.Clear();
            while (replicates.Count < wanted)
            {
                replicates.Add(DrawOne(stream));
            }
        }
    }

    private long[] DrawOne(RandomStream random)
    {
        long[] counts = new long[Histogram.Count];
        if (_withReplacement is null)
        {
            Urn.Fill(random, Histogram.Counts, Size, counts);
        }
        else
        {
            _withReplacement.Fill(random, Size, counts);
        }

        return counts;
    }
}
