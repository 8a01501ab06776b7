namespace DiscreteRv.Cmdlets;

/// <summary>Tallies values, or merges histograms.</summary>
[Cmdlet(VerbsDiagnostic.Measure, "Histogram", SupportsShouldProcess = true)]
[OutputType(typeof(ValueCount))]
[Job("count")]
public sealed class MeasureHistogramCommand : GroupCommand
{
    [Parameter]
    [Number(NumberKind.Exact)]
    public ValueType? Min { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Output { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    public string? Format { get; set; }

    private protected override BoundJob Bind(Arguments arguments, RunContext context) =>
        BoundJob.Of(CountCommand.Plan(arguments, context), WriteCounts);

    private void WriteCounts(CountResult result) =>
        WriteGroups(result.Counts, counts => ValueCount.Of(counts.Group.Histogram, counts.Group.Originals, counts.Order));
}
