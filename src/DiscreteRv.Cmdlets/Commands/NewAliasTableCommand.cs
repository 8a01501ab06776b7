namespace DiscreteRv.Cmdlets;

/// <summary>Builds an alias table to draw from many times.</summary>
[Cmdlet(VerbsCommon.New, "AliasTable", SupportsShouldProcess = true)]
[OutputType(typeof(WeightTable))]
[Job("table")]
public sealed class NewAliasTableCommand : InputCommand
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Output { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    public string? Format { get; set; }

    private protected override BoundJob Bind(Arguments arguments, RunContext context) =>
        BoundJob.Of(TableCommand.Plan(arguments, context), WriteTable);

    private void WriteTable(TableResult result) =>
        WriteObject(new WeightTable(result.Values.Histogram, result.Values.Originals, result.Table));
}
