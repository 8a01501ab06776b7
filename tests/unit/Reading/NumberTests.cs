using System.Globalization;

namespace DiscreteRv.Tests;

public class NumberTests
{
    [Theory]
    [InlineData("a;2,5\nb;7,5\n", "", "2.5 7.5")]
    [InlineData("a,\"1,234\"\nb,\"12,345,678\"\n", "", "1234 12345678")]
    [InlineData("a;1.234\nb;2.500\nc;750\n", "--decimal comma", "1234 2500 750")]
    [InlineData("a;1.234\nb;2.500\nc;750\n", "--decimal point", "1.234 2.5 750")]
    [InlineData("a;1.234\nb;750\nc;0,5\n", "", "1234 750 0.5")]
    [InlineData("a;1.234\nb;750\nc;0.5\n", "", "1.234 750 0.5")]
    [InlineData("a,1.234\nb,750\n", "", "1.234 750")]
    [InlineData("a;1 234,5\nb;1\u00a0000\nc;2\u202f000\n", "", "1234.5 1000 2000")]
    [InlineData("a;1'234.5\nb;12’000\n", "", "1234.5 12000")]
    [InlineData("a,\"12,34,567\"\nb,1\n", "", "1234567 1")]
    [InlineData("a,12.5%\nb,7 %\n", "", "0.125 0.07")]
    [InlineData("a,\"$1,200.50\"\nb,£3\nc,USD 4\n", "", "1200.5 3 4")]
    [InlineData("a;1.200,50 €\nb;3 €\n", "", "1200.5 3")]
    [InlineData("a;1,5E-3\nb;2e3\n", "", "0.0015 2000")]
    [InlineData("a,1/4\nb,+.75\n", "", "0.25 0.75")]
    public void TheColumnDecidesItsConvention(string input, string options, string expected)
    {
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = ".", NegativeSign = "~" } };
        Assert.Equal(expected, string.Join(' ', Cli.Run("count " + options, input).Ok().Split('\n')[1..^1].Select(line => line[2..])));
    }

    [Theory]
    [InlineData("a;1.234\nb;2.500\nc;750\n", "line 1")]
    [InlineData("a\t1,234\nb\t750\n", "line 1")]
    [InlineData("a;2,5\nb;7.5\n", "line 2")]
    public void AnOpenOrMixedConventionNamesTheOption(string input, string place) => Cli.Run("count", input).AssertRefused(place, "--decimal");

    [Fact]
    public void ACellFarDownTheColumnStillDecides()
    {
        string input = "k;n\n" + string.Concat(Enumerable.Repeat("a;1.000\n", 20_000)) + "b;0,5\n";
        Assert.Equal("value,count\na,20000000\nb,0.5\n", Cli.Run("count", input).Ok());
    }

    [Fact]
    public void ThousandsCommasAloneAreNoted() => Assert.Contains("--decimal comma", Cli.Run("count", "a,\"1,234\"\nb,750\n").Errors);

    [Theory]
    [InlineData("1,23,4")]
    [InlineData("1.2.3")]
    [InlineData("12 34")]
    [InlineData("2020-01-02")]
    [InlineData("0x10")]
    [InlineData("1e")]
    [InlineData("--1")]
    [InlineData("$")]
    public void NearMissesAreNotNumbers(string text) => Assert.False(NumberText.Read(text).IsNumber);
}
