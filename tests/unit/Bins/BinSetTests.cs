namespace DiscreteRv.Tests;

public class BinSetTests
{
    // Bands of whole numbers are shown as 0..4, and continuous bins as 0~5.
    [Theory]
    [InlineData("0-4|5–9|10 to 14|15 - 19 years|20", "", "0..4 5..9 10..14 15..19 20..20")]
    [InlineData("10-20|20-30", "", "10~20 20~30")]
    [InlineData("[0,10)|[10, 20)|[20-30)|[100,200[", "", "0~10 10~20 20~30 100~200")]
    [InlineData("(-Inf,0]|(0,10]|(10,1e+03]|(1e+03, inf]", "min=-2.5 max=2000", "-2.5~0 0~10 10~1000 1000~2000")]
    [InlineData("[0,4]|[5,9]", "", "0..4 5..9")]
    [InlineData("Less than $5,000|$5,000 to $9,999|$10,000 or more", "min=0 max=20000", "0..4999 5000..9999 10000..20000")]
    [InlineData("1.000 € bis unter 2.000 €|2.000 € und mehr", "max=3000", "1000~2000 2000~3000")]
    [InlineData("Under 1 year|1 to 84 years|85 years and over", "min=0 max=110", "0..0 1..84 85..110")]
    [InlineData("<5|5-84|85+ years", "min=0 max=85", "0..4 5..84 85..85")]
    [InlineData("Aged 4 and under|Aged 5 to 9|>9", "min=1 max=12", "1..4 5..9 10..12")]
    [InlineData("≤50|50-100|>=100", "min=0 max=150", "0~50 50~100 100~150")]
    [InlineData("<5|>=5", "min=0 max=9", "0~5 5~9")]
    [InlineData("1.5-2.5|2.5-1e1", "", "1.5~2.5 2.5~10")]
    [InlineData("1,5-2,5|[2,5;3)", "", "1.5~2.5 2.5~3")]
    [InlineData("-10--5|-4 to -1|0|1-3", "", "-10..-5 -4..-1 0..0 1..3")]
    [InlineData("1e-3-1e-2", "", "0.001~0.01")]
    [InlineData("0|0-10%|10%-20%", "", "0~0 0~10 10~20")]
    [InlineData("0 to <5|5 to under 10", "", "0~5 5~10")]
    [InlineData("..-1|-1..0.5|0.5..", "min=-3 max=1", "-3~-1 -1~0.5 0.5~1")]
    [InlineData("0-999|1,000-1,999", "", "0..999 1000..1999")]
    [InlineData("0-999|1.000-1.999", "", "0..999 1000..1999")]
    [InlineData("1.125-1.250", "decimal=point", "1.125~1.25")]
    [InlineData("1.125-1.250", "decimal=comma", "1125..1250")]
    [InlineData("9007199254740993-9007199254740995", "", "9007199254740993..9007199254740995")]
    public void LabelsAreReadTogether(string labels, string options, string expected) =>
        Assert.Equal(expected, string.Join(' ', Create(labels, options).Bins.ToArray().Select(bin => $"{bin.Lower}{(bin.IsWhole ? ".." : "~")}{bin.Upper}")));

    [Theory]
    [InlineData("0-4|5+", "", "the last bin, \"5+\", is open above; close it with --max")]
    [InlineData("<5|5-9", "", "the first bin, \"<5\", is open below; close it with --min")]
    [InlineData("0-4|5+", "max=4", "--max 4 leaves nothing")]
    [InlineData("0-4|5+", "max=7.5", "--max must be a whole number")]
    [InlineData("0-4|5-9", "max=7", "no bin is open")]
    [InlineData("0-4|5-9|0-9", "", "overlap")]
    [InlineData("65+|85+", "max=99", "overlap")]
    [InlineData("9-5", "", "is empty")]
    [InlineData("[5,5)", "", "is empty")]
    [InlineData("0-4|Unknown", "", "\"Unknown\" is not a range")]
    [InlineData("5 or so", "", "is not a range")]
    [InlineData("6-11 months|1-4 years", "", "the units differ")]
    [InlineData("500-999|1k-2k", "", "the units differ")]
    [InlineData("1.125-1.250", "", "--decimal")]
    [InlineData("$3.125-$3.250", "", "--decimal")]
    [InlineData("0.5-1|1-1,5", "", "use one of them")]
    [InlineData("0.5-1", "decimal=comma", "cannot be read")]
    [InlineData("-1e308..1e308", "", "wider than")]
    [InlineData("0|0-10", "density", "without --density")]
    public void AFaultNamesItsBinAndItsRemedy(string labels, string options, string message) =>
        Assert.Contains(message, Assert.Throws<DiscreteRvException>(() => Create(labels, options)).InFlags(), StringComparison.Ordinal);

    [Fact]
    public void ScrambledLabelsGiveBinsOrACleanError()
    {
        string[] parts = ["1", "25", "000", "-", "..", ",", ".", "[", ")", "(", "]", "+", "<", " to ", "$", "e", "inf", " ", "%", "/", "|", "|", "under "];
        var random = new Random(1);
        int accepted = 0;
        for (int round = 0; round < 4000; round++)
        {
            string labels = string.Concat(random.GetItems(parts, random.Next(1, 7)));
            Exception? error = Record.Exception(() => Assert.All(Create(labels, "").Bins.ToArray(), bin => Assert.InRange(bin.Width, 0, double.MaxValue)));
            Assert.True(error is null or DiscreteRvException, $"{labels}: {error}");
            accepted += error is null ? 1 : 0;
        }

        Assert.True(accepted > 50);
    }

    [Theory]
    [InlineData("", 9)]
    [InlineData("density", 1)]
    public void DrawsAreUniformInsideContinuousBins(string options, double firstHeight)
    {
        long[] seen = Tally(Draw(Create("[0,1):5|[1,10):5", options), new RandomStream(1), 100_000).Select(draw => 2 * draw), 20);
        Frequencies.AssertFit(seen, [firstHeight, firstHeight, .. Enumerable.Repeat(1.0, 18)]);
        Assert.False(Frequencies.Fit(seen, [1.2 * firstHeight, firstHeight, .. Enumerable.Repeat(1.0, 18)]));
    }

    [Fact]
    public void BandsIncludeBothEnds()
    {
        BinSet bins = Create("0-2:3|3:0|5+:4", "max=6");
        long[] draws = new long[50_000];
        bins.Fill(new RandomStream(2), new AliasTable(bins.Weights), draws);
        Frequencies.AssertFit(Tally(draws.Select(draw => (double)draw), 8), [1, 1, 1, 0, 0, 2, 2, 0]);
        Assert.Equal(draws.Select(draw => (double)draw), Draw(bins, new RandomStream(2), draws.Length));
    }

    [Theory]
    [InlineData(0UL)]
    [InlineData(ulong.MaxValue)]
    public void AStuckWordStaysInsideItsBin(ulong word)
    {
        Assert.InRange(Draw(Create("[1e9,1000000001)", ""), ForcedWords.Always(word), 1)[0], 1e9, Math.BitDecrement(1e9 + 1));
        Assert.InRange(Draw(Create("3-5", ""), ForcedWords.Always(word), 1)[0], 3, 5);
    }

    [Fact]
    public void GermanysAgeBandsNeedOnlyAMaximum()
    {
        string[][] rows = [.. File.ReadLines(Repository.PublicData("Germany-2019.csv")).Skip(1).Where(line => line.Length > 0).Select(line => line.Split(','))];
        BinSet bins = Create(string.Join('|', rows.Select(row => $"{row[0]}:{row[1]}")), "max=110");
        Assert.Equal((21, true, 11.0), (bins.Bins.Length, bins.IsWhole, bins.Bins[^1].Width));
    }

    [Fact]
    public void SeededDrawsArePinnedAndTakeOnePositionEach()
    {
        var random = new RandomStream(42);
        double[] draws = [.. Draw(Create("0-49|50-99", ""), random, 4), .. Draw(Create("0-1|1-10", ""), random, 2)];
        Assert.Equal("80 33 37 46 0.8825782655256925 0.16721653518706436", string.Join(' ', draws.Select(Show.Number)));
        Assert.Equal(6UL, random.Position);
    }

    private static BinSet Create(string labels, string options) =>
        BinSet.Create(new Tally(Typed.Histogram(labels)), ReadParser.ParseValues(Typed.Options(options))).RequireClosed();

    private static double[] Draw(BinSet bins, RandomStream random, int count)
    {
        double[] draws = new double[count];
        bins.Fill(random, new AliasTable(bins.Weights), draws);
        return draws;
    }

    private static long[] Tally(IEnumerable<double> draws, int cells)
    {
        long[] seen = new long[cells];
        foreach (double draw in draws)
        {
            seen[(int)draw]++;
        }

        return seen;
    }
}
