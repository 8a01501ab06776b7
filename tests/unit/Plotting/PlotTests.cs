using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using static DiscreteRv.Tests.Given;

namespace DiscreteRv.Tests;

public class PlotTests
{
    private const string Markup = "<script>alert('&\")</script>]]>";

    internal static readonly Dictionary<string, Func<Chart>> Charts = new()
    {
        ["three"] = () => ChartOf(Items("common:70,rare:25,epic:5"), "loot.csv"),
        ["die"] = () => ChartOf(Items("3:90,1:104,2:97,4:111,6:99,5:99"), "die.csv"),
        ["wide"] = () => ChartOf(Counts([.. Enumerable.Range(0, 5000).Select(k => (long)(1000 + (900 * Math.Sin(k / 400.0))))]), "5,000 bins"),
        ["words"] = () => ChartOf(Items(string.Join(',', Enumerable.Range(1, 5000).Select(k => $"word {k}:{1_000_000 / k}"))), "words"),
        ["awkward"] = () => ChartOf(Histogram.FromWeights([string.Concat(Enumerable.Repeat("A long label ", 20)), "東京都の人口と世帯の数についての長い名前の例です東京都", "\e[2J\n\0\uffff", Markup, "e\u0301🎲", ""], [1, 2, 3, 4.5, 0, 1e-9]), Markup + "\ud800"),
        ["bands"] = () => ChartOf(Items("10-19:80,0-9:75,20-29:95,30+:300"), "ages"),
        ["fractions"] = () => ChartOf(Items(string.Join(',', Enumerable.Range(-150, 400).Select(k => $"{k}e-3:{200 - Math.Abs(k - 50)}"))), "fractions"),
        ["extremes"] = () => ChartOf(Items("-1e308:1e308,0:5e-324,1e308:1"), "extremes"),
        ["zeros"] = () => ChartOf(Counts(0, 0), "zeros"),
        ["empty"] = () => ChartOf(Counts(), "empty"),
        ["poisson"] = () => Chart.Of(new Poisson(4), "poisson"),
        ["far"] = () => Chart.Of(new Poisson(1e12), "poisson 1e12"),
        ["zipf"] = () => Chart.Of(new Zipf(1.5), "zipf 1.5"),
        ["heavy"] = () => Chart.Of(new Zipf(1.01), "zipf 1.01"),
        ["everything"] = () => Chart.Of(new DiscreteUniform(long.MinValue, long.MaxValue), "uniform"),
        ["fit"] = () => Chart.Of(Test(Weldon, "--dist binomial --trials 12 --probability 1/3")),
        ["wide fit"] = () => Chart.Of(Test(Draws(new Poisson(1e4), 100_000, new RandomStream(1)), "--dist poisson")),
        ["impossible"] = () => Chart.Of(Test("a:60,b:40,c:1", "--expected a:1,b:1")),
        ["bootstrap"] = () => BootstrapCharts.OfReplicates("mean", [.. Enumerable.Range(1, 1999).Select(i => 4.05 + (0.01 * Tails.NormalQuantile(i / 2000.0)))], 4.05, 4.0304, 4.0696),
        ["constant"] = () => BootstrapCharts.OfReplicates("mean", [5.5, 5.5, double.NaN], 5.5, 5.5, 5.5),
    };

    public static TheoryData<string> Names => [.. Charts.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void NoLineIsWiderThanTheTerminalAndColourChangesNothingElse(string name)
    {
        Chart made = Charts[name]();
        Bars bars = made.Arrange(40);
        Chart chart = made with { Arrange = _ => bars };
        Assert.All([10, 23, 80, 200], width =>
        {
            string plain = TerminalPlot.Render(chart, width, colour: false);
            Assert.All(plain.Split('\n'), line => Assert.True(TextWidth.Of(line) <= width && !line.Any(char.IsControl), line));
            Assert.Equal(plain, Regex.Replace(Regex.Replace(TerminalPlot.Render(chart, width, colour: true), @"\e\[\d+m", ""), " +\n", "\n"));
        });
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void TheSvgIsXmlWithEveryShapeOnThePage(string name)
    {
        var svg = XElement.Parse(SvgPlot.Render([Charts[name]()]));
        Assert.Subset(new HashSet<string> { "title", "style", "rect", "line", "text" }, svg.Descendants().Select(element => element.Name.LocalName).ToHashSet());
        Assert.InRange(Shapes(svg, "bar").Count(), name == "empty" ? 0 : 1, 125);
        Assert.All(svg.Elements().Attributes().Where(attribute => attribute.Name.LocalName is "x" or "x1" or "x2" or "width"), x => Assert.InRange((double)x, 0, (double)svg.Attribute("width")!));
        Assert.All(svg.Elements().Attributes().Where(attribute => attribute.Name.LocalName is "y" or "y1" or "y2" or "height"), y => Assert.InRange((double)y, 0, (double)svg.Attribute("height")!));
    }

    [Fact]
    public void MarkupInALabelStaysText() =>
        Assert.Contains(Markup, Shapes(XElement.Parse(SvgPlot.Render([Charts["awkward"]()])), "label").Select(label => label.Value));

    [Fact]
    public void BarsAreInProportionAndNumbersInOrder()
    {
        var chart = ChartOf(Items("10:1,9:4,8:2"), "t");
        Assert.Equal("t\n3 values, total 7\n 8 │██████       2\n 9 │████████████ 4\n10 │███          1\n", TerminalPlot.Render(chart, 18, colour: false));
        Assert.Equal([140, 280, 70], Shapes(XElement.Parse(SvgPlot.Render([chart])), "bar").Select(bar => (double)bar.Attribute("height")!));
    }

    [Theory]
    [InlineData("wide", null)]
    [InlineData("fractions", 40_000.0)]
    [InlineData("wide fit", 100_000.0)]
    [InlineData("bootstrap", 1999.0)]
    [InlineData("zipf", 1.0)]
    [InlineData("heavy", 1.0)]
    [InlineData("everything", 1.0)]
    public void GroupingLosesNothing(string name, double? total)
    {
        Chart chart = Charts[name]();
        AssertDigits(total ?? chart.Arrange(5000).Items.Sum(bar => bar.Value), chart.Arrange(40).Items.Sum(bar => bar.Value), 3e-4);
    }

    [Fact]
    public void AnOutlierGoesIntoATailBar()
    {
        Bars bars = ChartOf(Items(string.Join(',', Enumerable.Range(0, 100).Select(k => $"{k}:10")) + ",1e9:1"), "t").Arrange(40);
        Assert.Equal(("0-19", 200), (bars.Items[0].Label, bars.Items[0].Value));
        Assert.True(bars.Items[^1] is { IsTail: true, Value: 1 });
    }

    [Fact]
    public void BarsFromOneAreAllFull() => Assert.All(Chart.Of(new DiscreteUniform(1, 100), "t").Arrange(40).Items, bar => AssertDigits(0.05, bar.Value));

    [Fact]
    public void APowerLawShowsItsFirstValuesOneByOne() => Assert.Equal(["1", "2", "3"], Charts["zipf"]().Arrange(40).Items.Take(3).Select(bar => bar.Label));

    [Fact]
    public void ManyTextsAreCappedWithACountOfTheRest() =>
        Assert.EndsWith("4,960 more are not.\n", TerminalPlot.Render(Charts["words"](), 80, colour: false), StringComparison.Ordinal);

    [Fact]
    public void AnIntervalIsMarkedOnTheBarsThatHoldItsEnds() =>
        Assert.Matches(@"(?s)4\.03 to 4\.032 │[^\n]*< lower.*4\.05 to 4\.052 │[^\n]*< estimate.*4\.068 to 4\.07 │[^\n]*< upper", TerminalPlot.Render(Charts["bootstrap"](), 80, colour: false));

    [Fact]
    public void ChartsStackAndIgnoreTheCulture()
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        Chart fractions = Charts["fractions"]();
        string plain = SvgPlot.Render([Charts["fit"](), fractions]);
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "−" } };
        string foreign = SvgPlot.Render([Charts["fit"](), fractions]);
        CultureInfo.CurrentCulture = before;
        Assert.Equal(plain, foreign);
        Assert.True(Shapes(XElement.Parse(plain), "title").Select(title => (double)title.Attribute("y")!).ToArray() is [< 100, > 380]);
    }

    [Theory]
    [InlineData("abc", 3)]
    [InlineData("東京", 4)]
    [InlineData("한글", 4)]
    [InlineData("e\u0301", 1)]
    [InlineData("🎲", 2)]
    public void TextIsMeasuredInColumns(string text, int width) => Assert.Equal(width, TextWidth.Of(text));

    private static Chart ChartOf(Histogram histogram, string title) => Chart.Of(DataGroup.Of(histogram), title);

    private static IEnumerable<XElement> Shapes(XElement svg, string style) => svg.Elements().Where(element => (string?)element.Attribute("class") == style);
}
