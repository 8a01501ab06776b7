namespace DiscreteRv.Cmdlets;

/// <summary>Removes a value from a dynamic sampler.</summary>
[Cmdlet(VerbsCommon.Remove, "DiscreteWeight", SupportsShouldProcess = true)]
[OutputType(typeof(LiveSampler))]
[Job("live")]
public sealed class RemoveDiscreteWeightCommand : UpdateCommand
{
    private protected override void Update(LiveSampler sampler, string value) => sampler.Remove(value);
}
