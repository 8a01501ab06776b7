using System.Globalization;

namespace DiscreteRv.Benchmarks;

/// <summary>Counts, samples without replacement, draws inside bins, and the bootstrap.</summary>
internal static class ResamplingCases
{
    // Weldon's 26,306 throws of twelve dice, as published by Pearson (1900).
    private static readonly long[] Weldon = [185, 1149, 3265, 5475, 6114, 5194, 3067, 1331, 403, 105, 18];

    public static void Run(Bench bench)
    {
        foreach ((string name, long draws) in new[] { ("1e3", 1000L), ("2e3", 2000L), ("1e6", 1_000_000L), ("1e18", Limits.LawSize) })
        {
            Repeat(bench, $"multinomial-100-bins-{name}", () =>
            {
                var law = new Multinomial(Bench.Weights(100));
                return (random, counts) => law.Fill(random, draws, counts);
            });
        }

        Repeat(bench, "urn-100-bins-1e5", () =>
        {
            long[] urn = Array.ConvertAll(Bench.Weights(100), weight => (long)weight);
            return (random, counts) => Urn.Fill(random, urn, 100_000, counts);
        });

        Distinct(bench, "distinct-10-of-1e6", (random, weights) => Sampling.WithoutReplacement(random, weights, 10));
        Distinct(bench, "distinct-1e4-of-1e6", (random, weights) => Sampling.WithoutReplacement(random, weights, 10_000));
        Distinct(bench, "proportional-1e4-of-1e6", (random, weights) => Sampling.Proportional(random, weights, 10_000));

        bench.Draws<double>("bins-11", () =>
        {
            var bins = BinSet.Create(new Tally(Histogram.FromCounts([.. Enumerable.Range(0, Weldon.Length).Select(i => $"[{i},{i + 1})")], Weldon)), ValueOptions.Default);
            var table = new AliasTable(bins.Weights);
            return (random, draws) => bins.Fill(random, table, draws);
        });

        foreach ((string name, long factor) in new[] { ("bootstrap-mean-x1", 1L), ("bootstrap-mean-x1e6", 1_000_000L) })
        {
            bench.Time(name, 10_000, () =>
            {
                string[] values = [.. Enumerable.Range(0, Weldon.Length).Select(i => i.ToString(CultureInfo.InvariantCulture))];
                var histogram = Histogram.FromCounts(values, Array.ConvertAll(Weldon, count => count * factor));
                return () => Bootstrap.Intervals(new RandomStream(1), histogram, "mean", 10_000);
            });
        }
    }

    // In nanoseconds for one set of 100 counts.
    private static void Repeat(Bench bench, string name, Func<SpanFill<long>> setUp) => bench.Time(name, 5000, () =>
    {
        (SpanFill<long> fill, var random, long[] counts) = (setUp(), new RandomStream(1), new long[100]);
        return () =>
        {
            for (int i = 0; i < 5000; i++)
            {
                fill(random, counts);
            }
        };
    });

    // In nanoseconds for each weight.
    private static void Distinct(Bench bench, string name, Func<RandomStream, double[], int[]> draw) => bench.Time(name, 1_000_000, () =>
    {
        double[] weights = Bench.Weights(1_000_000);
        return () => draw(new RandomStream(1), weights);
    });
}
