namespace DiscreteRv;

/// <summary>
/// Draws replicates of a histogram, in O(bins) each. Replicate r takes position r - 1 from where the stream stands.
/// </summary>
internal sealed class Resampler
{
    // About a third of a millisecond of drawing, so that threads rarely meet and Ctrl+C is prompt.
    public const int CountsInAPiece = 1 << 13;

    private readonly ReplicateOptions _options;
    private readonly Multinomial? _multinomial;
    private readonly double[]? _poissonMeans;
    private readonly long _size;

    public Resampler(DataGroup data, ReplicateOptions options)
    {
        (Data, _options, Bins) = (data, options, data.Bins);
        RefuseOptionsOfBins();
        DiscreteRv.Weights.Check(Weights);
        HasCounts = Histogram.IsWhole && !data.Options.Bins.AreDensities;
        switch (options.Scheme)
        {
            case ReplicateScheme.Poisson:
                (Size, _poissonMeans) = PoissonMeans();
                break;
            case ReplicateScheme.NoReplace:
                Size = _size = SizeFromUrn();
                break;
            default:
                Size = _size = options.Size ?? OwnSize();
                _multinomial = new Multinomial(Weights);
                break;
        }
    }

    public DataGroup Data { get; }

    public Histogram Histogram => Data.Histogram;

    public BinSet? Bins { get; }

    public ReplicateScheme Scheme => _options.Scheme;

    /// <summary>Whether the weights are the counts of real observations.</summary>
    public bool HasCounts { get; }

    /// <summary>Whether this is the plain bootstrap of counts, with no other size or scheme asked for.</summary>
    public bool RedrawsOwnCounts => HasCounts && _options is { Scheme: ReplicateScheme.Multinomial, Size: null };

    public ReadOnlySpan<double> Weights => Bins is null ? Histogram.Weights : Bins.Weights;

    /// <summary>The total of each replicate, or for Poisson counts its mean.</summary>
    public double Size { get; }

    /// <summary>The size for quantiles that are drawn without their replicates, or null if they are not.</summary>
    public long? SizeOfLoneQuantiles => _options.DrawsQuantilesAlone && Scheme == ReplicateScheme.Multinomial ? _size : null;

    /// <summary>How many replicates the whole run has.</summary>
    public long Count => _options.Count;

    /// <summary>Whether the histogram has less than the size that was asked for, and is taken whole instead.</summary>
    public bool IsKeptWhole => Scheme == ReplicateScheme.NoReplace && _size < _options.Size;

    /// <summary>A shard's replicates, numbered from 1 in the whole run. The caller may keep each array.</summary>
    public IEnumerable<(long Replicate, long[] Counts)> Draw(RandomStream random, Shard shard, RunContext context)
    {
        NoteIfNothingVaries(context);
        (long first, long count) = shard.Of(Count);
        RandomStream own = TakeRun(random, first);
        return InOrder();

        IEnumerable<(long, long[])> InOrder()
        {
            long done = 0;
            int length = Math.Max(1, CountsInAPiece / Histogram.Count);
            var pieces = StreamPieces.Produce(own, count, length, context.Threads, () => new List<long[]>(), Fill);
            foreach ((List<long[]> replicates, _) in pieces)
            {
                context.Step("Resampling", done, count);
                foreach (long[] counts in replicates)
                {
                    done++;
                    yield return (first + done, counts);
                }
            }
        }

        void Fill(RandomStream stream, int wanted, List<long[]> replicates)
        {
            replicates.Clear();
            while (replicates.Count < wanted)
            {
                long[] counts = new long[Histogram.Count];
                DrawInto(stream, counts);
                replicates.Add(counts);
            }
        }
    }

    public void NoteIfNothingVaries(RunContext context)
    {
        if (IsKeptWhole)
        {
            context.Note(
                $"there are only {Show.Many(_size, "observation")}, fewer than {_options.SizeSetting} {_options.Size}, "
                + "so the histogram is kept whole");
        }
        else if (Scheme == ReplicateScheme.NoReplace && _size == Histogram.TotalCount)
        {
            context.Note(
                $"{Setting.NoReplace} takes every observation, so each replicate is the histogram itself; "
                + $"take fewer with {Setting.Size}");
        }
    }

    /// <summary>The chance that a value is absent from a replicate.</summary>
    public double ChanceOfNone(int index, double share)
    {
        if (Scheme != ReplicateScheme.NoReplace)
        {
            return Scheme == ReplicateScheme.Poisson ? Portable.Exp(-share * Size) : ChanceOfNoneInDraws(share);
        }

        // An urn that is too large for the law is as good as one that never runs down.
        return Histogram.TotalCount <= Limits.LawSize
            ? new Hypergeometric(Histogram.TotalCount, Histogram.Counts[index], _size).Pmf(0)
            : Portable.Exp(Histogram.Counts[index] * LogOfRest(Size / Histogram.Total));
    }

    /// <summary>
    /// Moves the caller's stream past the whole run at once, and gives a copy that stands at one of its replicates.
    /// </summary>
    public RandomStream TakeRun(RandomStream random, long first)
    {
        if (!random.CanFork)
        {
            return random;
        }

        RandomStream own = random.Fork();
        own.Follow(random.Position + (ulong)first);
        random.Follow(random.Position + (ulong)Count);
        return own;
    }

    /// <summary>Draws one replicate, which takes one position of the stream.</summary>
    public void DrawInto(RandomStream random, long[] counts)
    {
        if (_multinomial is not null)
        {
            _multinomial.Fill(random, _size, counts);
        }
        else if (_poissonMeans is not null)
        {
            RandomStream side = random.NextSide();
            for (int i = 0; i < counts.Length; i++)
            {
                counts[i] = Poisson.Draw(side, _poissonMeans[i]);
            }
        }
        else
        {
            Urn.Fill(random, Histogram.Counts, _size, counts);
        }
    }

    private static double LogOfRest(double share) => share < 1 ? Portable.Log1p(-share) : double.MinValue;

    private double ChanceOfNoneInDraws(double share) => Portable.Exp(Size * LogOfRest(share));

    // Only the input can show whether it has bins of its own.
    private void RefuseOptionsOfBins()
    {
        BinOptions options = Data.Options.Bins;
        if (Bins is null && (options.Min ?? options.Max) is not null)
        {
            throw Refusal.OfOption($"{(options.Min is null ? Setting.Max : Setting.Min)} needs {Setting.Bins}");
        }

        if (Bins is null && options.AreDensities)
        {
            throw Refusal.OfOption($"{Setting.Density} needs {Setting.Bins}");
        }
    }

    private long OwnSize()
    {
        string weights = Data.Options.Bins.AreDensities ? "heights" : "weights that are fractions, or total 2^63 or more,";
        return HasCounts
            ? Histogram.TotalCount
            : throw Refusal.OfOption($"{weights} do not say how many observations there were; give that with {Setting.Size}");
    }

    private long SizeFromUrn()
    {
        bool isCurve = _options.SizeSetting == Setting.Sizes;
        if (!HasCounts)
        {
            throw Refusal.OfInput(
                $"{(isCurve ? Setting.Sizes : Setting.NoReplace)} takes from counts, "
                + "and these weights are not whole numbers "
                + $"with a total below 2^63; give counts, or {(isCurve ? $"add {Setting.Poisson}" : "leave it out")}");
        }

        long total = Histogram.TotalCount;
        long size = _options.Size ?? total;
        if (size <= total || _options.KeepsSmallWhole)
        {
            return Math.Min(size, total);
        }

        string remedy = isCurve
            ? $"without replacement; add {Setting.AtMost} to stop there, or {Setting.Poisson} to draw larger samples"
            : $"with {Setting.NoReplace}; lower it";
        throw new DiscreteRvException(
            ErrorKind.NothingToDraw,
            $"{_options.SizeSetting} {Show.Number(size)} is more than the "
            + $"{Show.Grouped(total)} that can be drawn {remedy}");
    }

    private (double Total, double[] Means) PoissonMeans()
    {
        double total = _options.Size ?? (Data.Options.Bins.AreDensities ? OwnSize() : Histogram.Total);
        if (!(total <= Limits.LawSize))
        {
            throw new DiscreteRvException(
                ErrorKind.LimitExceeded, $"{Setting.Poisson} takes a total of at most 1e18; give a smaller one with {Setting.Size}");
        }

        double[] means = _options.Size is null
            ? Weights.ToArray()
            : Array.ConvertAll(DiscreteRv.Weights.Probabilities(Weights), share => share * total);
        return (total, means);
    }
}
