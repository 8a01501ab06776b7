namespace DiscreteRv;

/// <summary>What a picture shows, whatever it is drawn with.</summary>
/// <param name="Title">The heading.</param>
/// <param name="Summary">A line under it.</param>
/// <param name="Measure">What the length of a bar is.</param>
/// <param name="Arrange">Gives about as many bars as there is room for, at most.</param>
internal sealed record Chart(string Title, string Summary, string Measure, Func<int, Bars> Arrange)
{
    // More bars than this are too many to label one by one.
    private const int MostLabelled = 40;
    private const double FaintTail = 1e-4;

    public static Chart Of(Histogram histogram, string title) => Of(DataGroup.Of(histogram), title);

    public static Chart Of(DataGroup data, string title) => Of(data, [.. Enumerable.Range(0, data.Histogram.Count)], title);

    /// <summary>The picture of exactly what is described.</summary>
    public static Chart Of(Description description, string title) => description is TableDescription table
        ? Of(table.Data, [.. table.Described], title)
        : Of(((LawDescription)description).Law, title);

    private static Chart Of(DataGroup data, int[] shown, string title)
    {
        Histogram histogram = shown.Length == data.Histogram.Count
            ? data.Histogram
            : Histogram.FromWeights([.. shown.Select(data.Histogram.Value)], [.. shown.Select(index => data.Histogram.Weights[index])]);
        ValueRange[] ranges = [.. shown.Select(data.Range).TakeWhile(range => range is not null).Select(range => range.GetValueOrDefault())];
        string total = histogram.IsWhole ? Show.Grouped(histogram.TotalCount) : Show.Rounded(histogram.Total);
        return new Chart(title, $"{Show.Many(histogram.Count, "value")}, total {total}", histogram.IsWhole ? "count" : "weight",
            ranges.Length > 0 && ranges.Length == histogram.Count ? Numbers : Texts);

        Bar BarAt(int index) => new(histogram.Value(index), histogram.Weights[index]);

        Bars Texts(int most) => Bars.Leading(histogram.Count, Math.Min(most, MostLabelled), BarAt, index => histogram.Weights[index], "largest");

        Bars Numbers(int most)
        {
            int[] order = [.. Enumerable.Range(0, ranges.Length).OrderBy(index => ranges[index])];
            (Amount low, Amount high) = (ranges[order[0]].Low, ranges[order[^1]].High);
            bool isWhole = Array.TrueForAll(ranges, range => range.Low.IsWhole), isDense = isWhole && high.Value - low.Value < Math.Min(3.0 * ranges.Length, most);
            if (!Array.TrueForAll(ranges, range => range.IsSingle) || (ranges.Length <= Math.Min(most, MostLabelled) && !isDense))
            {
                return Bars.InOrder([.. order.Select(BarAt)], most);
            }

            int? exponent = isWhole ? null : NumberLine.ExponentFor(Math.Max(Math.Abs(low.Value), Math.Abs(high.Value)));
            long[] steps = [.. order.Select(index => isWhole ? ranges[index].Low.Whole : NumberLine.Step(ranges[index].Low.Value, exponent))];
            return NumberLine.Of(steps, [.. order.Select(index => histogram.Weights[index])], exponent).Group(steps[0], steps[^1], most);
        }
    }

    public static Chart Of(DiscreteDistribution law, string title) =>
        new(title, $"mean {Show.Rounded(law.Mean)}, sd {Show.Rounded(Math.Sqrt(law.Variance))}", "probability", most =>
        {
            var line = NumberLine.Of(law);
            return LawSums.Distance(law.High, law.Low) < Math.Min(most, MostLabelled)
                ? line.Group(law.Low, law.High, most)
                : line.Group(line.Quantile(FaintTail), line.Quantile(1 - FaintTail), most);
        });

    public static Chart Of(GoodnessResult result)
    {
        Bar[] bars = [.. result.Cells.Select(cell => new Bar(cell.Label, cell.Observed) { Expected = cell.Expected })];
        string summary = $"p = {Show.Rounded(result.PValue, 4)}: {(result.Passed ? result.Wording.Holds : result.Wording.Fails)}";
        return new Chart(GoodnessReport.Title(result), summary, "count", most => result.IsOrdered
            ? Bars.InOrder([.. bars.OrderBy(bar => ValueRange.Parse(bar.Label))], most)
            : Bars.Leading(bars.Length, Math.Min(most, MostLabelled), index => bars[index], index => Math.Abs(result.Cells[index].Residual), "worst-fitting cells"));
    }

    /// <summary>A bootstrap distribution, with its estimate and interval marked. Numbers that are not finite are left out.</summary>
    public static Chart OfReplicates(string statistic, ReadOnlySpan<double> replicates, double estimate, double lower, double upper)
    {
        double[] values = [.. replicates.ToArray().Where(double.IsFinite).Order()];
        (string Name, double Value)[] marks = [.. new[] { (Name: "lower", Value: lower), (Name: "estimate", Value: estimate),
            (Name: "upper", Value: upper) }.Where(mark => double.IsFinite(mark.Value))];
        double[] all = [0, .. values, .. marks.Select(mark => mark.Value)];
        int? exponent = Array.TrueForAll(all, value => Amount.Of(value).IsWhole) ? null : NumberLine.ExponentFor(all.Max(Math.Abs));
        long[] steps = Array.ConvertAll(values, value => NumberLine.Step(value, exponent));
        string summary = $"estimate {Show.Rounded(estimate)}, interval {Show.Rounded(lower)} to {Show.Rounded(upper)}, {Show.Many(values.Length, "replicate")}";
        return new Chart($"Bootstrap distribution of {statistic}", summary, "replicates", most => steps.Length == 0
            ? new Bars([], IsOrdered: false)
            : NumberLine.Of(steps, Array.ConvertAll(values, _ => 1.0), exponent)
                .Group(steps[0], steps[^1], Math.Min(most, 60), [.. marks.Select(mark => (mark.Name, NumberLine.Step(mark.Value, exponent)))]));
    }

    /// <summary>The length of a bar, for people to read.</summary>
    public static string Text(double value) => value is >= 1000 and < 1e15 ? Show.Grouped((long)Math.Round(value)) : Show.Rounded(value, 4);
}
