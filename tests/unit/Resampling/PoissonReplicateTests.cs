namespace DiscreteRv.Tests;

public class PoissonReplicateTests
{
    [Fact]
    public void EachCountIsAnIndependentPoissonVariable()
    {
        // The cells are the pairs of counts, each 0, 1 or more.
        long[] pairs = new long[9];
        Resampler sampler = Resampled.Sampler(Typed.Histogram("a:0.5|none:0|b:1.5"), "poisson replicates=20000");
        foreach ((_, long[] counts) in sampler.Draw(new RandomStream(1), Shard.Whole, RunContext.Silent))
        {
            Assert.Equal(0, counts[1]);
            pairs[(3 * Math.Min(counts[0], 2)) + Math.Min(counts[2], 2)]++;
        }

        Frequencies.AssertFit(pairs, Chances(0.5, 1.5));
        Assert.False(Frequencies.Fit(pairs, Chances(0.6, 1.5)));

        static double[] Chances(double first, double second) => [.. Cells(first).SelectMany(_ => Cells(second), (one, other) => one * other)];

        static double[] Cells(double mean) => [Math.Exp(-mean), mean * Math.Exp(-mean), 1 - ((1 + mean) * Math.Exp(-mean))];
    }

    [Fact]
    public void SeededCountsArePinned() =>
        Assert.Equal("value,count\na,0\nb,29\nc,999974584\n", Cli.Run("resample --items a=0.5,b=40,c=1e9 --poisson --seed 1").Ok());

    // With Poisson counts the variance of a sum is n E[x^2], and with a fixed total it is n Var[x].
    [Theory]
    [InlineData("poisson", 400 * 5)]
    [InlineData("", 400 * 1)]
    public void ASumVariesWithTheTotalOnlyForPoissonCounts(string options, double variance)
    {
        BootstrapInterval sum = Resampled.Intervals("1:200|3:200", $"statistic=sum {options}")[0];
        Assert.Equal(800, sum.Estimate);
        Assert.Equal(1, sum.StandardError / Math.Sqrt(variance), 0.04);
    }

    // Efron (1987, section 5): for a Poisson count of n it is 1 / (6 sqrt(n)).
    [Fact]
    public void TheAccelerationOfACountIsKnown()
    {
        var data = new Observations(Resampled.Sampler(Typed.Histogram("1:25"), "poisson"), RunContext.Silent);
        Assert.Equal(1.0 / 30, new SumStatistic("sum", data).Jackknife().Acceleration, 1e-15);
    }

    [Fact]
    public void EmptyReplicatesAreLeftOutOfAMeanAndCountInASum()
    {
        var notes = new List<string>();
        IReadOnlyList<BootstrapInterval> rows = Resampled.Intervals("4:0.75|6:0.25", "poisson statistic=mean,sum", notes);
        Frequencies.AssertRate(rows[0].GetReplicates().Length, 10_000, 1 - Math.Exp(-1));
        Assert.Equal((4.5, 4), (rows[0].Estimate, rows[0].Lower));
        Assert.Equal((4.5, 0), (rows[1].Estimate, rows[1].Lower));
        Assert.Contains(notes, note => note.StartsWith("\"mean\": it has no value on some replicates", StringComparison.Ordinal));
    }
}
