namespace DiscreteRv.Cmdlets;

/// <summary>Tallies values, or merges histograms.</summary>
[Cmdlet(VerbsDiagnostic.Measure, "Histogram")]
[OutputType(typeof(ValueCount))]
[Job("count")]
public sealed class MeasureHistogramCommand : InputCommand
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Output { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    public string? Format { get; set; }

    private protected override CountJob Job => (CountJob)base.Job;

    private protected override void WriteResults() => WriteObject(ValueCount.Of(Job.Histogram, Job.Originals, Job.Order()), enumerateCollection: true);
}
