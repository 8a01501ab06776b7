using System.Text.Json;
using static DiscreteRv.Tests.Given;

namespace DiscreteRv.Tests;

/// <summary>Fitting and ranking distributions. References are from tests/reference/fitting.py.</summary>
public class RankingTests
{
    private const string Claims = "0=120,1=18,2=27,3=20,4=10,5=5";
    private const string Spread = "0=70,1=38,2=17,3=10,4=9,5=3,6=2,7=1";
    private const string Ranks = "1=70,2=38,3=17,4=10,5=9,6=3,7=2,8=1";
    private const string Litters = "0=30,1=28,2=25,3=18,4=12,5=6,6=3";
    private const string Visits = "0=200,1=20,2=28,3=30,4=27,5=22,6=17,7=12,8=9,9=6,10=4,11=3,12=2,13=1,14=1";

    private static readonly Histogram ClaimCounts = Counts(120, 18, 27, 20, 10, 5);

    /// <summary>After the log-likelihood come each fitted parameter's estimate and standard error.</summary>
    [Theory]
    [InlineData(Claims, "poisson", -310.24554693, 0.985, 0.0701783)]
    [InlineData(Claims, "zero-inflated-poisson", -256.14643411, 2.185724, 0.183116, 0.54934842, 0.0404023)]
    [InlineData(Claims, "poisson --zero-inflation 0.4", -262.31436079, 1.9476903, 0.170223)]
    [InlineData(Claims, "zero-inflated-binomial --trials 8", -254.31902706, 0.28732932, 0.0196937, 0.57148473, 0.03772)]
    [InlineData(Spread, "negative-binomial", -222.4371536, 1.0245924, 0.275907, 0.4718886, 0.0725859)]
    [InlineData(Spread, "negative-binomial --mean 1", -223.19331757, 0.99675679, 0.265014)]
    [InlineData(Visits, "zero-inflated-negative-binomial", -681.59918975, 4.7755158, 1.33697, 0.52648738, 0.0679107, 0.50021109, 0.0276559)]
    [InlineData(Litters, "beta-binomial --trials 6", -214.50389988, 0.3116696, 0.0241881, 0.20056602, 0.0389126)]
    [InlineData(Litters, "normal", -230.75907819, 1.8688525, 0.145224, 1.6040462, 0.102689)]
    [InlineData(Ranks, "zipf", -244.07357414, 2.0059459, 0.0873875)]
    [InlineData(Ranks, "zipf --min 3 --outside skip", -67.145869764, 3.2727391, 0.361078)]
    [InlineData("0=120,1=18,2=27,3=20,4=10,5+=5", "poisson", -309.37168149, 0.98965127, 0.0705302)]
    public void FitsMatchTheReferences(string data, string law, double logLikelihood, params double[] estimatesAndErrors)
    {
        JsonElement[] fitted = Array.FindAll(Rows($"--items {data} --dist {law} --simulate 1"), HasStandardError);
        Assert.Equal(estimatesAndErrors.Length / 2, fitted.Length);
        for (int i = 0; i < fitted.Length; i++)
        {
            AssertDigits(estimatesAndErrors[2 * i], fitted[i].Number("estimate"), 1e-6);
            AssertDigits(estimatesAndErrors[(2 * i) + 1], fitted[i].Number("standard_error"), 1e-4);
            AssertDigits(logLikelihood, fitted[i].Number("log_likelihood"));
            AssertDigits((2 * fitted.Length) - (2 * logLikelihood), fitted[i].Number("aic"));
        }
    }

    // The zeros are then all extra, and the rest is the same truncated Poisson distribution as in the zero-inflated fit.
    [Fact]
    public void ZerosAreNotOutsideTheRangeOfAZeroInflatedLaw()
    {
        JsonElement[] rows = Rows($"--items {Claims} --dist zero-inflated-poisson --min 1");
        AssertDigits(2.185724, rows[0].Number("estimate"), 1e-6);
        AssertDigits(0.6, rows[^1].Number("estimate"));
    }

    [Fact]
    public void TheTrialsOfABetaBinomialAreFittedAndCounted()
    {
        JsonElement trials = Rows($"--items {Litters} --dist beta-binomial")[0];
        Assert.Equal(("trials", 6), (trials.Text("parameter"), trials.Number("estimate")));
        AssertDigits(6 + (2 * 214.50389988), trials.Number("aic"));
    }

    [Fact]
    public void RowsComeBestFirstWithNoNoteForTheLawsThatNobodyNamed()
    {
        Cli run = Cli.Run($"fit --items {Visits} --seed 1 --format csv");
        Assert.Equal("law,parameter,estimate,standard_error,log_likelihood,aic,p_value", run.Lines[0]);
        Assert.StartsWith("zero-inflated negative-binomial,successes,4.7755", run.Lines[1], StringComparison.Ordinal);
        double[] scores = [.. Rows($"--items {Visits}").Select(row => row.Number("aic"))];
        Assert.Equal(scores.Order(), scores);
        Assert.Empty(run.Errors);
    }

    [Theory]
    [InlineData("poisson --mean 3.5")]
    [InlineData("binomial --trials 9 --probability 0.6")]
    [InlineData("beta-binomial --trials 8 --probability 0.5 --correlation 0.6")]
    [InlineData("zipf --exponent 2.2")]
    [InlineData("logarithmic --probability 0.95")]
    [InlineData("normal --mean -40 --sigma 3")]
    [InlineData("uniform --min 3 --max 12")]
    [InlineData("benford")]
    public void TheLawThatMadeTheDataIsAsGoodAsAny(string law)
    {
        string counts = Cli.Run($"sample --dist {law} -n 20000 --counts --seed 1").Ok();
        JsonElement[] rows = Rows("", counts);
        JsonElement truth = rows.First(row => row.Text("law") == law.Split(' ')[0]);
        Assert.InRange(truth.Number("aic") - rows[0].Number("aic"), 0, 6);
        Assert.InRange(truth.Number("p_value"), 1e-3, 1);
    }

    [Theory]
    [InlineData("0=30,1=140,2=270,3=300,4=180,5=70,6=10", "negative-binomial", "successes", "no peak")]
    [InlineData("0=3,1=14,2=27,3=30,4=18", "zero-inflated-poisson", "zero-inflation", "edge of its range")]
    [InlineData("1=5,2=40,3=45,4=6", "beta-binomial --trials 5", "correlation", "edge of its range")]
    [InlineData("0=20", "poisson", "mean", "edge of its range")]
    public void AParameterAtAnEdgeHasNoStandardErrorAndTheReportSaysWhy(string data, string law, string parameter, string reason)
    {
        Assert.False(HasStandardError(Rows($"--items {data} --dist {law}").Single(row => row.Text("parameter") == parameter)));
        Assert.Contains(reason, Cli.Run($"fit --items {data} --dist {law}").Ok(), StringComparison.Ordinal);
    }

    [Fact]
    public void ALawThatDoesNotSuitIsLeftOutWithItsReason()
    {
        Cli run = Cli.Run($"fit --items {Claims} --dist zipf,poisson,dice --format csv");
        Assert.StartsWith("poisson,mean,0.985,", Assert.Single(run.Lines[1..]), StringComparison.Ordinal);
        Assert.Contains("left out zipf: it never gives 0", run.Errors, StringComparison.Ordinal);
        Assert.Contains("left out dice", run.Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Claims, "zero-inflated-poisson,poisson", "The best is zero-inflated poisson", 0.985)]
    [InlineData(Claims, "poisson", "Even the best, poisson, is rejected", 0.985)]
    [InlineData(Spread, "geometric", "The best is geometric", 172.0 / 150)]
    [InlineData("0=109,1=65,2=22,3=3,4=1", "negative-binomial", "The best is negative-binomial", 0.61)]
    public void TheReportEndsWithACommandThatDrawsFromTheBest(string data, string laws, string verdict, double mean)
    {
        Cli run = Cli.Run($"fit --items {data} --dist {laws} --seed 1");
        Assert.Contains(verdict, run.Ok(), StringComparison.Ordinal);
        Assert.StartsWith("  discreterv sample --dist ", run.Lines[^1], StringComparison.Ordinal);
        string law = run.Lines[^1]["  discreterv sample ".Length..];
        AssertDigits(mean, Report.Of($"describe {law}").Number("mean"), 1e-4);
    }

    [Fact]
    public void EachGroupIsRankedAndOneThatCannotBeIsNamed()
    {
        Cli run = Cli.Run("fit --by site --dist poisson --format csv", "site,k,count\na,1,5\na,3,5\nb,0.5,4\nc,4,9\n");
        Assert.Equal(["group,law,parameter,estimate", "a,poisson,mean,2", "c,poisson,mean,4"], run.Lines.Select(FirstFields));
        Assert.Contains("\"b\"", run.Errors, StringComparison.Ordinal);

        static string FirstFields(string line) => string.Join(',', line.Split(',')[..4]);
    }

    [Theory]
    [InlineData("--items a=3,b=4", "whole number")]
    [InlineData("--items 1=0.5,2=0.5", "whole counts")]
    [InlineData("--items 0=3,1=4 --dist zipf", "never gives 0")]
    [InlineData("--items 0=3,1=4 --dist zipf,pareto", "no distribution suits")]
    [InlineData("--items 0=3,1=4 --dist poison", "poisson")]
    [InlineData("--items 0=3,1=4 --dist poisson,normal --trials 3", "--trials")]
    [InlineData("--items 0=3,1=4 --min 1", "--outside skip")]
    public void WhatCannotBeFittedSaysWhy(string flags, string phrase) => Cli.Run($"fit {flags}").AssertRefused(phrase);

    [Fact]
    public void ThePictureHasTheLeadingLawsOverTheData()
    {
        FitRanking ranking = DistributionFitter.Rank(ClaimCounts, null, new() { Test = new() { Simulate = 1 } });
        Bars bars = FitChart.Of(ranking.Fits).Arrange(40);
        Assert.Equal(ranking.Fits.Take(3).Select(fit => fit.Law), bars.Series);
        Assert.Equal([120, 18, 27, 20, 10, 5], bars.Items.Select(bar => bar.Value));
        Assert.Equal(("5+", true), (bars.Items[^1].Label, bars.Items[^1].IsTail));
        Assert.All([0, 1, 2], law => AssertDigits(200, bars.Items.Sum(bar => bar.Expectations[law])));
    }

    [Fact]
    public void OddDataGetsARankingAndAPictureOrARefusal()
    {
        string[] labels = ["0", "1", "2", "3", "5", "-1", "7-9", "10+", "<=-2", "100"];
        long[] sizes = [0, 1, 3, 40, 1_000_000];
        var random = new RandomStream(4);
        int ranked = 0;
        for (int run = 0; run < 12; run++)
        {
            IEnumerable<string> rows = labels.Where(_ => random.NextDouble() < 0.3).Select(label => $"{label},{sizes[random.NextUInt64(5)]}\n");
            Cli fit = Cli.Run("fit --simulate 1 --seed 1 --plot", $"value,count\n{string.Concat(rows)}");
            Assert.DoesNotContain("internal error", fit.Errors, StringComparison.Ordinal);
            Assert.DoesNotContain("NaN", fit.Output, StringComparison.Ordinal);
            ranked += fit.Status == 0 ? 1 : 0;
        }

        Assert.InRange(ranked, 8, 12);
    }

    [Fact]
    public void TheLibraryFitsWithFixedParametersAndRanks()
    {
        var options = new FitOptions { Fixed = new Dictionary<string, double> { ["trials"] = 8 }, ZeroInflated = true };
        FittedDistribution fit = DistributionFitter.Fit(ClaimCounts, DistributionFamily.Binomial, options, new RandomStream(1));
        Assert.Equal("zero-inflated binomial", fit.Law);
        Assert.Equal(["probability", "zero-inflation"], fit.StandardErrors.Keys);
        AssertDigits(0.6, fit.Distribution.Pmf(0));

        FitRanking ranking = DistributionFitter.Rank(ClaimCounts, [DistributionFamily.Zipf, DistributionFamily.Poisson]);
        Assert.Equal(("poisson", "zipf"), (ranking.Best.Law, Assert.Single(ranking.LeftOut).Law));
    }

    [Fact]
    public void EveryNamedLawHasATypedName() => Assert.Equal(
        LawCatalog.Names.Order(), Enum.GetNames<DistributionFamily>().Select(name => LawModel.SplitName(name).Law).Order());

    private static JsonElement[] Rows(string flags, string input = "") => [.. Report.Of($"fit {flags} --seed 1", input).EnumerateArray()];

    private static bool HasStandardError(JsonElement row) => row.GetProperty("standard_error").ValueKind == JsonValueKind.Number;
}
