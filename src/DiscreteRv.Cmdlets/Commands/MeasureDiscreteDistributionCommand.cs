namespace DiscreteRv.Cmdlets;

/// <summary>Gives the moments, the mode and the entropy of a law or of weights.</summary>
[Cmdlet(VerbsDiagnostic.Measure, "DiscreteDistribution")]
[OutputType(typeof(DistributionSummary))]
[Job("describe")]
public sealed class MeasureDiscreteDistributionCommand : LawCommand
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Output { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    public string? Format { get; set; }

    private protected override DescribeJob Job => (DescribeJob)base.Job;

    private protected override void WriteResults() => WriteObject(Job.Rows(), enumerateCollection: true);
}
