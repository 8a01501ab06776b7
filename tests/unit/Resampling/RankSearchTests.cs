namespace DiscreteRv.Tests;

/// <summary>A quantile that is drawn alone has the distribution that it has over all possible replicates.</summary>
public class RankSearchTests
{
    private const int Replicates = 30_000;

    private static readonly double[] Observations = [0, 0, 10, 30, 30];

    [Theory]
    [InlineData("p0", 0)]
    [InlineData("median", 0.5)]
    [InlineData("p62.5", 0.625)]
    [InlineData("p100", 1)]
    public void OfPoints(string statistic, double level) => AssertDistribution("30:2|20:0|0:2|10:1|40:0", statistic, "", sorted =>
    {
        double rank = level * 4;
        return (sorted[(int)Math.Floor(rank)] + sorted[(int)Math.Ceiling(rank)]) / 2;
    });

    // Each observation stands for a bin 6 wide. Two of the five are at or below the quantile.
    [Fact]
    public void OfBins() => AssertDistribution("[30,36):2|[0,6):2|[10,16):1|36+:0", "p40", "bins", sorted =>
        sorted[1] + (6.0 * (2 - sorted.Count(value => value < sorted[1])) / sorted.Count(value => value == sorted[1])));

    [Fact]
    public void ItIsPinnedAndDoesNotDependOnTheOtherStatistics()
    {
        const string Command = "resample --between version --seed 1 --replicates 500 --statistic";
        string file = Repository.File("examples/releases.csv");
        Assert.Equal("v2,p99,42,48,6,0.3427399999999823,1.2244150754355818,4.0099999999997635,9", Cli.Run($"{Command} p99", "", file).Lines[1]);
        Assert.Equal(Cli.Run($"{Command} p99", "", file).Lines[1], Cli.Run($"{Command} median,mean,p99", "", file).Lines[3]);
    }

    private static void AssertDistribution(string histogram, string statistic, string options, Func<double[], double> ofSorted)
    {
        IEnumerable<double[]> samples = [[]];
        for (int draw = 0; draw < Observations.Length; draw++)
        {
            samples = samples.SelectMany(_ => Observations, (sample, next) => sample.Append(next).Order().ToArray());
        }

        ILookup<double, double[]> exact = samples.ToLookup(sample => Math.Round(ofSorted(sample), 9));
        var sampler = new Resampler(
            Resampled.Data(Typed.Histogram(histogram), options), new ReplicateOptions { Count = Replicates, DrawsQuantilesAlone = true });
        Statistic[] statistics = [.. SampleStatistic.Parse(statistic).On(new Observations(sampler, RunContext.Silent), [])];
        ILookup<double, double> drawn = new Measurer(sampler, RunContext.Silent).Measure(statistics, new RandomStream(1))[0]
            .ToLookup(value => Math.Round(value, 9));

        long[] counts = [.. exact.Select(outcome => drawn[outcome.Key].LongCount())];
        double[] weights = [.. exact.Select(outcome => (double)outcome.Count())];
        Assert.Equal(Replicates, counts.Sum());
        Frequencies.AssertFit(counts, weights);

        weights[Array.IndexOf(weights, weights.Max())] *= 1.3;
        Assert.False(Frequencies.Fit(counts, weights));
    }
}
