namespace DiscreteRv.Cmdlets;

/// <summary>Gives probabilities or quantiles of a law or of weights.</summary>
[Cmdlet(VerbsCommon.Get, "DiscreteProbability", SupportsShouldProcess = true)]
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

    [Parameter]
    public SwitchParameter Bins { get; set; }

    [Parameter]
    public SwitchParameter Density { get; set; }

    private protected override BoundJob Bind(Arguments arguments, RunContext context)
    {
        if (At.Length + Quantile.Length == 0)
        {
            throw Refusal.OfOption($"give the values with {Setting.At}, or the probabilities with {Setting.Quantile}");
        }

        return BoundJob.Of(
            DescribeCommand.Plan(arguments, context), result => WriteGroups(result.Groups, group => group.Rows));
    }
}
