namespace DiscreteRv.Cmdlets;

/// <summary>Makes a law, as an object to reuse.</summary>
[Cmdlet(VerbsCommon.New, "DiscreteDistribution")]
[OutputType(typeof(DiscreteDistribution))]
[Job("describe")]
public sealed class NewDiscreteDistributionCommand : LawCommand
{
    private protected override DescribeJob Job => (DescribeJob)base.Job;

    private protected override void WriteResults() => WriteObject(Job.AsLaw());
}
