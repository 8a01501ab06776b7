namespace DiscreteRv.Cmdlets;

/// <summary>Makes a sampler whose weights can change between draws.</summary>
[Cmdlet(VerbsCommon.New, "DynamicSampler")]
[OutputType(typeof(LiveSampler))]
[Job("live")]
public sealed class NewDynamicSamplerCommand : InputCommand
{
    [Parameter]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    public string? Method { get; set; }

    [Parameter]
    [Number(NumberKind.Whole)]
    public long Base { get; set; }

    private protected override BoundJob Bind(Arguments arguments, RunContext context) =>
        BoundJob.Of(LiveCommand.Plan(arguments, context), result => WriteObject(result.Sampler));
}
