namespace DiscreteRv.Tests;

public sealed class DescriptionTests
{
    private static readonly Description Numbers = Of(Histogram.FromWeights(["10", "-0.5", "2", "2.0", "99", "none"], [1, 2, 3, 2, 0, 0]));
    private static readonly Description Texts = Of(Histogram.FromWeights(["7", "cat", "dog"], [1, 2, 1]));

    [Fact]
    public void ALawHasExactWholeValuesAndInfiniteEnds()
    {
        DistributionSummary summary = Rows<DistributionSummary>(Description.Of(new DiscreteNormal(1e18, 3)), "")[0];
        Assert.Equal(new DistributionSummary(1e18, 9, 3, 1_000_000_000_000_000_000, summary.Entropy, double.NegativeInfinity, double.PositiveInfinity), summary);
        Laws.AssertClose(Math.Log2(2 * Math.PI * Math.E * 9) / 2, summary.Entropy);
    }

    [Fact]
    public void ALawAnswersBetweenAndBeyondItsValues()
    {
        ValueProbability[] rows = Rows<ValueProbability>(Description.Of(new DiscreteUniform(1, 4)), "--at 1,2.5,-1e30,1e30");
        Assert.Equal<object>([1L, 2.5, -1e30, 1e30], rows.Select(row => row.Value));
        Assert.Equal([(0.25, 0.25, 0.75), (0, 0.5, 0.5), (0, 0, 1), (0, 1, 0)], rows.Select(row => (row.Pmf, row.Cdf!.Value, row.Sf!.Value)));
    }

    [Fact]
    public void TheQuantilesOfALawMatchR() =>
        Assert.Equal<object>([0L, 4L, 9L, double.PositiveInfinity], Rows<QuantileValue>(Description.Of(new Poisson(4)), "--quantile 0,0.5,0.99,1").Select(row => row.Value));

    [Fact]
    public void NumbersAreSortedAndMerged()
    {
        DistributionSummary summary = Rows<DistributionSummary>(Numbers, "")[0];
        Assert.Equal<object?>([19.0 / 8, (120.5 / 8) - (19.0 * 19 / 64), 2L, -0.5, 10L], [summary.Mean, summary.Variance, summary.Mode, summary.Min, summary.Max]);
        Assert.Equal(
            [new(2L, 0.625, Math.Log(0.625), 0.875, 0.125), new(0L, 0, double.NegativeInfinity, 0.25, 0.75), new ValueProbability(-1L, 0, double.NegativeInfinity, 0, 1)],
            Rows<ValueProbability>(Numbers, "--at 2,0,-1"));
        Assert.Equal<object>([-0.5, -0.5, 2L, 10L], Rows<QuantileValue>(Numbers, "--quantile 0,0.25,0.26,1").Select(row => row.Value));
    }

    [Fact]
    public void LargeWholeValuesKeepTheirDigits()
    {
        DistributionSummary summary = Rows<DistributionSummary>(Of(Histogram.FromCounts(["9007199254740993", "9007199254740992"], [1, 1])), "")[0];
        Assert.Equal<object?>([0.25, 9007199254740993], [summary.Variance, summary.Max]);
    }

    [Fact]
    public void AllValuesAreReadWithOneDecimalMark()
    {
        Histogram doubtful = Histogram.FromCounts(["1,250", "2"], [1, 1]);
        Assert.Equal(1.875, Rows<DistributionSummary>(Of(Histogram.FromCounts(["1,250", "2,5"], [1, 1])), "")[0].Mean);
        Assert.Equal(626, Rows<DistributionSummary>(Of(doubtful, "--decimal point"), "")[0].Mean);
        Assert.Equal(ErrorKind.AmbiguousInput, Assert.Throws<DiscreteRvException>(() => Of(doubtful)).Kind);
    }

    [Fact]
    public void TextHasAModeAnEntropyAndProbabilities()
    {
        var notes = new List<string>();
        Assert.Equal(new DistributionSummary(null, null, null, "cat", 1.5, null, null), Assert.Single(Texts.Rows(new DescribeOptions(), new RunContext { Note = note => notes.Add(note.InFlags()) })));
        Assert.Contains("\"cat\" is not a number", Assert.Single(notes));
        Assert.Equal([new("dog", 0.25, Math.Log(0.25), null, null), new ValueProbability("eel", 0, double.NegativeInfinity, null, null)], Rows<ValueProbability>(Texts, "--at dog,eel"));
        Assert.Contains("--value", Assert.Throws<DiscreteRvException>(() => Rows<QuantileValue>(Texts, "--quantile 0.5")).InFlags());
    }

    [Theory]
    [InlineData("--at 1 --quantile 0.5", "--at cannot be used with --quantile")]
    [InlineData("--quantile 50", "--quantile must be from 0 to 1")]
    [InlineData("--quantile nan", "--quantile must be from 0 to 1")]
    [InlineData("--at x", "--at needs a number")]
    [InlineData("--at nan", "--at needs a number")]
    [InlineData("--at ,", "--at needs at least one value")]
    [InlineData("--at 1e30", "passes 2^63-1")]
    public void BadOptionsAreRefused(string options, string message) =>
        Assert.Contains(message, Assert.Throws<DiscreteRvException>(() => Rows<object>(Description.Of(new Zipf(2)), options)).InFlags());

    private static TableDescription Of(Histogram histogram, string options = "") =>
        Description.Of(DataGroup.Of(histogram, ReadParser.ParseValues(Laws.Options(options))), DescribeParser.Parse(Laws.Options(options)));

    private static T[] Rows<T>(Description description, string options) => [.. description.Rows(DescribeParser.Parse(Laws.Options(options)), RunContext.Silent).Cast<T>()];
}
