namespace DiscreteRv.Benchmarks;

/// <summary>How often each test of fit rejects a true hypothesis at the 5% level.</summary>
internal static class TestCalibration
{
    private const double Limit = 0.07;

    // A simulated p-value has the same level with any number of replicates, and these are the fewest that can reach 5%.
    private const long Replicates = 19;

    private static readonly long[] Sizes = [10, 25, 50, 100, 1000];

    private static readonly (string Name, GoodnessOptions Options)[] Tests =
    [
        ("chi-square", new()),
        ("g", new() { Method = GoodnessMethod.G }),
        ("ks", new() { Method = GoodnessMethod.KS }),
        ("exact simulated", new() { Method = GoodnessMethod.Exact, Simulate = Replicates }),
        ("unmerged", new() { MinExpected = 0 }),
        ("unmerged simulated", new() { MinExpected = 0, Simulate = Replicates }),
    ];

    private static readonly (string Name, DiscreteDistribution Law)[] Laws =
    [
        ("bernoulli", new Bernoulli(0.3)),
        ("uniform", new DiscreteUniform(1, 6)),
        ("poisson", new Poisson(4)),
        ("geometric", new Geometric(0.2)),
    ];

    private static readonly (string Name, DiscreteDistribution Law)[] FittedLaws =
    [
        ("poisson", new Poisson(0.6)),
        ("poisson", new Poisson(4)),
        ("geometric", new Geometric(0.2)),
        ("binomial", new Binomial(10, 0.3)),
        ("negative-binomial", new NegativeBinomial(3, 0.4)),
        ("normal", new DiscreteNormal(20, 4)),
        ("uniform", new DiscreteUniform(1, 20)),
        ("pareto", new Pareto(1.5)),
    ];

    public static IEnumerable<CalibrationCase> Cases() =>
        [.. Sizes.SelectMany(GivenCases), .. Sizes.SelectMany(FittedCases)];

    private static IEnumerable<CalibrationCase> GivenCases(long size)
    {
        foreach ((string name, DiscreteDistribution law) in Laws)
        {
            foreach ((string test, GoodnessOptions options) in Tests)
            {
                yield return Case($"test {test}", name, size, random =>
                    GoodnessTest.Against(Draw(law, size, random), law, options, random));
                yield return Case($"test versus {test}", name, size, random =>
                    GoodnessTest.Versus(Draw(law, size, random), Draw(law, 2 * size, random), options, random));
                if (options.Method != GoodnessMethod.KS)
                {
                    yield return Case($"test between {test}", name, size, random =>
                        GoodnessTest.Between([.. Enumerable.Range(0, 4).Select(_ => Draw(law, size, random))], options, random));
                }
            }

            yield return Case("test serial", name, size, random =>
                GoodnessTest.Serial([.. Enumerable.Range(0, (int)size).Select(_ => Show.Number(law.Sample(random)))]));
            if (size <= 25 && law.Max is not null)
            {
                yield return Case("test exact", name, size, random =>
                    GoodnessTest.Against(Draw(law, size, random), law, new() { Method = GoodnessMethod.Exact }));
            }
        }
    }

    private static IEnumerable<CalibrationCase> FittedCases(long size)
    {
        var usualTests = Array.FindAll(Tests, test => test.Options is { MinExpected: null, Simulate: null });
        foreach ((string name, DiscreteDistribution law) in FittedLaws)
        {
            foreach ((string test, GoodnessOptions usual) in usualTests)
            {
                GoodnessOptions options = usual with { MostUnaskedReplicates = Replicates };
                yield return Case($"test fitted {test}", $"{name} of mean {Show.Rounded(law.Mean, 2)}", size, random =>
                    GoodnessTest.Fit(Draw(law, size, random), name, options, random));
            }
        }
    }

    private static CalibrationCase Case(string method, string law, long size, Func<RandomStream, GoodnessResult> test)
    {
        return new CalibrationCase(method, law, size, Try) { Limit = Limit, Runs = 1000 };

        Trial Try(RandomStream random)
        {
            GoodnessResult result = test(random);
            bool doubtsLevel = result.Warnings.Any(warning => warning.Contains("p-value", StringComparison.Ordinal));
            return new Trial(!result.Passed, doubtsLevel);
        }
    }

    private static Histogram Draw(DiscreteDistribution law, long size, RandomStream random)
    {
        long[] draws = new long[size];
        law.Fill(random, draws);
        KeyValuePair<long, int>[] counts = [.. draws.CountBy(draw => draw)];
        return Histogram.FromCounts(
            [.. counts.Select(count => Show.Number(count.Key))], [.. counts.Select(count => (long)count.Value)]);
    }
}
