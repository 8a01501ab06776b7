using System.Text.Json;

namespace DiscreteRv.Tests;

public class BootstrapTests
{
    private const string All = "statistic=mean,median,variance,sd,p0,p99.9,p100,entropy,distinct,share";

    // Weldon's 26,306 throws of twelve dice, by the number of fives and sixes, as published by Pearson (1900).
    private static readonly Histogram Weldon = Typed.Histogram("0:185|1:1149|2:3265|3:5475|4:6114|5:5194|6:3067|7:1331|8:403|9:105|10:18");

    private readonly List<string> _notes = [];

    [Fact]
    public void WeldonsMeanHasItsKnownError()
    {
        BootstrapInterval mean = Assert.Single(Bootstrap.Intervals(new RandomStream(1), Weldon, "mean"));
        Assert.Equal(4.05223143, mean.Estimate, 5e-9);
        Assert.Equal(0.010124, mean.StandardError, 0.0003);
        Assert.Equal(0, mean.Bias, 0.0005);
        Assert.Equal(2 * 1.96 * 0.010124, mean.Upper - mean.Lower, 0.0015);
        Assert.Equal(10_000, mean.GetReplicates().Length);
    }

    [Fact]
    public void StatisticsAccelerationsAndIntervalsMatchSciPyOnExpandedData()
    {
        using var reference = JsonDocument.Parse(File.ReadAllText(Repository.File("tests/reference/bootstrap.json")));
        Assert.Equal(18, reference.RootElement.GetArrayLength());
        Assert.All(reference.RootElement.EnumerateArray(), row =>
        {
            var histogram = Histogram.FromWeights([.. Numbers(row.GetProperty("values")).Select(Show.Number)], Numbers(row.GetProperty("counts")));
            Statistic statistic = StatisticOf(histogram, $"statistic={row.GetProperty("statistic")}");
            Assert.Equal(row.GetProperty("estimate").GetDouble(), statistic.Estimate(), 1e-11);
            Assert.Equal(row.GetProperty("acceleration").GetDouble(), statistic.Jackknife().Acceleration, 1e-11);
            foreach (JsonProperty expected in row.GetProperty("intervals").EnumerateObject())
            {
                BootstrapInterval result = new IntervalRule(Enum.Parse<IntervalMethod>(expected.Name, ignoreCase: true), 0.8, new IntervalNotes())
                    .Summarize(new BootstrapDistribution("", statistic.Estimate(), Numbers(row.GetProperty("replicates")), statistic.Jackknife));
                double[] wanted = [.. Numbers(expected.Value), row.GetProperty("standard_error").GetDouble()];
                Assert.Equal(wanted, [result.Lower, result.Upper, result.StandardError], (a, b) => Math.Abs(a - b) < 1e-8);
            }
        });

        static double[] Numbers(JsonElement list) => [.. list.EnumerateArray().Select(item => item.GetDouble())];
    }

    [Theory]
    [InlineData("mean")]
    [InlineData("variance")]
    [InlineData("sd")]
    [InlineData("entropy")]
    [InlineData("share")]
    public void AccelerationFallsAsTheRootOfAHugeTotal(string name)
    {
        double moderate = StatisticOf(Typed.Histogram("1:7e6|2:2e6|9:1e6"), $"statistic={name}").Jackknife().Acceleration;
        double huge = StatisticOf(Typed.Histogram("1:7e16|2:2e16|9:1e16"), $"statistic={name}").Jackknife().Acceleration;
        Assert.Equal(1, huge * 1e5 / moderate, 1e-5);
    }

    [Theory]
    [InlineData("percentile", 0.95)]
    [InlineData("basic", 0.95)]
    [InlineData("bca", 0.95)]
    [InlineData("bca", 0.7)]
    public void IntervalsCoverAtAboutTheirRate(string method, double confidence)
    {
        var random = new RandomStream(3);
        BootstrapOptions options = Resampled.Options($"statistic=mean,variance replicates=199 interval={method}") with { Confidence = confidence };
        long[] counts = new long[3];
        (int means, int variances, int shifted) = (0, 0, 0);
        for (int round = 0; round < 1500; round++)
        {
            Multinomial.Fill(random, [0.5, 0.3, 0.2], 1000, counts);
            IReadOnlyList<BootstrapInterval> results = new BootstrapRun(options, random, RunContext.Silent).Intervals(DataGroup.Of(Histogram.FromCounts(["0", "1", "5"], counts)));
            (means, variances, shifted) = (means + Covers(results[0], 1.3), variances + Covers(results[1], 3.61), shifted + Covers(results[0], 1.3 * 1.05));
        }

        Frequencies.AssertRate(means, 1500, confidence);
        Frequencies.AssertRate(variances, 1500, confidence);
        Assert.False(Frequencies.Fit([shifted, 1500 - shifted], [confidence, 1 - confidence]));

        static int Covers(BootstrapInterval result, double truth) => result.Lower <= truth && truth <= result.Upper ? 1 : 0;
    }

    [Theory]
    [InlineData("5")]
    [InlineData("0.1")]
    public void CopiesOfOneValueGiveAPointAndANote(string value)
    {
        BootstrapInterval mean = Run($"{value}:20", "statistic=mean interval=bca")[0];
        Assert.Equal([value, value, value, "0", "0"], new[] { mean.Estimate, mean.Lower, mean.Upper, mean.Bias, mean.StandardError }.Select(Show.Number));
        Assert.Contains("single point", _notes[0], StringComparison.Ordinal);
    }

    [Fact]
    public void BcaFallsBackWhenEveryReplicateIsBelowTheEstimate()
    {
        string singles = string.Join('|', Enumerable.Range(0, 60));
        BootstrapInterval bca = Run(singles, "statistic=distinct interval=bca")[0];
        Assert.Contains("bca is undefined", _notes[0], StringComparison.Ordinal);
        Assert.Equal(Run(singles, "statistic=distinct")[0].ToString(), bca.ToString());
        Assert.Equal(-60 * Math.Pow(59.0 / 60, 60), bca.Bias, 0.15);
    }

    [Theory]
    [InlineData("1|2", "")]
    [InlineData("1:1e15|2:1|3:0", "")]
    [InlineData("1:4e18|2:4e18|3:1e18", "")]
    [InlineData("1e-200:5|3e-200:9", "")]
    [InlineData("1:0.999|2:0.001|3:1e-300", "size=2")]
    [InlineData("1:1e308|2:1e308", "size=100")]
    [InlineData("0:5|0-10:0|10-20:1", "bins")]
    public void AwkwardHistogramsGiveOrderedFiniteIntervals(string histogram, string options) =>
        Assert.All(Run(histogram, $"{All} interval=bca replicates=200 {options}"), row => Assert.True(row.Lower <= row.Upper && double.IsFinite(row.Bias + row.StandardError), row.ToString()));

    [Fact]
    public void ALargeOffsetCostsNoDigits() =>
        Assert.Equal([1e15 + 2, 1], Run("1000000000000001|1000000000000002|1000000000000003", "statistic=mean,variance").Select(row => row.Estimate));

    [Fact]
    public void SharesWithASizeActAsCounts() => Assert.Equal(
        Run("1:100|2:200|4:700", $"{All},p10,p30 replicates=50").Select(row => row.Estimate),
        Run("1:0.1|2:0.2|4:0.7", $"{All},p10,p30 replicates=50 size=1000").Select(row => row.Estimate),
        (a, b) => Math.Abs(a - b) < 1e-12);

    [Fact]
    public void RarefactionGivesTheExpectedRichness()
    {
        // Two of a, a, a, b are alike in three of the six pairs.
        BootstrapInterval distinct = Run("a:3|b:1", "statistic=distinct no-replace size=2")[0];
        Assert.Equal(1.5, distinct.Estimate + distinct.Bias, 0.02);
    }

    // The variances are those of the mixture of uniform laws, times 10/9 for ten observations.
    [Theory]
    [InlineData("[1,10):5|[0,1):5", "", 3, 29.0 / 3 * 10 / 9, 1, 8.2)]
    [InlineData("[0,1):5|[1,10):5", "density size=10", 5, 100.0 / 12 * 10 / 9, 5, 9)]
    [InlineData("0-4:5|5+:5", "max=9", 4.5, 8.25 * 10 / 9, 4, 8)]
    public void BinsAreUniformInside(string histogram, string options, double mean, double variance, double median, double p90) => Assert.Equal(
        [mean, variance, median, p90], Run(histogram, $"bins statistic=mean,variance,median,p90 {options}").Select(row => row.Estimate), (a, b) => Math.Abs(a - b) < 1e-12);

    [Fact]
    public void TextValuesHaveEntropyRichnessAndShares() => Assert.Equal(
        [("entropy", 1.5), ("distinct", 3), ("share:a", 0.5), ("share:b", 0.25), ("share:c", 0), ("share:d", 0.25)],
        Run("a:2|b|c:0|d", "statistic=Entropy,distinct,share").Select(row => (row.Statistic, Math.Round(row.Estimate, 12))));

    [Theory]
    [InlineData("1,5|2,5", "", 2)]
    [InlineData("1.500|2.500", "", 2)]
    [InlineData("1.500|2.500", "decimal=comma", 2000)]
    [InlineData("$1,500.00|$2,500", "", 2000)]
    public void ValuesShareOneDecimalMark(string histogram, string options, double mean) => Assert.Equal(mean, Run(histogram, $"statistic=mean {options}")[0].Estimate);

    [Theory]
    [InlineData("1|cat", "statistic=mean", "\"cat\" is not a finite number; for text")]
    [InlineData("0-4|5-9", "statistic=p50", "add --bins")]
    [InlineData("1,500|2,500", "statistic=mean", "--decimal")]
    [InlineData("1,5|2.5", "statistic=mean", "one way")]
    [InlineData("7", "statistic=sd", "at least 2")]
    [InlineData("-1e300|1e300", "statistic=variance", "passes 1.8e308")]
    [InlineData("a|b", "statistic=share replicates=6e7", "100,000,000 values")]
    public void UnsuitableDataIsRefused(string histogram, string options, string message) =>
        Assert.Contains(message, Assert.Throws<DiscreteRvException>(() => Run(histogram, options)).InFlags(), StringComparison.Ordinal);

    [Fact]
    public void ACustomStatisticRunsOnTheCallingThreadAndMatchesItsBuiltInTwin()
    {
        var threads = new HashSet<int>();
        var custom = SampleStatistic.Custom("own", histogram =>
        {
            threads.Add(Environment.CurrentManagedThreadId);
            return histogram.Counts.ToArray().Select((count, value) => count * value).Sum() / histogram.Total;
        });
        var options = new BootstrapOptions([SampleStatistic.Mean, custom]) { Method = IntervalMethod.Bca, Replicates = new() { Count = 3000 } };
        IReadOnlyList<BootstrapInterval> results = new BootstrapRun(options, new RandomStream(1), new RunContext { Threads = 3 }).Intervals(DataGroup.Of(Weldon));
        Assert.Equal([Environment.CurrentManagedThreadId], threads);
        Assert.Equal(results[0].Lower, results[1].Lower, 1e-10);
        Assert.Equal(results[0].Upper, results[1].Upper, 1e-10);
    }

    [Fact]
    public void ACustomStatisticMustBeFinite() =>
        Assert.Contains("gave NaN", Assert.Throws<DiscreteRvException>(() => Bootstrap.Interval(new RandomStream(1), Weldon, _ => double.NaN)).InFlags(), StringComparison.Ordinal);

    [Fact]
    public void SeededIntervalsArePinned() => Assert.Equal(
        [4.031706962465246, 1.629590677048627, 2.743913827207181],
        Bootstrap.Intervals(new RandomStream(42), Weldon, "mean,sd,entropy", 999, IntervalMethod.Bca).Select(row => row.Lower));

    [Fact]
    public void EqualIntervalsAreEqual()
    {
        BootstrapInterval interval = Run("1:5|2:7", "statistic=mean replicates=50")[0];
        BootstrapInterval twin = Run("1:5|2:7", "statistic=mean replicates=50")[0];
        var rebuilt = new BootstrapInterval("mean", twin.Estimate, twin.Bias, twin.StandardError, twin.Lower, twin.Upper);
        Assert.Single(new HashSet<BootstrapInterval> { interval, twin, rebuilt });
        Assert.NotEqual(interval, twin with { Lower = 0 });
    }

    private static Statistic StatisticOf(Histogram histogram, string options) =>
        Resampled.Options(options).Statistics[0].On(new Observations(Resampled.Sampler(histogram, options), RunContext.Silent), ShareCell.Of(histogram)).First();

    private IReadOnlyList<BootstrapInterval> Run(string histogram, string options) => Resampled.Intervals(histogram, options, _notes);
}
