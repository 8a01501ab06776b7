namespace DiscreteRv.Cmdlets;

/// <summary>Gives probabilities or quantiles of a law or of weights.</summary>
[Cmdlet(VerbsCommon.Get, "DiscreteProbability")]
[OutputType(typeof(ValueProbability), typeof(QuantileValue))]
[Job("describe")]
public sealed class GetDiscreteProbabilityCommand : LawCommand
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    public object[] At { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    public object[] Quantile { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Output { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    public string? Format { get; set; }

    private protected override DescribeJob Job => (DescribeJob)base.Job;

    private protected override void Begin()
    {
        if (At.Length + Quantile.Length == 0)
        {
            throw Refusal.OfOption("give the values with --at, or the probabilities with --quantile");
        }

        base.Begin();
    }

    private protected override void WriteResults() => WriteObject(Job.Rows(), enumerateCollection: true);
}
