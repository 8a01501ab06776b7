using System.Text.Json;
using static DiscreteRv.Tests.Given;

namespace DiscreteRv.Tests;

/// <summary>Tests between groups. References are from tests/reference/groups.R.</summary>
public class BetweenTests
{
    private const string Arms = "arm,answer,count\nA,x,20\nA,y,30\nA,z,50\nB,x,30\nB,y,30\nB,z,40\nC,x,25\nC,y,45\nC,z,30\n";

    private static readonly Histogram[] Small = [Counts(3, 1, 0, 2), Counts(1, 4, 2, 0), Counts(0, 2, 5, 1), Counts(2, 2, 1, 3)];

    [Fact]
    public void ThreeGroupsMatchR()
    {
        JsonElement report = Report.Of("test --between arm", Arms);
        AssertDigits(11.28571429, report.Number("statistic"));
        AssertDigits(0.02353386152, report.Number("p_value"));
        AssertDigits(Math.Sqrt(11.28571429 / 300 / 2), report.Number("effect_size"));
        Assert.Equal((4, 300), (report.Number("df"), report.Number("n")));
        Assert.StartsWith("A: x|A: y|A: z|B: x", report.Labels(), StringComparison.Ordinal);
        AssertDigits(11.18719911, Report.Of("test --between arm --test g", Arms).Number("statistic"));
        Assert.Equal(1, Cli.Run("test --between arm --check", Arms).Status);
    }

    [Fact]
    public void TheExactTestOfSmallGroupsIsFishers()
    {
        GoodnessResult result = GoodnessTest.Between(Small, new() { Method = GoodnessMethod.Exact });
        AssertDigits(0.08561075404, result.PValue);
        AssertDigits(1.525347666e-06, result.Statistic);
        Assert.Equal(PValueKind.Exact, result.PValueKind);
    }

    [Fact]
    public void SimulatedGroupsAgreeWithTheExactTest()
    {
        var options = new GoodnessOptions { Method = GoodnessMethod.Exact, Simulate = 20_000 };
        double pValue = GoodnessTest.Between(Small, options, new RandomStream(1)).PValue;
        Frequencies.AssertRate((long)Math.Round(pValue * 20_001) - 1, 20_000, 0.08561075404);
    }

    [Theory]
    [InlineData(GoodnessMethod.ChiSquare)]
    [InlineData(GoodnessMethod.KS)]
    [InlineData(GoodnessMethod.Exact)]
    public void TwoGroupsAreTwoSamples(GoodnessMethod method)
    {
        Histogram first = Counts(30, 20, 10);
        Histogram second = Counts(20, 25, 25);
        var options = new GoodnessOptions { Method = method };
        Assert.Equal(GoodnessTest.Versus(first, second, options).PValue, GoodnessTest.Between([first, second], options).PValue);
    }

    [Fact]
    public void EachSetOfGroupsIsComparedByItself()
    {
        string sites = "site," + Arms.Replace("\n", "\nnorth,", StringComparison.Ordinal)[..^"north,".Length] + "south,A,x,9\n";
        Cli run = Cli.Run("test --by site --between arm --format csv", sites);
        Assert.StartsWith("north,chi-square,11.2857", run.Lines[1], StringComparison.Ordinal);
        Assert.Matches("south.*two groups|two groups.*south", run.Errors);
    }

    [Theory]
    [InlineData("--test ks", "two groups")]
    [InlineData("--test serial", "leave out --between")]
    [InlineData("--dist poisson", "one thing")]
    [InlineData("--expected 1,1,1", "one thing")]
    public void WhatCannotBeComparedSaysWhy(string flags, string phrase) => Cli.Run($"test --between arm {flags}", Arms).AssertRefused(phrase);
}
