namespace DiscreteRv.Cmdlets;

/// <summary>Sets the weight of a value in a dynamic sampler, or adds to it.</summary>
[Cmdlet(VerbsCommon.Set, "DiscreteWeight", SupportsShouldProcess = true)]
[OutputType(typeof(LiveSampler))]
[Job("live")]
public sealed class SetDiscreteWeightCommand : UpdateCommand
{
    // A record with no weight leaves this as it starts, and must not pass for a weight of 0.
    [Parameter(Position = 2, ValueFromPipelineByPropertyName = true)]
    [Number(NumberKind.Real)]
    public double Weight { get; set; } = double.NaN;

    [Parameter]
    [Number(NumberKind.Real)]
    public double Add { get; set; }

    private protected override void Update(LiveSampler sampler, string value)
    {
        if (IsBound(nameof(Weight)) == IsBound(nameof(Add)))
        {
            throw Refusal.OfOption($"give either the new weight with {Setting.Weight}, or the change with -Add");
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
