namespace DiscreteRv;

/// <summary>The result of <c>resample</c>: intervals, or else replicates.</summary>
internal sealed class ResampleResult(RunContext context) : JobResult
{
    private const int MostCharts = 12;

    private readonly Dictionary<DataGroup, long[]> _firstReplicates = [];

    public Grouped<IReadOnlyList<BootstrapInterval>>? Intervals { get; init; }

    public Grouped<GroupReplicates>? Replicates { get; init; }

    /// <summary>Whether there are several replicates, so that each row says which it is of.</summary>
    public bool IsNumbered { get; init; }

    /// <summary>Later shards have no header, so that the shards can be concatenated.</summary>
    public bool HasHeader { get; init; } = true;

    public override bool PlotsBesideResult => Intervals is not null;

    public static IReadOnlyList<Chart> ChartsOf(IEnumerable<BootstrapInterval> intervals, RunContext context)
    {
        BootstrapInterval[] rows = [.. intervals];
        if (rows.Length > MostCharts)
        {
            context.Note($"only the first {MostCharts} statistics are drawn");
        }

        return [.. rows.Take(MostCharts).Select(row => Chart.OfReplicates(row.Statistic, row.Values.Sorted, row.Estimate, row.Lower, row.Upper))];
    }

    public override void Write(Output output)
    {
        Intervals?.WriteTable(output, ["statistic", "estimate", "bias", "standard_error", "lower", "upper"], rows => rows.Select(Cells));
        if (Replicates is not null)
        {
            WriteReplicates(output, Replicates);
        }
    }

    public override IReadOnlyList<Chart> Charts() =>
        Intervals?.Charts(rows => ChartsOf(rows, context), context) ?? Replicates?.Charts(ChartOfFirst, context) ?? [];

    private static object?[] Cells(BootstrapInterval row) => [row.Statistic, row.Estimate, row.Bias, row.StandardError, row.Lower, row.Upper];

    private IEnumerable<Chart> ChartOfFirst(GroupReplicates replicates)
    {
        long[] counts = _firstReplicates.GetValueOrDefault(replicates.Group) ?? new long[replicates.Group.Histogram.Count];
        return [Chart.Of(replicates.Group.WithCounts(counts), IsNumbered ? "The first replicate" : "The replicate")];
    }

    private void WriteReplicates(Output output, Grouped<GroupReplicates> groups)
    {
        string[] names = IsNumbered ? ["replicate", "value", "count"] : ["value", "count"];
        TableWriter table = output.Table(groups.Schema.WithGroupFields(names), HasHeader);
        foreach ((GroupKey key, GroupReplicates replicates) in groups.Groups)
        {
            Histogram histogram = replicates.Group.Histogram;
            foreach ((long replicate, long[] counts) in replicates.Draws)
            {
                _firstReplicates.TryAdd(replicates.Group, counts);
                for (int i = 0; i < counts.Length; i++)
                {
                    table.Group(key);
                    if (IsNumbered)
                    {
                        table.Number(replicate);
                    }

                    table.Text(histogram.Utf8Value(i));
                    table.Number(counts[i]);
                    table.EndRow();
                }
            }
        }

        table.Finish();
    }
}
