namespace DiscreteRv.Tests;

public class BinDescriptionTests
{
    private static readonly Histogram Bands = Typed.Histogram("5-6:6|0-4:10|10-13:4");
    private static readonly Histogram Continuous = Typed.Histogram("[1,10):5|[0,1):5");

    // The same weights, value by value.
    private static readonly Histogram Expanded = Typed.Histogram("0:2|1:2|2:2|3:2|4:2|5:3|6:3|10:1|11:1|12:1|13:1");

    [Fact]
    public void BandsAreTheirWholeNumbers()
    {
        DistributionSummary summary = Bands.Describe(bins: true);
        Assert.Equal(99.0 / 20, summary.Mean!.Value, 1e-13);
        Assert.Equal((777.0 / 20) - (4.95 * 4.95), summary.Variance!.Value, 1e-13);
        Assert.Equal<object?>(["5-6", 0L, 13L], [summary.Mode, summary.Min, summary.Max]);
        Assert.All(Enumerable.Range(0, 101), percent =>
            Assert.Equal(Expanded.Quantile(percent / 100.0), Bands.Quantile(percent / 100.0, bins: true)));
        Assert.All(Enumerable.Range(-2, 32), half =>
        {
            ValueProbability expected = Expanded.ProbabilityAt(half / 2.0), found = Bands.ProbabilityAt(half / 2.0, bins: true);
            Assert.Equal(expected.Pmf, found.Pmf, 1e-15);
            Assert.Equal(expected.Cdf!.Value, found.Cdf!.Value, 1e-15);
            Assert.Equal(expected.Sf!.Value, found.Sf!.Value, 1e-15);
        });
    }

    [Fact]
    public void AContinuousScaleIsUniformInEachBin()
    {
        DistributionSummary summary = Continuous.Describe(bins: true);
        Assert.Equal(3, summary.Mean);
        Assert.Equal(29.0 / 3, summary.Variance!.Value, 1e-13);
        Assert.Equal(1, Continuous.Quantile(0.5, bins: true));
        Assert.Equal(8.2, Continuous.Quantile(0.9, bins: true), 1e-13);
        Assert.Equal(new ValueProbability(5.5, 0, double.NegativeInfinity, 0.75, 0.25), Continuous.ProbabilityAt(5.5, bins: true));
    }

    [Fact]
    public void HeightsAreMultipliedByWidths() =>
        Assert.StartsWith("mean      5\n", Cli.Run("describe --bins --density", "bin,height\n0-1,5\n1-10,5\n").Ok());

    [Fact]
    public void ATableOfAnyNumbersTakesARangeWithItsDecimalMark()
    {
        Assert.StartsWith("mean      2000\n", Cli.Run("describe --decimal comma --min 0", "v;count\n1.000;1\n2.000;1\n3.000;1\n").Ok());
        Assert.StartsWith("mean      2\n", Cli.Run("describe --items 0.5=9,1.5=1,2.5=1,7=3 --min 1.25 --max 2.5").Ok());
        Cli.Run("describe --items 1=1,2=1 --min 3").AssertRefused("leave no value", "from 1 to 2");
        Cli.Run("describe --items a=1,2=1 --min 1").AssertRefused("--min needs values that have an order");
    }

    [Fact]
    public void ThePictureShowsWhatIsDescribed() =>
        Assert.Matches(@"2 values, total 11\n5 │[^\n]*\n6 │[^\n]*\n$", Cli.Run("describe --items 1=1,4=4,5=5,6=6 --min 5 --plot").Ok());
}
