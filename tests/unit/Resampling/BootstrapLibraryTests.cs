namespace DiscreteRv.Tests;

public class BootstrapLibraryTests
{
    private static readonly Histogram Sample = Typed.Histogram("1:50|2:30|5:20");
    private static readonly SampleStatistic[] Mean = [SampleStatistic.Mean];

    [Fact]
    public void TypedStatisticsAreTheNamedOnes() => Assert.Equal(
        Bootstrap.Intervals(new RandomStream(1), Sample, "sum,median,p99.9,p5", 50),
        Bootstrap.Intervals(
            new RandomStream(1),
            Sample,
            [SampleStatistic.Sum, SampleStatistic.Median, SampleStatistic.Percentile(99.9), SampleStatistic.Percentile(5)],
            50));

    [Fact]
    public void NullsAreRefusedByName()
    {
        var random = new RandomStream(1);
        Assert.Throws<ArgumentNullException>("random", () => Bootstrap.Intervals(null!, Sample, "mean"));
        Assert.Throws<ArgumentNullException>("histogram", () => Bootstrap.Intervals(random, null!, Mean));
        Assert.Throws<ArgumentNullException>("statistics", () => Bootstrap.Intervals(random, Sample, (string)null!));
        Assert.Throws<ArgumentNullException>("statistics", () => Bootstrap.Ratios(random, Sample, Sample, [null!]));
        Assert.Throws<ArgumentNullException>("statistic", () => Bootstrap.Interval(random, Sample, null!));
        Assert.Throws<ArgumentNullException>("second", () => Bootstrap.Differences(random, Sample, null!, Mean));
        Assert.Throws<ArgumentNullException>("sizes", () => Bootstrap.Rarefy(random, Sample, Mean, null!));
        Assert.Throws<ArgumentNullException>("histogram", () => HistogramStatistics.Describe(null!));
        Assert.Throws<ArgumentNullException>("random", () => Urn.Fill(null!, [1], 1, new long[1]));
    }

    [Fact]
    public void ErrorsNameTheParameter()
    {
        var error = Assert.Throws<DiscreteRvException>(() => Bootstrap.Intervals(new RandomStream(1), Sample, Mean, confidence: 95));
        Assert.StartsWith("confidence must be", error.Message);
        Assert.Throws<ArgumentOutOfRangeException>("percent", () => SampleStatistic.Percentile(101));
    }

    [Fact]
    public void ACustomStatisticMayKeepItsHistograms()
    {
        var kept = new List<Histogram>();
        BootstrapInterval result = Bootstrap.Interval(new RandomStream(1), Sample, Keep, replicates: 20);
        Assert.Equal(result.GetReplicates(), kept.Skip(1).Select(histogram => (double)histogram.Counts[0]).Order());

        double Keep(Histogram histogram)
        {
            kept.Add(histogram);
            return histogram.Counts[0];
        }
    }
}
