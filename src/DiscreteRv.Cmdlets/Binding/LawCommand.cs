namespace DiscreteRv.Cmdlets;

/// <summary>A cmdlet that also takes a law.</summary>
public abstract class LawCommand : GroupCommand
{
    private protected LawCommand()
    {
    }

    [Parameter]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    [Alias("Dist")]
    public object? Distribution { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public object? Mass { get; set; }

    [Parameter]
    [Number(NumberKind.Real)]
    public double Mean { get; set; }

    [Parameter]
    [Number(NumberKind.Whole)]
    public long Trials { get; set; }

    [Parameter]
    [Number(NumberKind.Real)]
    public double Probability { get; set; }

    [Parameter]
    public SwitchParameter Failures { get; set; }

    [Parameter]
    [Number(NumberKind.Exact)]
    public ValueType? Successes { get; set; }

    [Parameter]
    [Number(NumberKind.Whole)]
    public long Population { get; set; }

    [Parameter]
    [Number(NumberKind.Real)]
    public double Exponent { get; set; }

    [Parameter]
    [Number(NumberKind.Whole)]
    public long Sides { get; set; }

    [Parameter]
    [Number(NumberKind.Real)]
    public double Sigma { get; set; }

    [Parameter]
    [Number(NumberKind.Exact)]
    public ValueType? Min { get; set; }

    [Parameter]
    [Number(NumberKind.Exact)]
    public ValueType? Max { get; set; }

    private protected override void Begin()
    {
        // The name of a law may stand where a file would, as in New-DiscreteDistribution Poisson -Mean 4.
        if (Source is [object only] && Values.Bare(only) is string name && LawCatalog.Names.Any(law => SettingValue.IsSameName(law, name)) && !Paths.Exists(name)
            && MyInvocation.BoundParameters.TryAdd(nameof(Distribution), name))
        {
            Source = [];
        }

        base.Begin();
    }
}
