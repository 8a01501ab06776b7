namespace DiscreteRv;

/// <summary>The result of <c>describe</c>.</summary>
internal sealed class DescribeResult(Grouped<Described> groups, DescribeOptions options, RunContext context) : JobResult
{
    private static readonly string[] SummaryFields = ["mean", "variance", "sd", "mode", "entropy", "min", "max"];

    public Grouped<Described> Groups => groups;

    public override bool PlotsBesideResult => true;

    public override void Write(Output output)
    {
        if (options.At.Count > 0)
        {
            WriteRows<ValueProbability>(output, ["value", "pmf", "log_pmf", "cdf", "sf"], Cells);
        }
        else if (options.Quantiles.Count > 0)
        {
            WriteRows<QuantileValue>(output, ["quantile", "value"], row => [row.Quantile, row.Value]);
        }
        else if (groups.IsGrouped)
        {
            WriteRows<DistributionSummary>(output, SummaryFields, Cells);
        }
        else
        {
            var summary = (DistributionSummary)groups.Groups[0].Result.Rows[0];
            output.Result([.. SummaryFields.Zip(Cells(summary))]);
        }
    }

    public override IReadOnlyList<Chart> Charts() => groups.Charts(group => [group.Chart()], context);

    private static object?[] Cells(DistributionSummary summary)
    {
        object?[] moments = summary is { Mean: double mean, Variance: double variance, Sd: double sd }
            ? [Figure.Centre(mean, sd), new Figure(variance), new Figure(sd)]
            : [null, null, null];
        return [.. moments, summary.Mode, new Figure(summary.Entropy), summary.Min, summary.Max];
    }

    private static object?[] Cells(ValueProbability row) =>
        [row.Value, Figure.Probability(row.Pmf), new Figure(row.LogPmf), Chance(row.Cdf), Chance(row.Sf)];

    private static Figure? Chance(double? probability) => probability is double known ? Figure.Probability(known) : null;

    private void WriteRows<TRow>(Output output, string[] names, Func<TRow, object?[]> cells) =>
        groups.WriteTable(output, names, group => group.Rows.Cast<TRow>().Select(cells));
}
