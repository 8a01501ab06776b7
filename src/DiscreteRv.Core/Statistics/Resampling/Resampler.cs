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
        Bins = BinSet.IsWanted(arguments) ? BinSet.Create(histogram, arguments) : null;
        HasCounts = histogram.IsWhole && !arguments.Has("density");
        DiscreteRv.Weights.Check(Weights);
        if (arguments.Has("no-replace") && !HasCounts)
        {
            throw new DiscreteRvException(
                ErrorKind.InvalidInput, "--no-replace takes from counts, and these weights are not whole numbers with a total below 2^63; give counts, or leave it out");
        }

        Size = arguments.Whole("size") ?? (HasCounts ? histogram.TotalCount : throw Arguments.Refusal(
            $"{(arguments.Has("density") ? "heights" : "weights that are fractions, or total 2^63 or more,")} do not say how many observations there were; give that with --size"));
        _withReplacement = arguments.Has("no-replace") ? null : new Multinomial(Weights);
        if (_withReplacement is null && Size > histogram.TotalCount)
        {
            throw new DiscreteRvException(
                ErrorKind.NothingToDraw,
                    $"--size {Show.Number(Size)} is more than the {Show.Grouped(histogram.TotalCount)} that can be drawn with --no-replace; lower it");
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
        arguments.Require(["interval", "confidence"], "statistic");
        if (!BinSet.IsWanted(arguments))
        {
            arguments.Require(["min", "max", "density"], "bins");
        }

        arguments.Exclude("no-replace", "heights are not counts to take from", "density");
        arguments.Exclude("statistic", "an interval needs all of the replicates, so use --threads", "shard");
        ReplicatesWanted(arguments);
        arguments.Whole("size", arguments.Has("statistic") ? 1 : 0);
        if (arguments.Has("statistic"))
        {
            StatisticCatalog.Read(arguments);
            IntervalRule.Read(arguments);
        }
    }

    /// <summary>The number of replicates that the options ask for.</summary>
    public static long ReplicatesWanted(Arguments arguments) =>
        arguments.Has("statistic") ? arguments.Whole("replicates", 2) ?? 10_000 : arguments.Whole("replicates", 1) ?? 1;

    /// <summary>A shard's replicates, numbered from 1 in the whole run. The caller may keep each array.</summary>
    public static IEnumerable<(long Replicate, long[] Counts)> Replicates(Histogram histogram, Arguments arguments, RandomStream random, Shard shard, Work work) =>
        new Resampler(histogram, arguments).Draw(random, shard, work);

    public IEnumerable<(long Replicate, long[] Counts)> Draw(RandomStream random, Shard shard, Work work)
    {
        if (_withReplacement is null && Size == Histogram.TotalCount)
        {
            work.Note("--no-replace takes every observation, so each replicate is the histogram itself; take fewer with --size");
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
            foreach ((List<long[]> replicates, _) in StreamPieces.Produce(own, count, length, work.Threads, () => new List<long[]>(), Fill))
            {
                work.Step("Resampling", done, count);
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
