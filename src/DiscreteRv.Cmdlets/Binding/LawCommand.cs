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
    [Number(NumberKind.Real)]
    public double Correlation { get; set; }

    [Parameter]
    [Number(NumberKind.Whole)]
    public long Digits { get; set; }

    [Parameter]
    [Number(NumberKind.Real)]
    public double ZeroInflation { get; set; }

    [Parameter]
    [Number(NumberKind.Exact)]
    public ValueType? Min { get; set; }

    [Parameter]
    [Number(NumberKind.Exact)]
    public ValueType? Max { get; set; }

    private protected override void Begin()
    {
        if (LawInPlaceOfFile() is string name && MyInvocation.BoundParameters.TryAdd(nameof(Distribution), name))
        {
            Source = [];
        }

        base.Begin();
    }

    // The name of a law may stand where a file would, as in New-DiscreteDistribution Poisson -Mean 4.
    // Beside a law's parameter any word is meant as one, so a misspelt name gets the right error.
    private string? LawInPlaceOfFile()
    {
        if (Source is not [object only] || Values.Bare(only) is not string word || Paths.Exists(word))
        {
            return null;
        }

        bool isName = LawCatalog.Names.Any(law => SettingValue.IsSameName(law, word));
        bool isMeantAsName = word.All(c => char.IsLetter(c) || c == '-') && LawCatalog.ParameterNames.Any(setting => IsBound(setting.Name));
        return isName || isMeantAsName ? word : null;
    }
}
