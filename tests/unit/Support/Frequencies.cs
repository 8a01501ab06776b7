namespace DiscreteRv.Tests;

/// <summary>The statistical check that all sampler tests share. It uses none of the product's statistics.</summary>
/// <remarks>
/// Pearson's statistic is compared with the Laurent and Massart (2000) bound on the chi-square tail, at a false-alarm
/// rate of 1e-6 a check. The suite makes fewer than 10,000 checks, so a new choice of seeds would fail by chance less
/// than once in 100. Seeds are fixed, and nothing is rerun.
/// </remarks>
internal static class Frequencies
{
    private const double FalseAlarmRate = 1e-6;
    private const double LeastExpected = 20;

    public static bool Fit(IReadOnlyList<long> observed, IReadOnlyList<double> weights)
    {
        double n = observed.Sum(count => (double)count), total = weights.Sum();
        var cells = new List<(double Observed, double Expected)> { (0, 0) };
        for (int i = 0; i < observed.Count; i++)
        {
            if (weights[i] == 0 && observed[i] > 0)
            {
                return false;
            }

            if (cells[^1].Expected >= LeastExpected)
            {
                cells.Add((0, 0));
            }

            cells[^1] = (cells[^1].Observed + observed[i], cells[^1].Expected + (n * (weights[i] / total)));
        }

        if (cells.Count > 1 && cells[^1].Expected < LeastExpected)
        {
            cells[^2] = (cells[^2].Observed + cells[^1].Observed, cells[^2].Expected + cells[^1].Expected);
            cells.RemoveAt(cells.Count - 1);
        }

        // One cell always fits, so with too few draws for two another check is needed.
        if (cells.Count == 1 && weights.Count(weight => weight > 0) > 1)
        {
            return FitsRareOutcomes(observed, weights);
        }

        double statistic = cells.Sum(cell => Math.Pow(cell.Observed - cell.Expected, 2) / cell.Expected);
        double df = cells.Count - 1, x = -Math.Log(FalseAlarmRate);
        return statistic <= df + (2 * Math.Sqrt(df * x)) + (2 * x);
    }

    public static void AssertFit(IReadOnlyList<long> observed, IReadOnlyList<double> weights) =>
        Assert.True(Fit(observed, weights), $"counts {string.Join(' ', observed.Take(20))} do not fit weights {string.Join(' ', weights.Take(20))}");

    /// <summary>Checks that an event with a known chance happened about as often as it should.</summary>
    public static void AssertRate(long hits, long trials, double probability) => AssertFit([hits, trials - hits], [probability, 1 - probability]);

    // Chernoff's bound on the count of all outcomes but the likeliest, which holds however few are expected.
    private static bool FitsRareOutcomes(IReadOnlyList<long> observed, IReadOnlyList<double> weights)
    {
        int likeliest = Enumerable.Range(0, weights.Count).MaxBy(index => weights[index]);
        double n = observed.Sum(count => (double)count);
        Assert.True(n > 0, "there are no draws to check");
        double rare = n - observed[likeliest];
        double expected = n * weights.Where((_, index) => index != likeliest).Sum() / weights.Sum();
        double deviance = expected - rare + (rare > 0 ? rare * Math.Log(rare / expected) : 0);
        return deviance <= -Math.Log(FalseAlarmRate / 2);
    }

    public static long[] Tally(WeightedSampler sampler, int draws, ulong seed)
    {
        int[] indexes = new int[draws];
        sampler.Fill(new RandomStream(seed), indexes);
        long[] counts = new long[sampler.Count];
        Array.ForEach(indexes, index => counts[index]++);
        return counts;
    }
}
