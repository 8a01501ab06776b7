using System.Collections;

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
    public object? Between { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    public string? Outside { get; set; }

    [Parameter]
    [Number(NumberKind.Whole)]
    public long LeadingDigits { get; set; }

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

    private bool HasPlainWeights => Expected is not null && Values.Each(Expected).All(Values.IsNumber);

    private protected override void Begin()
    {
        // A law in -Expected is -Distribution by another name.
        object? expected = Values.Bare(Copies.Revive(Expected));
        if (expected is DiscreteDistribution or FittedDistribution && MyInvocation.BoundParameters.TryAdd(nameof(Distribution), expected))
        {
            MyInvocation.BoundParameters.Remove(nameof(Expected));
        }

        base.Begin();
    }

    private protected override void End()
    {
        if (HasPlainWeights && Feed.Only?.GetType() == typeof(Hashtable))
        {
            throw Refusal.OfOption(
                $"a hashtable has no order to match the numbers of {Setting.Expected} by; "
                + $"make it [ordered], or give {Setting.Expected} a dictionary too");
        }

        base.End();
    }

    private protected override BoundJob Bind(Arguments arguments, RunContext context)
    {
        if (HasPlainWeights)
        {
            IEnumerable<object> numbers = Values.Each(Expected).Select(Values.Bare).OfType<object>();
            arguments.Set(Setting.Expected, numbers.Select(number => SettingValue.Number(Setting.Expected, number).Value).ToArray());
        }

        return BoundJob.Of(TestCommand.Plan(arguments, context), WriteResult);
    }

    // The report has the warnings in it, so where it is shown and nothing waits for them they would come twice.
    private bool IsReportEnough()
    {
        bool areWatched = IsBound("WarningVariable") || IsBound("WarningAction")
            || GetVariableValue("WarningPreference") is not ActionPreference.Continue;
        return !Quiet && !areWatched && Host.Name == "ConsoleHost" && CallSite.GoesToScreen(MyInvocation);
    }

    private void WriteResult(TestResult result)
    {
        if (!IsReportEnough())
        {
            result.NoteWarnings();
        }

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
