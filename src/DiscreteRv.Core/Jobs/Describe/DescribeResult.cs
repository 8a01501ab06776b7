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
            WriteRows<ValueProbability>(output, ["value", "pmf", "log_pmf", "cdf", "sf"], row => [row.Value, row.Pmf, row.LogPmf, row.Cdf, row.Sf]);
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

    private static object?[] Cells(DistributionSummary summary) =>
        [summary.Mean, summary.Variance, summary.Sd, summary.Mode, summary.Entropy, summary.Min, summary.Max];

    private void WriteRows<TRow>(Output output, string[] names, Func<TRow, object?[]> cells) =>
        groups.WriteTable(output, names, group => group.Rows.Cast<TRow>().Select(cells));
}
