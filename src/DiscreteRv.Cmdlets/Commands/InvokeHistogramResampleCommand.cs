namespace DiscreteRv.Cmdlets;

/// <summary>Draws replicates of a histogram, or finds bootstrap intervals.</summary>
[Cmdlet(VerbsLifecycle.Invoke, "HistogramResample", SupportsShouldProcess = true)]
[OutputType(typeof(ValueCount), typeof(ReplicateCount), typeof(BootstrapInterval))]
[OutputType(typeof(BootstrapDifference), typeof(RarefactionPoint))]
[Job("resample")]
public sealed class InvokeHistogramResampleCommand : GroupCommand
{
    [Parameter]
    [Number(NumberKind.Whole)]
    public long Replicates { get; set; }

    [Parameter]
    [Number(NumberKind.Whole)]
    public long Size { get; set; }

    [Parameter]
    public SwitchParameter NoReplace { get; set; }

    [Parameter]
    public SwitchParameter AtMost { get; set; }

    [Parameter]
    public SwitchParameter Poisson { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    public object[] Statistic { get; set; } = [];

    [Parameter]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    public string? Interval { get; set; }

    [Parameter]
    [Number(NumberKind.Real)]
    public double Confidence { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public object[] Sizes { get; set; } = [];

    [Parameter]
    [ValidateNotNull]
    public object? Versus { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    public object? Between { get; set; }

    [Parameter]
    public SwitchParameter Ratio { get; set; }

    [Parameter]
    public SwitchParameter Bins { get; set; }

    [Parameter]
    public SwitchParameter Density { get; set; }

    [Parameter]
    [Number(NumberKind.Exact)]
    public ValueType? Min { get; set; }

    [Parameter]
    [Number(NumberKind.Exact)]
    public ValueType? Max { get; set; }

    [Parameter]
    [Number(NumberKind.Seed)]
    public ulong Seed { get; set; }

    [Parameter]
    public SwitchParameter Secure { get; set; }

    [Parameter]
    [ValidateNotNull]
    public RandomStream? Random { get; set; }

    [Parameter]
    [Number(NumberKind.Whole)]
    public long Threads { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Shard { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Output { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    public string? Format { get; set; }

    private protected override BoundJob Bind(Arguments arguments, RunContext context) =>
        BoundJob.Of(ResampleCommand.Plan(arguments, context), WriteResult);

    private void WriteResult(JobResult result)
    {
        if (result is ReplicatesResult drawn)
        {
            WriteGroups(drawn.Groups, replicates => Rows(replicates, drawn.IsNumbered));
        }
        else
        {
            WriteGroups(((BootstrapResult)result).Groups, rows => rows);
        }
    }

    private static IEnumerable<object> Rows(GroupReplicates replicates, bool isNumbered)
    {
        DataGroup group = replicates.Group;
        IEnumerable<int> indexes = Enumerable.Range(0, group.Histogram.Count);
        object[] values = [.. indexes.Select(index => ValueCount.ValueAt(group.Histogram, group.Originals, index))];
        foreach ((long replicate, long[] counts) in replicates.Draws)
        {
            for (int index = 0; index < counts.Length; index++)
            {
                yield return isNumbered
                    ? new ReplicateCount(replicate, values[index], counts[index])
                    : new ValueCount(values[index], counts[index]);
            }
        }
    }
}
