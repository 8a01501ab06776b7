using System.Text.Json;
using static DiscreteRv.Tests.Given;

namespace DiscreteRv.Tests;

/// <summary>The options that say which values are tested, and against which weights.</summary>
public class TestOptionTests
{
    private const string Tail = "--items 1=500,2=9,3=17,4=10,5=9,6=3,7=2,8=1 --dist zipf --min 3";

    [Theory]
    [InlineData("--items on=9400,off=600", "95,5")]
    [InlineData("--items on=9400,off=600", "95%,5%")]
    [InlineData("--items 2=9400,1=600", "19/20,1/20")]
    public void PlainWeightsGoByPosition(string data, string weights)
    {
        JsonElement report = Report.Of($"test {data} --expected {weights}");
        AssertDigits(21.052632, report.Number("statistic"), 1e-7);
        AssertDigits(4.46839e-6, report.Number("p_value"), 1e-5);
    }

    [Fact]
    public void EveryGroupHasTheSamePositions()
    {
        Cli run = Cli.Run("test --by day --expected 3,1 --format csv", "day,arm,count\n1,on,30\n1,off,10\n2,off,20\n2,on,60\n");
        Assert.Equal(["1,chi-square,0", "2,chi-square,0"], run.Lines[1..].Select(line => string.Join(',', line.Split(',')[..3])));
    }

    [Fact]
    public void RawNumbersGoFromLowToHighAndRawTextsGetANote()
    {
        Cli numbers = Cli.Run("test --expected 1,3 --test exact --format csv", "2\n2\n1\n2\n");
        Assert.Equal(("1", ""), (numbers.Lines[1].Split(',')[3], numbers.Errors));
        Assert.Contains("\"b\", \"a\"", Cli.Run("test --expected 1,3 --test exact --no-header", "b\nb\na\nb\n").Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--items a=5,b=5,c=5 --expected 95,5", "2 weights", "3 values")]
    [InlineData("--items a=5,b=5 --expected 1,-1", "0 or more", "--expected")]
    [InlineData(Tail + " --outside error", "\"1\", \"2\", below 3", "--outside skip")]
    [InlineData("--items 0-4=9,5-9=9 --dist poisson --min 3 --outside skip", "\"0-4\"", "edges")]
    [InlineData("--items 1=9,2=9 --dist poisson --min 3 --outside skip", "every observation", "below 3")]
    [InlineData("--items 1=9,2=9 --dist poisson --outside skip", "--outside", "--min")]
    [InlineData("--items a=9,b=9 --leading-digits 1", "\"a\"", "--leading-digits")]
    [InlineData("--items 0=9 --leading-digits 1", "every value is 0", "--leading-digits")]
    [InlineData("--items 1=9 --leading-digits 0", "whole number", "--leading-digits")]
    public void MistakesAreNamed(string flags, string cause, string remedy) => Cli.Run($"test {flags}").AssertRefused(cause, remedy);

    [Fact]
    public void ValuesOutsideTheRangeAreImpossibleUnlessSkipped()
    {
        JsonElement whole = Report.Of($"test {Tail}");
        Assert.Equal(0, whole.Number("p_value"));
        Assert.Contains("--outside skip", whole.Warnings(), StringComparison.Ordinal);

        JsonElement tail = Report.Of($"test {Tail} --outside skip --simulate 1");
        Assert.Equal(42, tail.Number("n"));
        AssertDigits(3.2727391, tail.GetProperty("parameters").Number("exponent"), 1e-6);
        Assert.Contains("left out 509 observations below 3", Cli.Run($"test {Tail} --outside skip --simulate 1").Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(1, "-0.71 1.3 0.0042 250", "1 2 4 7")]
    [InlineData(2, "0.3 5 1e-7 9.99e300 -9223372036854775808", "10 30 50 92 99")]
    [InlineData(3, "1.005 0.0299 123456789012345678", "100 123 299")]
    public void LeadingDigitsAreThoseThatWereWritten(int digits, string values, string leads)
    {
        var data = DataGroup.Of(Histogram.FromObservations(values.Split(' ')));
        Histogram result = LeadingDigits.Of(data, digits, RunContext.Silent).Histogram;
        Assert.Equal(leads.Split(' '), Enumerable.Range(0, result.Count).Select(result.Value));
    }

    [Fact]
    public void LeadingDigitsAreTestedAgainstBenfordsLawWithoutTheZeros()
    {
        const string Amounts = "--items 0=7,1.5=300,-19=10,0.02=170,3e9=130,44=95,5=80,6.9=65,70=55,8=50,0.9=45";
        JsonElement report = Report.Of($"test {Amounts} --leading-digits 1 --dist benford");
        AssertDigits(0.9786150386, report.Number("statistic"));
        Assert.Equal(8, report.Number("df"));

        Cli twoDigits = Cli.Run($"test {Amounts} --leading-digits 2 --dist benford");
        Assert.DoesNotContain("impossible", twoDigits.Ok(), StringComparison.Ordinal);
        Assert.Contains("left out 7 zeros", twoDigits.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void TheLibraryRefusesNull()
    {
        Assert.Equal("observed", NullParameter(() => GoodnessTest.Against(null!, new Poisson(1))));
        Assert.Equal("law", NullParameter(() => GoodnessTest.Against(HorseKicks, null!)));
        Assert.Equal("expected", NullParameter(() => GoodnessTest.AgainstWeights(HorseKicks, null!)));
        Assert.Equal("law", NullParameter(() => GoodnessTest.Fit(HorseKicks, null!)));
        Assert.Equal("second", NullParameter(() => GoodnessTest.Versus(HorseKicks, null!)));
        Assert.Equal("groups", NullParameter(() => GoodnessTest.Between([HorseKicks, null!])));
        Assert.Equal("values", NullParameter(() => GoodnessTest.Serial(null!)));
        Assert.Equal("observed", NullParameter(() => DistributionFitter.Rank(null!)));
        Assert.Equal("law", NullParameter(() => DistributionFitter.Fit(HorseKicks, null!)));

        static string? NullParameter(Func<object> call) => Assert.Throws<ArgumentNullException>(call).ParamName;
    }
}
