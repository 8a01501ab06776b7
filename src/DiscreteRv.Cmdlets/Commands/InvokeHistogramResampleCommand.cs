namespace DiscreteRv.Cmdlets;

/// <summary>Draws replicates of a histogram, or finds bootstrap intervals.</summary>
[Cmdlet(VerbsLifecycle.Invoke, "HistogramResample")]
[OutputType(typeof(ValueCount), typeof(ReplicateCount), typeof(BootstrapInterval))]
[Job("resample")]
public sealed class InvokeHistogramResampleCommand : InputCommand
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
    public SwitchParameter Bins { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    public string? Lower { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    public string? Upper { get; set; }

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

    private protected override ResampleJob Job => (ResampleJob)base.Job;

    private protected override void WriteResults()
    {
        if (Job.WantsIntervals)
        {
            WriteObject(Job.Intervals, enumerateCollection: true);
            return;
        }

        bool isNumbered = Job.IsNumbered;
        object[] values = [.. Enumerable.Range(0, Job.Histogram.Count).Select(index => ValueCount.ValueAt(Job.Histogram, Job.Originals, index))];
        foreach ((long replicate, long[] counts) in Job.Replicates())
        {
            WriteObject(values.Zip(counts, object (value, count) => isNumbered ? new ReplicateCount(replicate, value, count) : new ValueCount(value, count)),
                enumerateCollection: true);
        }
    }
}
