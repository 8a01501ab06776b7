namespace DiscreteRv.Cmdlets;

/// <summary>Tests goodness of fit.</summary>
[Cmdlet(VerbsDiagnostic.Test, "Goodness")]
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

    private protected override void Begin()
    {
        // A law in -Expected is -Distribution by another name.
        if (Values.Bare(Expected) is DiscreteDistribution law && MyInvocation.BoundParameters.TryAdd(nameof(Distribution), law))
        {
            MyInvocation.BoundParameters.Remove(nameof(Expected));
            Expected = null;
        }

        base.Begin();
        Target = Expected ?? Versus;
        if (Values.Bare(Target) is string or FileInfo)
        {
            ((TestJob)Job).ReadOther(InputFile.At(Values.Bare(Target) is FileInfo file ? file.FullName : FullPath(Values.Text(Target)), Values.Text(Target)));
        }
        else if (Target is not null)
        {
            ((TestJob)Job).Other = ObjectFeed.ToHistogram(Target, ((TestJob)Job).OtherOptions, Job.Work);
        }
    }

    private protected override void WriteResults() => WriteObject(Quiet ? ((TestJob)Job).Result.Passed : ((TestJob)Job).Result);
}
