namespace DiscreteRv;

/// <summary>What a picture shows, whatever it is drawn with.</summary>
/// <param name="Title">The heading.</param>
/// <param name="Summary">A line under it.</param>
/// <param name="Measure">What the length of a bar is.</param>
/// <param name="Arrange">Gives about as many bars as there is room for, at most.</param>
internal sealed record Chart(string Title, string Summary, string Measure, Func<int, Bars> Arrange)
{
    /// <summary>More bars than this are too many to label one by one.</summary>
    public const int MostLabelled = 40;

    // A picture of a law leaves out this much of it at each end.
    private const double FaintTail = 1e-4;

    /// <summary>The same numbers as lines, for a picture that can draw them so. Empty for most charts.</summary>
    public IReadOnlyList<Curve> Curves { get; init; } = [];

    public static Chart Of(DataGroup data, string title) =>
        new HistogramChart(data, [.. Enumerable.Range(0, data.Histogram.Count)]).Named(title);

    /// <summary>The picture of exactly what is described.</summary>
    public static Chart Of(Description description, string title) => description is TableDescription table
        ? new HistogramChart(table.Data, [.. table.Described]).Named(title)
        : Of(((LawDescription)description).Law, title);

    public static Chart Of(DiscreteDistribution law, string title)
    {
        return new Chart(
            title, $"mean {Show.Rounded(law.Mean)}, sd {Show.Rounded(Math.Sqrt(law.Variance))}", "probability", Arrange);

        Bars Arrange(int most)
        {
            var line = NumberLine.Of(law);
            return LawSums.Distance(law.High, law.Low) < Math.Min(most, MostLabelled)
                ? line.Group(law.Low, law.High, most)
                : line.Group(line.Quantile(FaintTail), line.Quantile(1 - FaintTail), most);
        }
    }

    public static Chart Of(GoodnessResult result)
    {
        Bar[] bars = [.. result.Cells.Select(cell => new Bar(cell.Label, cell.Observed) { Expected = cell.Expected })];
        string verdict = result.Passed ? result.Wording.Holds : result.Wording.Fails;
        return new Chart(GoodnessReport.Title(result), $"p = {Show.Rounded(result.PValue, 4)}: {verdict}", "count", Arrange);

        Bars Arrange(int most) => result.IsOrdered
            ? Bars.InOrder(Bars.WithTailsMarked([.. bars.OrderBy(bar => ValueRange.Parse(bar.Label))]), most)
            : Bars.Leading(bars.Length, Math.Min(most, MostLabelled), index => bars[index], Misfit, "worst-fitting cells");

        double Misfit(int index) => Math.Abs(result.Cells[index].Residual);
    }

    /// <summary>The length of a bar, for people to read.</summary>
    public static string Text(double value) =>
        value is >= 1000 and < 1e15 ? Show.Grouped((long)Math.Round(value)) : Show.Rounded(value, 4);
}
