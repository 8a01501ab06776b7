namespace DiscreteRv.Tests;

public class ClopperPearsonTests
{
    // Printed by tests/reference/differences.py.
    [Theory]
    [InlineData(0, 50, 0, 0.07112173646419766)]
    [InlineData(1, 50, 0.0005062279830408291, 0.10646954571149993)]
    [InlineData(7, 20, 0.15390920478454118, 0.5921885345328282)]
    [InlineData(50, 50, 0.9288782635358024, 1)]
    [InlineData(3, 1_000_000_000, 6.186721233228957e-10, 8.767273088677563e-09)]
    [InlineData(400_000, 1_000_000, 0.39903960843253466, 0.40096097082777643)]
    public void TheEndsMatchSciPy(long count, long total, double lower, double upper)
    {
        var histogram = Histogram.FromCounts(["it", "others"], [count, total - count]);
        BootstrapInterval share = Bootstrap.Intervals(new RandomStream(1), histogram, [SampleStatistic.Share], 2, IntervalMethod.Exact)[0];
        Assert.Equal(lower, share.Lower, lower * 1e-7);
        Assert.Equal(upper, share.Upper, upper * 1e-7);
    }

    [Fact]
    public void AHugeTotalGivesTheNormalInterval()
    {
        (double lower, double upper) = ClopperPearson.Interval(500_000_000_000_000_000, Limits.LawSize, 0.025);
        Assert.Equal(1.959964, (upper - lower) * 1e9, 1e-4);
    }

    [Theory]
    [InlineData("--items 1=3,2=4 --statistic share,mean", "exact is for share only")]
    [InlineData("--items a=0.5,b=1.25 --statistic share --size 9", "exact cannot be used with --size")]
    public void ItIsOnlyForTheSharesOfCounts(string options, string message) =>
        Cli.Run($"resample --interval exact {options}").AssertRefused(message);
}
