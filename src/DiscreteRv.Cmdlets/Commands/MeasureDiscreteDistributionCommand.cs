namespace DiscreteRv.Cmdlets;

/// <summary>Gives the moments, the mode and the entropy of a law or of weights.</summary>
[Cmdlet(VerbsDiagnostic.Measure, "DiscreteDistribution", SupportsShouldProcess = true)]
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

    [Parameter]
    public SwitchParameter Bins { get; set; }

    [Parameter]
    public SwitchParameter Density { get; set; }

    private protected override BoundJob Bind(Arguments arguments, RunContext context) =>
        BoundJob.Of(DescribeCommand.Plan(arguments, context), result => WriteGroups(result.Groups, group => group.Rows));
}
