using System.Xml.Linq;

namespace DiscreteRv.Tests;

// The expected values are printed by tests/reference/differences.py.
public class RarefactionTests
{
    private const string Species = "resample --items a=50,b=30,c=15,d=4,e=1 --seed 1 --replicates 500 --statistic";

    [Fact]
    public void TheCurveHasHurlbertsMeans()
    {
        Histogram species = Typed.Histogram("a:50|b:30|c:15|d:4|e:1");
        var curve = Bootstrap.Rarefy(new RandomStream(1), species, [SampleStatistic.Distinct], [10, 50, 100], replicates: 500);
        Assert.Equal([3.2440900598015627, 4.441259468964493, 5], curve.Select(point => point.Mean), (a, b) => Math.Abs(a - b) < 1e-12);
        Assert.Equal(new RarefactionPoint(100, "distinct", 5, 0, 5, 5), curve[2]);
    }

    [Theory]
    [InlineData("--no-replace --size 10", "3.24409")]
    [InlineData("--no-replace --size 50", "4.44126")]
    [InlineData("--size 10", "3.20469")]
    [InlineData("--poisson --size 10", "3.14519")]
    public void ANoteGivesTheMeanAtAnotherSize(string options, string mean) =>
        Assert.Contains($"whose mean is {mean}\n", Cli.Run($"{Species} distinct {options}").Errors);

    [Theory]
    [InlineData("--no-replace --size 10", "basic")]
    [InlineData("--size 10", "basic")]
    [InlineData("--size 10", "bca")]
    public void NoIntervalLeansOnAnEstimateOfAnotherSize(string options, string method)
    {
        Cli run = Cli.Run($"{Species} distinct {options} --interval {method}");
        Assert.Equal(Cli.Run($"{Species} distinct {options}").Ok(), run.Ok());
        Assert.Contains("the interval is the percentile one", run.Errors);
    }

    [Fact]
    public void ASizeIsPinnedAndDoesNotDependOnTheOthers()
    {
        string[] lines = Cli.Run($"{Species} entropy --sizes 5,20").Lines;
        Assert.Equal("size,statistic,mean,standard_error,lower,upper", lines[0]);
        Assert.Equal("20,entropy,1.55268843796684,0.21165270449653292,1.1411535278793057,1.9247427364517735", lines[2]);
        Assert.Equal(lines[2], Cli.Run($"{Species} entropy --sizes 20 --no-replace").Lines[1]);
    }

    [Fact]
    public void ASmallHistogramIsKeptWholeWithANote()
    {
        Cli run = Cli.Run("resample --items a=2,b=3 --no-replace --size 9 --at-most");
        Assert.Equal("value,count\na,2\nb,3\n", run.Ok());
        Assert.Contains("only 5 observations, fewer than --size 9", run.Errors);
        Assert.Equal("1000,distinct,5,0,5,5", Cli.Run($"{Species} distinct --sizes 10,1000 --at-most").Lines[2]);
    }

    [Theory]
    [InlineData("--sizes 10,1000", "--sizes 1000 is more than the 100")]
    [InlineData("--sizes 0", "--sizes must be a whole number from 1")]
    [InlineData("--sizes 5 --size 5", "--sizes cannot be used with --size")]
    [InlineData("--sizes 5 --interval basic", "--interval cannot be used with --sizes")]
    [InlineData("--at-most", "--at-most needs --no-replace")]
    [InlineData("--poisson --no-replace", "--poisson cannot be used with --no-replace")]
    public void BadOptionsAreRefused(string options, string message) => Cli.Run($"{Species} distinct {options}").AssertRefused(message);

    [Fact]
    public void GroupsShareOnePicture()
    {
        (string, RarefactionPoint)[] rows =
        [
            ("<a>", new(100, "mean", 2, 1, 0, 4)),
            ("<a>", new(10, "mean", -2, 1, -4, 0)),
            ("b", new(10, "mean", 4, 0, 4, 4)),
        ];
        Chart chart = Assert.Single(BootstrapCharts.Of(rows));
        Assert.EndsWith(
            " <a> 10 │├──●──┤       -2 (-4 to 0)\n<a> 100 │      ├──●──┤   2 (0 to 4)\n   b 10 │            ●   4 (4 to 4)\n",
            TerminalPlot.Render(chart, 35, colour: false));

        XElement[] shapes = [.. XElement.Parse(SvgPlot.Render([chart])).Elements()];
        Assert.Equal(2, shapes.Count(shape => shape.Name.LocalName == "polyline"));
        Assert.Equal(["<a>", "b"], shapes.Where(shape => (string?)shape.Attribute("class") == "legend").Select(text => text.Value));
    }
}
