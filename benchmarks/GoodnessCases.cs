namespace DiscreteRv.Benchmarks;

/// <summary>Tests of fit: a whole test with fitting, and one replicate of a simulated p-value.</summary>
internal static class GoodnessCases
{
    public static void Run(Bench bench)
    {
        const int Replicates = 100_000, Fits = 1000;
        var counts = Histogram.FromCounts(["0", "1", "2", "3", "4", "5"], [70, 38, 17, 10, 9, 6]);
        bench.Time("test-simulate-6-cells", Replicates, () => () =>
            GoodnessTest.AgainstWeights(counts, counts, new() { Simulate = Replicates }, new RandomStream(1)));
        bench.Time("test-fit-negative-binomial", Fits, () => () =>
        {
            for (int i = 0; i < Fits; i++)
            {
                GoodnessTest.Fit(counts, "negative-binomial");
            }
        });
    }
}
