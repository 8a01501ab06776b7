namespace DiscreteRv;

/// <summary>Draws replicates of a histogram, in O(bins) each. Replicate r takes position r - 1 from where the stream stands.</summary>
internal sealed class Resampler
{
    // About a third of a millisecond of drawing, so that threads rarely meet and Ctrl+C is prompt.
    private const int CountsInAPiece = 1 << 13;

    private readonly Multinomial? _withReplacement;

    public Resampler(DataGroup data, ReplicateOptions options)
    {
        (Data, Count, Bins) = (data, options.Count, data.Bins?.RequireClosed());
        bool areDensities = data.Options.Bins.AreDensities, isUrn = options.Scheme == ReplicateScheme.NoReplace;
        if (Bins is null && (areDensities || (data.Options.Bins.Min ?? data.Options.Bins.Max) is not null))
        {
            throw Refusal.OfOption($"{(data.Options.Bins.Min is not null ? Setting.Min : data.Options.Bins.Max is not null ? Setting.Max : Setting.Density)} needs {Setting.Bins}");
        }

        Histogram histogram = data.Histogram;
        HasCounts = histogram.IsWhole && !areDensities;
        DiscreteRv.Weights.Check(Weights);
        if (isUrn && !HasCounts)
        {
            throw new DiscreteRvException(
                ErrorKind.InvalidInput, $"{Setting.NoReplace} takes from counts, and these weights are not whole numbers with a total below 2^63; give counts, or leave it out");
        }

        Size = options.Size ?? (HasCounts ? histogram.TotalCount : throw Refusal.OfOption(
            $"{(areDensities ? "heights" : "weights that are fractions, or total 2^63 or more,")} do not say how many observations there were; give that with {Setting.Size}"));
        _withReplacement = isUrn ? null : new Multinomial(Weights);
        if (_withReplacement is null && Size > histogram.TotalCount)
        {
            throw new DiscreteRvException(
                ErrorKind.NothingToDraw,
                    $"{Setting.Size} {Show.Number(Size)} is more than the {Show.Grouped(histogram.TotalCount)} that can be drawn with {Setting.NoReplace}; lower it");
        }
    }

    public DataGroup Data { get; }

    public Histogram Histogram => Data.Histogram;

    public BinSet? Bins { get; }

    /// <summary>Whether the weights are the counts of real observations.</summary>
    public bool HasCounts { get; }

    public ReadOnlySpan<double> Weights => Bins is null ? Histogram.Weights : Bins.Weights;

    /// <summary>The total of each replicate.</summary>
    public long Size { get; }

    /// <summary>How many replicates the whole run has.</summary>
    public long Count { get; }

    /// <summary>A shard's replicates, numbered from 1 in the whole run. The caller may keep each array.</summary>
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
