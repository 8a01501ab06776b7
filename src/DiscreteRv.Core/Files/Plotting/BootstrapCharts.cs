namespace DiscreteRv;

/// <summary>The pictures of bootstrap results: the distribution behind an interval, and rarefaction curves.</summary>
internal static class BootstrapCharts
{
    /// <summary>A picture has this many colours for curves.</summary>
    public const int MostCurves = 8;

    private const int MostBars = 60;

    public static Chart Of(BootstrapInterval interval) => OfReplicates(
        $"Bootstrap distribution of {interval.Statistic}", interval.Values.Sorted, interval.Estimate, interval.Lower, interval.Upper);

    public static Chart Of(BootstrapDifference difference)
    {
        string kind = difference.IsRatio ? "ratio of" : "difference in";
        double none = difference.IsRatio ? 1 : 0;
        Chart chart = OfReplicates(
            $"Bootstrap distribution of the {kind} {difference.Statistic}",
            difference.Values.Sorted,
            difference.Estimate,
            difference.Lower,
            difference.Upper,
            none);
        bool holdsNone = difference.Lower <= none && none <= difference.Upper;
        return chart with { Summary = $"{chart.Summary}; it {(holdsNone ? "includes" : "excludes")} {Show.Number(none)}" };
    }

    /// <summary>A chart for each statistic, with a curve for each group.</summary>
    public static IEnumerable<Chart> Of(IEnumerable<(string Group, RarefactionPoint Point)> rows) =>
        from statistic in rows.GroupBy(row => row.Point.Statistic)
        from groups in statistic.GroupBy(row => row.Group, row => row.Point).Chunk(MostCurves)
        select OfCurves(
            statistic.Key, [.. groups.Select(points => new Curve(points.Key, [.. points.OrderBy(point => point.Size)]))]);

    /// <summary>
    /// A bootstrap distribution, with its estimate and interval marked. Numbers that are not finite are left out.
    /// </summary>
    /// <param name="title">The heading.</param>
    /// <param name="replicates">The values, in any order.</param>
    /// <param name="estimate">The value on the data.</param>
    /// <param name="lower">The lower end of the interval.</param>
    /// <param name="upper">The upper end.</param>
    /// <param name="noChange">
    /// For a comparison, the value that means no change. It is marked if it is near the replicates.
    /// </param>
    public static Chart OfReplicates(
        string title, double[] replicates, double estimate, double lower, double upper, double? noChange = null)
    {
        double[] values = [.. replicates.Where(double.IsFinite).Order()];
        List<(string Name, double Value)> marks = [("lower", lower), ("estimate", estimate), ("upper", upper)];
        marks.RemoveAll(mark => !double.IsFinite(mark.Value));
        if (noChange is double none && values.Length > 0 && IsNear(none, values))
        {
            marks.Add(("equal", none));
        }

        string interval = $"interval {Show.Rounded(lower)} to {Show.Rounded(upper)}";
        string summary = $"estimate {Show.Rounded(estimate)}, {interval}, {Show.Many(values.Length, "replicate")}";
        return new Chart(title, summary, "replicates", most => Arrange(values, marks, Math.Min(most, MostBars)));
    }

    // A mark further out than the replicates are wide would squeeze them into a few bars.
    private static bool IsNear(double value, double[] sorted)
    {
        double width = sorted[^1] - sorted[0];
        return value >= sorted[0] - width && value <= sorted[^1] + width;
    }

    private static Bars Arrange(double[] values, List<(string Name, double Value)> marks, int most)
    {
        if (values.Length == 0)
        {
            return new Bars([], IsOrdered: false);
        }

        double[] all = [.. values, .. marks.Select(mark => mark.Value)];
        int? exponent = Array.TrueForAll(all, value => Amount.Of(value).IsWhole)
            ? null
            : NumberLine.ExponentFor(all.Max(Math.Abs));
        long[] steps = Array.ConvertAll(values, value => NumberLine.Step(value, exponent));
        (string, long)[] marked = [.. marks.Select(mark => (mark.Name, NumberLine.Step(mark.Value, exponent)))];
        return NumberLine.Of(steps, Array.ConvertAll(values, _ => 1.0), exponent).Group(steps[0], steps[^1], most, marked);
    }

    private static Chart OfCurves(string statistic, Curve[] curves)
    {
        Bar[] rows = [.. curves.SelectMany(curve => curve.Points.Select(point => RowOf(curve.Name, point)))];
        string summary = "its mean at each sample size, and the range of the middle replicates";
        return new Chart($"Rarefaction curve of {statistic}", summary, statistic, _ => new Bars(rows, IsOrdered: true))
        {
            Curves = curves,
        };
    }

    private static Bar RowOf(string group, RarefactionPoint point) =>
        new($"{group} {Show.Grouped(point.Size)}".TrimStart(), point.Mean) { Spread = (point.Lower, point.Upper) };
}
