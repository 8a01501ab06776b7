namespace DiscreteRv.Tests;

/// <summary>A small part of the calibration task: an interval covers the truth, or its run has a note.</summary>
public class CoverageTests
{
    private const int Runs = 300;

    // A true rate of 7% passes 15% less than once in 100,000 seeds.
    private const double MostMissedInSilence = 0.15;

    [Theory]
    [InlineData("mean", 10, 4)]
    [InlineData("mean", 200, 4)]
    [InlineData("variance", 15, 4)]
    [InlineData("p99", 40, 9)]
    public void AnIntervalCoversOrSaysThatItMayNot(string statistic, int size, double truth) =>
        Assert.InRange(Rates(new Poisson(4), statistic, size, truth).MissedInSilence, 0, MostMissedInSilence);

    [Fact]
    public void TheCheckCatchesAWrongTruth() => Assert.True(Rates(new Poisson(4), "mean", 200, 4.3).MissedInSilence > MostMissedInSilence);

    [Fact]
    public void TheEntropyOfASmallSampleMissesAndAlwaysSaysSo()
    {
        // SciPy: poisson(20).entropy() / log(2).
        (double missed, double missedInSilence) = Rates(new Poisson(20), "entropy", 100, 4.2019);
        Assert.True(missed > 0.8);
        Assert.Equal(0, missedInSilence);
    }

    [Fact]
    public void TwoSamplesFromOneDistributionDifferAtTheStatedRate()
    {
        var random = new RandomStream(5);
        var law = new Poisson(4);
        int missed = Enumerable.Range(0, 1500)
            .Select(_ => Bootstrap.Differences(random, Sample(law, 100, random), Sample(law, 100, random), [SampleStatistic.Mean], 199, confidence: 0.8)[0])
            .Count(row => row.Lower > 0 || row.Upper < 0);
        Frequencies.AssertRate(missed, 1500, 0.21);
        Assert.False(Frequencies.Fit([missed, 1500 - missed], [0.3, 0.7]));
    }

    [Theory]
    [InlineData("a:50|b:0", "share", "use --interval exact")]
    [InlineData("1:5000|2:900|900:2", "mean", "a few extreme observations")]
    [InlineData("1:500|2:400|3:1|4:1|5:1", "distinct", "the bias is large beside the standard error")]
    [InlineData("1:90|2:9|3:1", "p99", "beyond the percentile")]
    public void ANoteGivesTheCause(string histogram, string statistic, string cause)
    {
        var notes = new List<string>();
        Resampled.Intervals(histogram, $"statistic={statistic} replicates=999", notes);
        Assert.Contains(notes, note => note.Contains(cause, StringComparison.Ordinal));
    }

    [Fact]
    public void SumsOfUnequalSamplesNameThePoissonOption() =>
        Assert.Contains("add --poisson", Cli.Run("resample --items 1=500,2=300 --versus 1=400,2=500 --statistic sum --replicates 99").Errors);

    [Fact]
    public void AGoodSampleHasNoNote()
    {
        string file = Repository.File("examples/releases.csv");
        Assert.Empty(Cli.Run("resample --between version --statistic mean,sd,median,p99 --replicates 2000 --seed 1", "", file).Errors);
    }

    private static Histogram Sample(DiscreteDistribution law, int size, RandomStream random) =>
        Histogram.FromObservations(Enumerable.Range(0, size).Select(_ => Show.Number(law.Sample(random))));

    private static (double Missed, double MissedInSilence) Rates(DiscreteDistribution law, string statistic, int size, double truth)
    {
        var random = new RandomStream(7);
        BootstrapOptions options = Resampled.Options($"statistic={statistic} replicates=299");
        double missed = 0, missedInSilence = 0;
        for (int run = 0; run < Runs; run++)
        {
            bool warned = false;
            var bootstrap = new BootstrapRun(options, random, new RunContext { Note = _ => warned = true });
            BootstrapInterval interval = bootstrap.Intervals(DataGroup.Of(Sample(law, size, random)))[0];
            if (truth < interval.Lower || truth > interval.Upper)
            {
                missed++;
                missedInSilence += warned ? 0 : 1;
            }
        }

        return (missed / Runs, missedInSilence / Runs);
    }
}
