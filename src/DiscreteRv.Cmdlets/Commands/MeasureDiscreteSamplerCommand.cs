namespace DiscreteRv.Cmdlets;

/// <summary>Times every method on the user's own weights.</summary>
[Cmdlet(VerbsDiagnostic.Measure, "DiscreteSampler", SupportsShouldProcess = true)]
[OutputType(typeof(MethodTiming))]
[Job("compare")]
public sealed class MeasureDiscreteSamplerCommand : InputCommand
{
    [Parameter]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    public string[] Method { get; set; } = [];

    [Parameter]
    [Number(NumberKind.Real)]
    public double SizeFactor { get; set; }

    [Parameter]
    [Number(NumberKind.Whole)]
    public long Base { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Output { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    public string? Format { get; set; }

    private protected override BoundJob Bind(Arguments arguments, RunContext context) =>
        BoundJob.Of(CompareCommand.Plan(arguments, context), result => WriteObject(result.Timings, enumerateCollection: true));
}
