namespace DiscreteRv.Cmdlets;

/// <summary>Fits distributions to counts, and ranks them.</summary>
[Cmdlet(VerbsCommon.Find, "DiscreteDistribution", SupportsShouldProcess = true)]
[OutputType(typeof(FittedDistribution))]
[Job("fit")]
public sealed class FindDiscreteDistributionCommand : LawCommand
{
    // A formula has nothing to fit, so this hides the parameter that the other cmdlets have.
    public new object? Mass => base.Mass;

    [Parameter]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    public string? Outside { get; set; }

    [Parameter]
    [Number(NumberKind.Whole)]
    public long Simulate { get; set; }

    [Parameter]
    [Number(NumberKind.Real)]
    public double Alpha { get; set; }

    [Parameter]
    [Number(NumberKind.Seed)]
    public ulong Seed { get; set; }

    [Parameter]
    public SwitchParameter Secure { get; set; }

    [Parameter]
    [ValidateNotNull]
    public RandomStream? Random { get; set; }

    [Parameter]
    [Number(NumberKind.Whole)]
    public long Threads { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Output { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    public string? Format { get; set; }

    private protected override bool ReadsPipedFiles => true;

    private protected override BoundJob Bind(Arguments arguments, RunContext context)
    {
        if (Distribution is not null)
        {
            arguments.Set(Setting.Distribution, Values.Each(Distribution).Select(Values.Text).ToArray());
        }

        return BoundJob.Of(FitCommand.Plan(arguments, context), WriteFits);
    }

    private void WriteFits(FitResult result)
    {
        result.TellWhatRowsCannot();
        WriteGroups(result.Rankings, ranking => ranking.Fits);
    }
}
