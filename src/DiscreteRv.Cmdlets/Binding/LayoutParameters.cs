namespace DiscreteRv.Cmdlets;

/// <summary>The parameters of every cmdlet that reads files: how the table in them is found.</summary>
public abstract class LayoutParameters : DiscreteCommand
{
    private protected LayoutParameters()
    {
    }

    [Parameter]
    public SwitchParameter Strict { get; set; }

    [Parameter]
    public SwitchParameter Transpose { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    public string? Delimiter { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    public object? Encoding { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1720", Justification = "It is the flag --decimal.")]
    public string? Decimal { get; set; }

    [Parameter]
    public SwitchParameter Header { get; set; }

    [Parameter]
    public SwitchParameter NoHeader { get; set; }

    [Parameter]
    [Number(NumberKind.Whole)]
    public long SkipRows { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Sheet { get; set; }

    [Parameter]
    public SwitchParameter NoEscape { get; set; }

    [Parameter]
    public SwitchParameter Quiet { get; set; }
}
