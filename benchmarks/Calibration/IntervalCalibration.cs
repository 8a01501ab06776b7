namespace DiscreteRv.Benchmarks;

/// <summary>How often each 95% interval misses the true value, on samples from known distributions.</summary>
/// <remarks><c>distinct</c> is left out: it has no true value here, and every run of it has a note.</remarks>
internal static class IntervalCalibration
{
    private const double MostMissed = 0.10;
    private const int Runs = 300;

    // Fewer than users get, which makes the ends a little noisier and so the check a little harder.
    private const int Replicates = 599;

    private static readonly long[] Sizes = [10, 30, 100, 1000];
    private static readonly IntervalMethod[] Methods = [IntervalMethod.Percentile, IntervalMethod.Basic, IntervalMethod.Bca];

    private static readonly (string Name, DiscreteDistribution Law)[] Laws =
    [
        ("poisson-4", new Poisson(4)),
        ("uniform-1-20", new DiscreteUniform(1, 20)),
        ("geometric-0.3", new Geometric(0.3)),
        ("zipf-3.5", new Zipf(3.5)),
    ];

    // The second sample of every comparison.
    private static readonly Poisson Other = new(6);

    public static IEnumerable<CalibrationCase> Cases() =>
        from method in Intervals()
        from law in Laws
        from size in Sizes
        select new CalibrationCase($"interval {method.Name}", law.Name, size, random => method.Try(law.Law, size, random))
        {
            Limit = MostMissed,
            Runs = Runs,
        };

    private static IEnumerable<(string Name, Func<DiscreteDistribution, long, RandomStream, Trial> Try)> Intervals()
    {
        foreach (IntervalMethod method in Methods)
        {
            string kind = method.ToString().ToLowerInvariant();
            foreach (string statistic in (string[])["mean", "variance", "sd", "median", "p90", "entropy"])
            {
                yield return ($"{kind} {statistic}", (law, size, random) => OneSample(statistic, method, law, size, random));
            }

            yield return ($"{kind} share", (law, size, random) => Share(method, law, size, random));
            yield return ($"{kind} poisson sum", (law, size, random) => PoissonSum(method, law, size, random));
            yield return ($"{kind} difference mean", (law, size, random) => TwoSamples("mean", false, method, law, size, random));
            yield return ($"{kind} difference p90", (law, size, random) => TwoSamples("p90", false, method, law, size, random));
            yield return ($"{kind} ratio mean", (law, size, random) => TwoSamples("mean", true, method, law, size, random));
        }

        yield return ("exact share", (law, size, random) => Share(IntervalMethod.Exact, law, size, random));
    }

    private static Trial OneSample(
        string statistic, IntervalMethod method, DiscreteDistribution law, long size, RandomStream random)
    {
        DataGroup sample = Sample(law, size, random);
        return Judge(Options(statistic, method), Truth(statistic, law), random, run => Ends(run.Intervals(sample)[0]));
    }

    // The share of a value in the upper tail, which small samples often lack.
    private static Trial Share(IntervalMethod method, DiscreteDistribution law, long size, RandomStream random)
    {
        double share = law.Pmf(law.Quantile(0.9));
        long count = Binomial.Draw(random, size, share);
        var sample = DataGroup.Of(Histogram.FromCounts(["it", "others"], [count, size - count]));
        return Judge(Options("share", method), share, random, run => Ends(run.Intervals(sample)[0]));
    }

    private static Trial PoissonSum(IntervalMethod method, DiscreteDistribution law, long size, RandomStream random)
    {
        DataGroup sample = Sample(law, Math.Max(Poisson.Draw(random, size), 1), random);
        BootstrapOptions options = Options("sum", method, ReplicateScheme.Poisson);
        return Judge(options, size * law.Mean, random, run => Ends(run.Intervals(sample)[0]));
    }

    private static Trial TwoSamples(
        string statistic, bool isRatio, IntervalMethod method, DiscreteDistribution law, long size, RandomStream random)
    {
        DataGroup first = Sample(law, size, random);
        DataGroup second = Sample(Other, size, random);
        double truth = isRatio
            ? Truth(statistic, Other) / Truth(statistic, law)
            : Truth(statistic, Other) - Truth(statistic, law);
        return Judge(Options(statistic, method), truth, random, run =>
        {
            BootstrapDifference difference = run.Differences(first, second, isRatio)[0];
            return (difference.Lower, difference.Upper);
        });
    }

    private static Trial Judge(
        BootstrapOptions options, double truth, RandomStream random, Func<BootstrapRun, (double, double)> find)
    {
        // That the replicates are too few is this task's own doing, and says nothing of the data.
        bool warned = false;
        var context = new RunContext
        {
            Note = note => warned |= !note.Contains($"{Setting.Replicates}", StringComparison.Ordinal),
        };
        (double lower, double upper) = find(new BootstrapRun(options, random, context));
        return new Trial(IsWrong: truth < lower || truth > upper, warned);
    }

    private static (double, double) Ends(BootstrapInterval interval) => (interval.Lower, interval.Upper);

    private static BootstrapOptions Options(
        string statistic, IntervalMethod method, ReplicateScheme scheme = ReplicateScheme.Multinomial) =>
        new([SampleStatistic.Parse(statistic)]) { Method = method, Replicates = new() { Count = Replicates, Scheme = scheme } };

    private static double Truth(string statistic, DiscreteDistribution law) => statistic switch
    {
        "mean" => law.Mean,
        "variance" => law.Variance,
        "sd" => Math.Sqrt(law.Variance),
        "median" => law.Quantile(0.5),
        "p90" => law.Quantile(0.9),
        _ => law.Entropy,
    };

    private static DataGroup Sample(DiscreteDistribution law, long size, RandomStream random)
    {
        long[] draws = new long[size];
        law.Fill(random, draws);
        return DataGroup.Of(Histogram.FromObservations(draws.Select(Show.Number)));
    }
}
