namespace DiscreteRv.Cmdlets;

/// <summary>Tests goodness of fit.</summary>
[Cmdlet(VerbsDiagnostic.Test, "Goodness", SupportsShouldProcess = true)]
[OutputType(typeof(GoodnessResult), typeof(bool))]
[Job("test")]
public sealed class TestGoodnessCommand : LawCommand
{
    [Parameter]
    [ValidateNotNull]
    public object? Expected { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Versus { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    public string? Test { get; set; }

    [Parameter]
    [Number(NumberKind.Whole)]
    public long Simulate { get; set; }

    [Parameter]
    [Number(NumberKind.Real)]
    public double Alpha { get; set; }

    [Parameter]
    [Number(NumberKind.Real)]
    public double MinExpected { get; set; }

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

    // Here -Quiet asks for a Boolean, as it does of Test-Connection.
    private protected override bool HidesNotes => false;

    private protected override bool ReadsPipedFiles => true;

    private protected override void Begin()
    {
        // A law in -Expected is -Distribution by another name.
        if (Values.Bare(Copies.Revive(Expected)) is DiscreteDistribution law && MyInvocation.BoundParameters.TryAdd(nameof(Distribution), law))
        {
            MyInvocation.BoundParameters.Remove(nameof(Expected));
        }

        base.Begin();
    }

    private protected override BoundJob Bind(Arguments arguments, RunContext context) =>
        BoundJob.Of(TestCommand.Plan(arguments, context), WriteResult);

    private void WriteResult(TestResult result)
    {
        if (Quiet)
        {
            WriteObject(result.AllPassed);
        }
        else
        {
            WriteGroups(result.Tests, test => [test]);
        }
    }
}
