namespace DiscreteRv;

/// <summary>
/// One run of the bootstrap: intervals for a sample, for the differences between samples, or along a curve.
/// </summary>
internal sealed class BootstrapRun
{
    private const long MostValues = 100_000_000;

    private readonly BootstrapOptions _options;
    private readonly RandomStream _random;
    private readonly RunContext _context;
    private readonly IntervalNotes _notes = new();
    private readonly IntervalRule _rule;

    public BootstrapRun(BootstrapOptions options, RandomStream random, RunContext context)
    {
        (_options, _random, _context) = (options.Checked(), random, context);
        _rule = new IntervalRule(options.Method, options.Confidence, _notes);
    }

    public IReadOnlyList<BootstrapInterval> Intervals(DataGroup sample)
    {
        if (_options.Method == IntervalMethod.Exact)
        {
            RequireExactCounts(sample);
        }

        Observations data = Observe(sample, _options.Replicates, _context);
        data.Resampler.NoteIfNothingVaries(_context);
        Statistic[] statistics = StatisticsOf(data, ShareCell.Of(sample.Histogram), samples: 1);
        BootstrapDistribution[] distributions = BootstrapDistribution.Of(statistics, _options.Method, _random);
        var results = new BootstrapInterval[statistics.Length];
        for (int i = 0; i < results.Length; i++)
        {
            _context.Step("Finding intervals", i, results.Length);
            results[i] = _options.Method == IntervalMethod.Exact
                ? ExactInterval((ShareStatistic)statistics[i], distributions[i])
                : _rule.Summarize(distributions[i]);
        }

        _notes.Report(_context);
        return results;
    }

    /// <summary>
    /// The second sample less the first, or over it. The first one's replicates take the first positions of the stream.
    /// </summary>
    public IReadOnlyList<BootstrapDifference> Differences(DataGroup first, DataGroup second, bool isRatio)
    {
        if (_options.Method == IntervalMethod.Exact)
        {
            throw Refusal.OfOption(
                $"{Setting.Interval} exact is for one sample; to compare two, use percentile, basic or bca");
        }

        (ShareCell[] firstCells, ShareCell[] secondCells) = _options.Statistics.Contains(SampleStatistic.Share)
            ? PairedCells.Of(first, second, _context)
            : ([], []);
        BootstrapDistribution[] before = DistributionsOf(first, "first", firstCells);
        BootstrapDistribution[] after = DistributionsOf(second, "second", secondCells);
        var results = new List<BootstrapDifference>();
        for (int i = 0; i < before.Length; i++)
        {
            _context.Step("Finding intervals", i, before.Length);
            if (isRatio && !double.IsFinite(after[i].Estimate / before[i].Estimate))
            {
                _notes.Add(before[i].Name, "it is 0 in the first sample, so it has no ratio and is left out");
                continue;
            }

            BootstrapInterval interval = _rule.Summarize(isRatio ? Ratio(before[i], after[i]) : after[i].Minus(before[i]));
            results.Add(BootstrapDifference.Of(interval, before[i].Estimate, after[i].Estimate, isRatio));
        }

        if (results.Count == 0)
        {
            throw Refusal.OfInput(
                $"{Show.Quoted(before[0].Name)} is 0 in the first sample, so it has no ratio; ask for the difference");
        }

        NoteFixedTotals(first, second);
        _notes.Report(_context);
        return results.ToArray();
    }

    /// <summary>
    /// The statistics of samples of each size. All start from one position, so no size depends on the others.
    /// </summary>
    public IReadOnlyList<RarefactionPoint> Curve(DataGroup sample, IReadOnlyList<long> sizes)
    {
        Observations[] samples =
        [
            .. sizes.Select(
                size => Observe(sample, _options.Replicates with { Size = size, SizeSetting = Setting.Sizes }, _context)),
        ];
        Array.Find(samples, data => data.Resampler.IsKeptWhole)?.Resampler.NoteIfNothingVaries(_context);

        ulong start = _random.Position;
        var points = new List<RarefactionPoint>();
        foreach ((long size, Observations data) in sizes.Zip(samples))
        {
            _random.ReturnTo(start);
            Statistic[] statistics = StatisticsOf(data, ShareCell.Of(sample.Histogram), samples: 1);
            foreach (BootstrapDistribution distribution in BootstrapDistribution.Of(statistics, IntervalMethod.Percentile, _random))
            {
                BootstrapInterval spread = _rule.Spread(distribution);
                double mean = distribution.ExactMean() ?? spread.Values.Moments().Mean;
                points.Add(
                    new RarefactionPoint(size, spread.Statistic, mean, spread.StandardError, spread.Lower, spread.Upper));
            }
        }

        _notes.Report(_context);
        return points.ToArray();
    }

    private static Observations Observe(DataGroup sample, ReplicateOptions options, RunContext context) =>
        new(new Resampler(sample, options), context);

    private static void RequireExactCounts(DataGroup sample)
    {
        bool hasCounts = sample.Histogram.IsWhole && !sample.Options.Bins.AreDensities;
        if (!hasCounts || sample.Histogram.TotalCount > Limits.LawSize)
        {
            throw Refusal.OfInput($"{Setting.Interval} exact needs whole counts, with a total of at most 1e18");
        }
    }

    private Statistic[] StatisticsOf(Observations data, IEnumerable<ShareCell> values, int samples)
    {
        Statistic[] statistics = [.. _options.Statistics.SelectMany(statistic => statistic.On(data, values))];
        long replicates = _options.Replicates.Count;
        if (replicates > MostValues / samples / statistics.Length)
        {
            throw new DiscreteRvException(
                ErrorKind.LimitExceeded,
                $"{Show.Many(replicates, "replicate")} of "
                + $"{Show.Many((long)statistics.Length * samples, "statistic")} are more than "
                + $"100,000,000 values, which is the limit; lower {Setting.Replicates}");
        }

        return statistics;
    }

    /// <summary>Resamples one of two samples, and says which in its notes and refusals.</summary>
    private BootstrapDistribution[] DistributionsOf(DataGroup sample, string ordinal, ShareCell[] values)
    {
        string which = sample.Key.IsNone ? $"the {ordinal} sample" : $"the {ordinal} sample, {sample.Key.Quoted}";
        RunContext context = _context with { Note = note => _context.Note($"{which}: {note}") };
        try
        {
            var resampler = new Resampler(sample, _options.Replicates with { DrawsQuantilesAlone = true });
            var data = new Observations(resampler, context) { IsCompared = true };
            data.Resampler.NoteIfNothingVaries(context);
            return BootstrapDistribution.Of(StatisticsOf(data, values, samples: 2), _options.Method, _random);
        }
        catch (DiscreteRvException error)
        {
            throw new DiscreteRvException(error.Kind, $"{which}: {error.MarkedMessage}");
        }
    }

    // Sums also differ because the numbers of observations do, and a fixed total takes that part to be certain.
    private void NoteFixedTotals(DataGroup first, DataGroup second)
    {
        bool keepsTotals = _options.Replicates is { Scheme: ReplicateScheme.Multinomial, Size: null };
        if (keepsTotals && first.Histogram.Total != second.Histogram.Total && _options.Statistics.Contains(SampleStatistic.Sum))
        {
            _notes.Add(
                SampleStatistic.Sum.Name,
                $"each sample keeps its number of observations; if that is chance too, add {Setting.Poisson}");
        }
    }

    private BootstrapDistribution Ratio(BootstrapDistribution first, BootstrapDistribution second)
    {
        if (first.Values.Any(value => value > 0) && first.Values.Any(value => value < 0))
        {
            _notes.Add(
                first.Name,
                "in the first sample it could be on either side of 0, so the interval of the ratio means little");
        }

        return second.Over(first);
    }

    private BootstrapInterval ExactInterval(ShareStatistic share, BootstrapDistribution distribution)
    {
        (double lower, double upper) = ClopperPearson.Interval(share.ExactCount, share.Data.Histogram.TotalCount, _rule.Tail);
        return _rule.Spread(distribution) with { Lower = lower, Upper = upper };
    }
}
