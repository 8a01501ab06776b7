namespace DiscreteRv;

/// <summary><c>resample</c>: replicates of a histogram, or bootstrap intervals.</summary>
internal sealed class ResampleJob : Job
{
    private const int MostCharts = 12;

    private readonly ReplicateOptions _replicates;
    private readonly BootstrapOptions? _bootstrap;
    private long[]? _firstReplicate;

    public ResampleJob(Arguments arguments, RunContext context)
        : base(arguments, context) => (_replicates, _bootstrap) = (ResampleParser.ParseReplicates(arguments), ResampleParser.ParseBootstrap(arguments));

    public bool WantsIntervals => _bootstrap is not null;

    public bool IsNumbered => _replicates.Count > 1;

    public override bool PlotsBesideResult => WantsIntervals;

    public IReadOnlyList<BootstrapInterval> Intervals => field ??= Bootstrap.Run(Data, _bootstrap!, Random, Context);

    private DataGroup Data => field ??= DataGroup.Of(Histogram, Reading.Values, Context);

    public static IReadOnlyList<Chart> ChartsOf(IEnumerable<BootstrapInterval> intervals, RunContext context)
    {
        BootstrapInterval[] rows = [.. intervals];
        if (rows.Length > MostCharts)
        {
            context.Note($"only the first {MostCharts} statistics are drawn");
        }

        return [.. rows.Take(MostCharts).Select(row => Chart.OfReplicates(row.Statistic, row.Values.Sorted, row.Estimate, row.Lower, row.Upper))];
    }

    public IEnumerable<(long Replicate, long[] Counts)> Replicates() => new Resampler(Data, _replicates).Draw(Random, Shard, Context);

    public override void Write(Output output)
    {
        if (WantsIntervals)
        {
            output.Table(Intervals, ["statistic", "estimate", "bias", "standard_error", "lower", "upper"],
                row => [row.Statistic, row.Estimate, row.Bias, row.StandardError, row.Lower, row.Upper]);
            return;
        }

        bool isNumbered = IsNumbered;
        TableWriter table = output.Table(isNumbered ? ["replicate", "value", "count"] : ["value", "count"], hasHeader: Shard.Number == 1);
        foreach ((long replicate, long[] counts) in Replicates())
        {
            _firstReplicate ??= counts;
            for (int i = 0; i < counts.Length; i++)
            {
                if (isNumbered)
                {
                    table.Number(replicate);
                }

                table.Text(Histogram.Utf8Value(i));
                table.Number(counts[i]);
                table.EndRow();
            }
        }

        table.Finish();
    }

    public override IReadOnlyList<Chart> Charts() => WantsIntervals
        ? ChartsOf(Intervals, Context)
        : [Chart.Of(Data.WithCounts(_firstReplicate ?? new long[Histogram.Count]), IsNumbered ? "The first replicate" : "The replicate")];
}
