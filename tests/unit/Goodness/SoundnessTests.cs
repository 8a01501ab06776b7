using System.Text.Json;
using static DiscreteRv.Tests.Given;

namespace DiscreteRv.Tests;

/// <summary>Inputs on which a careless test gives a wrong p-value. References are from tests/reference/groups.R.</summary>
public class SoundnessTests
{
    private const string Tallies = "1500,1000,990,1010,1005,995,1020,980,1001,400";

    [Fact]
    public void ADieThatShowsOnlyTwoFacesIsRejectedWithoutMerging()
    {
        JsonElement report = Report.Of("test --items 3=15,4=15 --dist uniform --min 1 --max 6 --min-expected 0");
        Assert.Equal((60, 5), (Math.Round(report.Number("statistic"), 9), report.Number("df")));
        AssertDigits(1.21546e-11, report.Number("p_value"), 1e-5);
    }

    [Theory]
    [InlineData("poisson --mean 4")]
    [InlineData("uniform --min 0 --max 99")]
    [InlineData("binomial --trials 40 --probability 0.2")]
    public void TheCellsOfALawDoNotDependOnWhereTheDataEnds(string law) => Assert.Equal(
        Report.Of($"test --items 3=5,4=5 --dist {law} --min-expected 0").Labels(),
        Report.Of($"test --items 0=1,4=8,30=1 --dist {law} --min-expected 0").Labels());

    [Fact]
    public void AFlatLawKeepsACellForEachValue() =>
        Assert.Equal(100, Test("3:5,4:5", "--dist uniform --min 0 --max 99 --min-expected 0").Cells.Count);

    [Fact]
    public void AFitThatLeavesNoDegreesOfFreedomIsSimulated()
    {
        GoodnessResult result = Test(HorseKicks, "--dist negative-binomial");
        Assert.Equal(PValueKind.Simulated, result.PValueKind);
        Assert.InRange(result.PValue, 0.5, 1);
        Assert.Contains("successes", result.Parameters.Keys);
    }

    [Theory]
    [InlineData("109,65,22,3,1", "--dist poisson", "asymptotic")]
    [InlineData("1,1,2,3,4,4,4,3,2,0,1", "--dist normal", "simulated")]
    [InlineData("2,2,6", "--test exact", "exact")]
    [InlineData("9,5,4,2", "--test ks", "exact")]
    [InlineData("9000,10", "--test ks", "bound")]
    [InlineData("30,20", "--simulate 99", "simulated")]
    [InlineData("30,20", "--expected 1,0", "exact")]
    public void AResultSaysHowItsPValueWasFound(string data, string flags, string method) =>
        Assert.Equal(method, Test(data, flags).PValueMethod);

    [Fact]
    public void OnlyJsonHasTheMethodOfThePValue()
    {
        Assert.Equal("asymptotic", Report.Of("test --items a=30,b=20").Text("p_value_method"));
        Assert.DoesNotContain("method", Cli.Run("test --items a=30,b=20 --format csv").Ok(), StringComparison.Ordinal);
    }

    // Two in ten of one side has p = 0.0496 by G, and 0.109 in truth.
    [Fact]
    public void ARejectionThatSmallCountsDoNotBearOutIsDoubted()
    {
        Assert.Contains("simulation gives about 0.1", Assert.Single(Test("8,2", "--test g").Warnings), StringComparison.Ordinal);
        Assert.Empty(Test("9,1", "--test g").Warnings);
    }

    [Theory]
    [InlineData("--versus")]
    [InlineData("--expected")]
    public void RangesThatCrossEverywhereAreRefused(string option) =>
        Cli.Run($"test --items 0-9=100,10-19=100,20-29=100 {option} 0-4=50,5-14=100,15-24=100,25-29=50")
            .AssertRefused("\"0-9\" and \"5-14\" overlap");

    [Theory]
    [InlineData("0-9=100,10-19=100,20-29=100", "0-4=50,5-19=100,20-29=150", "0-19|20-29")]
    [InlineData("0-9=100,10-19=100,20-29=100", "0-8=50,9-19=100,20-29=150", "0-19|20-29")]
    [InlineData("0-10=100,10-20=100,20-30=100", "0-5=50,5-20=100,20-30=150", "0-20|20-30")]
    [InlineData("0-9=100,10-19=100,other=100", "0-4=50,5-19=100,other=150,30-39=0", "0-19|other")]
    public void RangesThatCrossAreTestedAtTheEdgesInCommon(string first, string second, string labels)
    {
        JsonElement report = Report.Of($"test --items {first} --versus {second}");
        Assert.Equal(labels, report.Labels());
        AssertDigits(17.14285714, report.Number("statistic"));
        Assert.Contains("overlap", report.Warnings(), StringComparison.Ordinal);
    }

    [Fact]
    public void LabelsThatOverlapWithinASampleAreNames() =>
        Assert.Equal("1-3|2-4", Report.Of("test --items 1-3=20,2-4=30 --versus 1-3=25,2-4=25").Labels());

    [Theory]
    [InlineData("400,300,200,80,20", "1,0,2,1,1", 0.02061791368)]
    [InlineData("20,15,12,9,8,6,5", "10,18,14,12,4,9,8", 0.3463993471)]
    public void TheExactTestTakesLargeTablesEitherWayRound(string first, string second, double pValue)
    {
        AssertDigits(pValue, Test(first, $"--versus {second} --test exact").PValue);
        AssertDigits(pValue, Test(second, $"--versus {first} --test exact").PValue);
    }

    [Fact]
    public void TheExactTestOfManyCellsAgreesWithSimulation()
    {
        const string Data = "9,2,3,8,1,4,3,6,2,2";
        long hits = (long)Math.Round(Test(Data, "--test exact --simulate 50000").PValue * 50_001) - 1;
        Frequencies.AssertRate(hits, 50_000, Test(Data, "--test exact").PValue);
    }

    [Fact]
    public void AnEffectThatChanceExplainsHasNoWord()
    {
        Assert.Contains("(Cohen's w)", Test("8,3,6,2,7,4").ToString(), StringComparison.Ordinal);
        Assert.Contains("(Cohen's w: medium)", Test("80,30,60,20,70,40").ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void ValuesThatAreEachSeenOnceMayBeCounts()
    {
        string column = Tallies.Replace(',', '\n');
        Cli.Run($"test --items {Tallies}").AssertRefused("seen once", "--weight 1");
        Cli.Run("test", column).AssertRefused("seen once", "--weight 1");
        AssertDigits(7.0765e-127, Report.Of("test --weight 1", column).Number("p_value"), 1e-4);
        Assert.Contains("--weight 1", Report.Of("test", column + "\n1000").Warnings(), StringComparison.Ordinal);
    }

    [Fact]
    public void TheDecimalMarkHoldsInATest()
    {
        JsonElement report = Report.Of("test --decimal comma --dist poisson", "v;count\n1.000;10\n2.000;10\n3.000;10\n");
        Assert.Equal(2000, report.GetProperty("parameters").Number("mean"));
    }

    /// <summary>The p-values are those of release 1.0.0, which made the full fit to every replicate.</summary>
    [Theory]
    [InlineData("zipf --exponent 1.8 -n 500", "zipf --test ks --simulate 99", 0.11)]
    [InlineData("zipf --exponent 1.2 --min 5 --max 300 -n 2000", "zipf --min 5 --max 300 --test g --simulate 199", 0.84)]
    [InlineData("logarithmic --probability 0.9 -n 60", "logarithmic --test exact --simulate 299", 0.57)]
    [InlineData("negative-binomial --successes 3 --probability 0.3 -n 300", "negative-binomial --simulate 499", 0.754)]
    [InlineData("negative-binomial --successes 0.4 --probability 0.01 -n 200", "negative-binomial --test ks --simulate 99", 0.1)]
    [InlineData("poisson --mean 3 -n 1e5", "negative-binomial --simulate 199", 0.375)]
    public void ApproximateRefitsKeepTheSeededPValue(string source, string test, double pValue)
    {
        string counts = Cli.Run($"sample --dist {source} --counts --seed 1").Ok();
        Assert.Equal(pValue, Report.Of($"test --dist {test} --seed 2", counts).Number("p_value"));
    }
}
