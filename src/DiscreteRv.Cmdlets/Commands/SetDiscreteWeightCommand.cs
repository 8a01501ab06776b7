namespace DiscreteRv.Cmdlets;

/// <summary>Sets the weight of a value in a dynamic sampler, or adds to it.</summary>
[Cmdlet(VerbsCommon.Set, "DiscreteWeight", SupportsShouldProcess = true, DefaultParameterSetName = Given)]
[OutputType(typeof(LiveSampler))]
[Job("live")]
public sealed class SetDiscreteWeightCommand : UpdateCommand
{
    [Parameter(ParameterSetName = Given, Position = 2, ValueFromPipelineByPropertyName = true)]
    [Parameter(ParameterSetName = Piped, Position = 1)]
    [Number(NumberKind.Real)]
    public double Weight { get; set; }

    [Parameter]
    [Number(NumberKind.Real)]
    public double Add { get; set; }

    private protected override void Update(LiveSampler sampler, string value)
    {
        if (IsBound(nameof(Weight)) == IsBound(nameof(Add)))
        {
            throw Arguments.Refusal("give either the new weight with --weight, or the change with --add");
        }

        if (IsBound(nameof(Add)))
        {
            sampler.Add(value, Add);
        }
        else
        {
            sampler.Set(value, Weight);
        }
    }
}
