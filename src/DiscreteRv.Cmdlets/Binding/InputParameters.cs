namespace DiscreteRv.Cmdlets;

/// <summary>The parameters of every cmdlet that reads values and weights: where the input is, and which they are.</summary>
public abstract class InputParameters : LayoutParameters
{
    private protected InputParameters()
    {
    }

    [Parameter(Position = 0)]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [Alias("Table", "Sampler")]
    public object[] Source { get; set; } = [];

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public string[] Path { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    [Alias("PSPath", "LP")]
    public string[] LiteralPath { get; set; } = [];

    [Parameter(ValueFromPipeline = true)]
    [AllowNull]
    public object? InputObject { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Items { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    public object? Value { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    public object? Weight { get; set; }

    [Parameter]
    public SwitchParameter Unweighted { get; set; }

    [Parameter]
    public SwitchParameter LogWeights { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    public string? Missing { get; set; }

    [Parameter]
    public SwitchParameter Cumulative { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    public string? Lower { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    public string? Upper { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Metric { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    public string? Negative { get; set; }

    [Parameter]
    public SwitchParameter IgnoreCase { get; set; }

    [Parameter]
    public SwitchParameter KeepTotals { get; set; }
}
