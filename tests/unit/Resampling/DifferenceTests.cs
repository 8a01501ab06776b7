namespace DiscreteRv.Tests;

// The expected values are printed by tests/reference/differences.py.
public class DifferenceTests
{
    private const string Groups = "site,host,v,count\nx,a,1,30\nx,a,2,25\nx,b,1,10\nx,b,4,50\nx,c,3,70\nx,c,9,5\ny,a,1,40\n";
    private const string ByHost = "resample --value v --statistic mean --replicates 200 --seed 1 --between host";

    private static readonly Histogram First = Typed.Histogram("1:30|2:25|3:12|5:8|9:4|20:1");
    private static readonly Histogram Second = Typed.Histogram("1:10|2:22|4:15|8:9|30:4");

    // Each tolerance is over five standard errors of an end, and under half of the gap between two kinds of interval.
    [Theory]
    [InlineData(false, IntervalMethod.Percentile, 0.717, 4.454, 0.1)]
    [InlineData(false, IntervalMethod.Basic, 0.446, 4.183, 0.1)]
    [InlineData(false, IntervalMethod.Bca, 0.929, 4.838, 0.1)]
    [InlineData(true, IntervalMethod.Percentile, 1.245, 2.857, 0.04)]
    [InlineData(true, IntervalMethod.Basic, 0.992, 2.604, 0.04)]
    [InlineData(true, IntervalMethod.Bca, 1.284, 2.941, 0.04)]
    public void IntervalsMatchSciPy(bool isRatio, IntervalMethod method, double lower, double upper, double tolerance)
    {
        const int Replicates = 80_000;
        BootstrapDifference result = Assert.Single(isRatio
            ? Bootstrap.Ratios(new RandomStream(1), First, Second, [SampleStatistic.Mean], Replicates, method)
            : Bootstrap.Differences(new RandomStream(1), First, Second, [SampleStatistic.Mean], Replicates, method));
        Assert.Equal(212.0 / 80, result.First, 1e-12);
        Assert.Equal(306.0 / 60, result.Second, 1e-12);
        Assert.Equal(isRatio ? 5.1 / 2.65 : 2.45, result.Estimate, 1e-12);
        Assert.Equal(isRatio ? 0.414 : 0.956, result.StandardError, 0.015);
        Assert.Equal(lower, result.Lower, tolerance);
        Assert.Equal(upper, result.Upper, tolerance);
    }

    [Theory]
    [InlineData("mean", 0.05119107981788627)]
    [InlineData("sum", 0.04264459843548516)]
    [InlineData("variance", 0.06967937507282856)]
    [InlineData("sd", 0.034003635225808036)]
    [InlineData("entropy", -0.016605860732962188)]
    [InlineData("share", 0.0072691045363124035)]
    public void TheAccelerationIsThatOfTheFullJackknife(string name, double expected)
    {
        Assert.Equal(expected, Of(Second).Minus(Of(First)).Jackknife().Acceleration, 1e-12);

        BootstrapDistribution Of(Histogram sample)
        {
            var data = new Observations(Resampled.Sampler(sample, "replicates=2"), RunContext.Silent);
            return BootstrapDistribution.Of([.. SampleStatistic.Parse(name).On(data, ShareCell.Of(data.Histogram).Take(1))], IntervalMethod.Bca, new RandomStream(1))[0];
        }
    }

    [Fact]
    public void TheCostDoesNotGrowWithTheCounts()
    {
        Histogram huge = Typed.Histogram("0:5e15|1:5e15");
        BootstrapDifference result = Bootstrap.Differences(new RandomStream(1), huge, huge, [SampleStatistic.Mean])[0];
        Assert.Equal(1, result.StandardError / Math.Sqrt(2 * 0.25 / 1e16), 0.04);
    }

    [Fact]
    public void SharesMatchByValueAndAnAbsentOneIsZero()
    {
        Histogram one = Typed.Histogram("a:30|b:10"), other = Typed.Histogram("c:5|a:15");
        var rows = Bootstrap.Differences(new RandomStream(1), one, other, [SampleStatistic.Share], 50);
        Assert.Equal(
            [("share:a", 0.75, 0.75), ("share:b", 0.25, 0), ("share:c", 0, 0.25)],
            rows.Select(row => (row.Statistic, row.First, row.Second)));
    }

    [Fact]
    public void ARatioToNothingIsLeftOutOrUnbounded()
    {
        Cli run = Cli.Run("resample --items a=40,b=1 --versus a=30,b=9,c=4 --statistic share --ratio --interval bca --seed 1");
        Assert.Matches(@"^share:b,[^,]+,[^,]+,[^,]+,inf,inf,[\d.]+,inf$", run.Lines[^1]);
        Assert.Contains("\"share:c\": it is 0 in the first sample", run.Errors);
        Assert.Contains("\"share:b\": some replicates divide by 0", run.Errors);
        Cli.Run("resample --items 0=40 --versus 1=3 --statistic mean --ratio").AssertRefused("is 0 in the first sample");
    }

    [Fact]
    public void EachLaterGroupIsComparedAsIfTheTwoWereAlone()
    {
        string onlyX = Groups[..Groups.IndexOf("y,", StringComparison.Ordinal)];
        string[] lines = Cli.Run(ByHost, onlyX).Lines;
        string[] alone = Cli.Run("resample --items 1=30,2=25 --versus 3=70,9=5 --statistic mean --replicates 200 --seed 1").Lines;
        Assert.Equal("group,statistic,first,second,estimate,bias,standard_error,lower,upper", lines[0]);
        Assert.StartsWith("b,mean,", lines[1]);
        Assert.Equal(["group," + alone[0], "c," + alone[1]], [lines[0], lines[2]]);
    }

    [Fact]
    public void AGroupWithNoOtherIsNamedAndHidesNothing()
    {
        Cli run = Cli.Run(ByHost + " --by site", Groups);
        Assert.Equal(["site,host", "x,b", "x,c"], run.Lines.Select(line => string.Join(',', line.Split(',')[..2])));
        Assert.Contains("\"y\", \"a\": --between finds no other group", run.Errors);
        Assert.NotEqual(0, run.Status);
    }

    [Fact]
    public void SeededDifferencesArePinnedOnAnyThreads() => Assert.All([1, 3], threads => Assert.Equal(
        "mean,1.8305084745762712,2.8,0.9694915254237286,0.0007220338983059404,0.11002924811828779,0.7516610169491527,1.1816642683186558",
        Cli.Run($"resample --items 1=300,2=250,7=40 --versus 1=100,4=150 --statistic mean --interval bca --seed 1 --threads {threads}").Lines[1]));

    [Theory]
    [InlineData("--versus 1=2", "--versus needs --statistic")]
    [InlineData("--statistic mean --ratio", "--ratio needs --versus or --between")]
    [InlineData("--statistic mean --versus 1=2 --between g", "--versus cannot be used with --between")]
    [InlineData("--statistic share --versus 1=2 --interval exact", "exact cannot be used with --versus")]
    [InlineData("--statistic mean --versus cat=2", "the second sample: --statistic mean needs numbers")]
    public void WhatCannotBeComparedIsRefused(string options, string message) =>
        Cli.Run($"resample --items 1=5,2=5 {options}").AssertRefused(message);

    [Fact]
    public void ThePictureSaysWhetherTheIntervalHoldsNoChange()
    {
        string same = Cli.Run("resample --items 1=50,2=50 --versus 1=50,2=50 --statistic mean --seed 1 --plot").Ok();
        string more = Cli.Run("resample --items 1=500,2=50 --versus 1=50,2=500 --statistic mean --ratio --seed 1 --plot").Ok();
        Assert.Matches(@"(?s)difference in mean.*includes 0.*equal", same);
        Assert.Matches(@"(?s)ratio of mean.*excludes 1", more);
    }
}
