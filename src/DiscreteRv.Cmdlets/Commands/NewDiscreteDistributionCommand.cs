namespace DiscreteRv.Cmdlets;

/// <summary>Makes a law, as an object to reuse.</summary>
[Cmdlet(VerbsCommon.New, "DiscreteDistribution")]
[OutputType(typeof(DiscreteDistribution))]
[Job("describe")]
public sealed class NewDiscreteDistributionCommand : LawCommand
{
    private protected override BoundJob Bind(Arguments arguments, RunContext context) =>
        BoundJob.Of(DescribeCommand.PlanLaws(arguments, context), laws => WriteGroups(laws, law => [law]));
}
