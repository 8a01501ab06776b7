namespace DiscreteRv;

/// <summary>The result of <c>resample</c> with statistics.</summary>
/// <param name="groups">
/// Each group's rows: a <see cref="BootstrapInterval"/>, <see cref="BootstrapDifference"/> or <see cref="RarefactionPoint"/> each.
/// </param>
/// <param name="context">The run.</param>
internal sealed class BootstrapResult(Grouped<IReadOnlyList<object>> groups, RunContext context) : JobResult
{
    private const int MostCharts = 12;

    private static readonly string[] IntervalFields = ["statistic", "estimate", "bias", "standard_error", "lower", "upper"];
    private static readonly string[] DifferenceFields = ["statistic", "first", "second", .. IntervalFields[1..]];
    private static readonly string[] CurveFields = ["size", "statistic", "mean", "standard_error", "lower", "upper"];

    public Grouped<IReadOnlyList<object>> Groups => groups;

    public override bool PlotsBesideResult => true;

    public static bool IsRow(object? item) => item is BootstrapInterval or BootstrapDifference or RarefactionPoint;

    public override void Write(Output output)
    {
        // With no rows, every group was refused and there is nothing to head.
        if (groups.Groups.Count == 0)
        {
            return;
        }

        string[] fields = groups.Groups[0].Result[0] switch
        {
            BootstrapDifference => DifferenceFields,
            RarefactionPoint => CurveFields,
            _ => IntervalFields,
        };
        groups.WriteTable(output, fields, rows => rows.Select(Cells));
    }

    /// <summary>A distribution for each interval, and a chart for each statistic with every group's curve.</summary>
    public override IReadOnlyList<Chart> Charts()
    {
        (GroupKey, IReadOnlyList<object>)[] withIntervals = [.. groups.Groups.Where(group => group.Result.Any(HasDistribution))];
        IEnumerable<(string, RarefactionPoint)> points =
            from part in groups.Groups
            from point in part.Result.OfType<RarefactionPoint>()
            select (part.Key.ToString(), point);
        return
        [
            .. new Grouped<IReadOnlyList<object>>(groups.Schema, withIntervals).Charts(Distributions, context),
            .. FirstFew([.. BootstrapCharts.Of(points)], "curves"),
        ];
    }

    private static bool HasDistribution(object row) => row is BootstrapInterval or BootstrapDifference;

    private static object?[] Cells(object row) => row switch
    {
        BootstrapInterval one =>
            [one.Statistic, .. Figures(one.StandardError, one.Estimate, one.Bias, one.StandardError, one.Lower, one.Upper)],
        BootstrapDifference two =>
        [
            two.Statistic,
            .. two.IsRatio
                ? [new Figure(two.First), new Figure(two.Second)]
                : Figures(two.StandardError, two.First, two.Second),
            .. Figures(two.StandardError, two.Estimate, two.Bias, two.StandardError, two.Lower, two.Upper),
        ],
        RarefactionPoint point =>
            [point.Size, point.Statistic, .. Figures(point.StandardError, point.Mean, point.StandardError, point.Lower, point.Upper)],
        _ => throw new ArgumentException("This is no row of the bootstrap.", nameof(row)),
    };

    private static Figure[] Figures(double error, params double[] values) =>
        Array.ConvertAll(values, value => Figure.Measured(value, error));

    private static Chart Distribution(object row) => row is BootstrapDifference difference
        ? BootstrapCharts.Of(difference)
        : BootstrapCharts.Of((BootstrapInterval)row);

    private IEnumerable<Chart> Distributions(IReadOnlyList<object> rows) =>
        FirstFew([.. rows.Where(HasDistribution)], "statistics").Select(Distribution);

    private IEnumerable<T> FirstFew<T>(T[] items, string noun)
    {
        if (items.Length > MostCharts)
        {
            context.Note($"only the first {MostCharts} {noun} are drawn");
        }

        return items.Take(MostCharts);
    }
}
