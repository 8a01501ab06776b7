using System.Collections;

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

    private protected override TestJob Job => (TestJob)base.Job;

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
        switch (Values.Bare(Target))
        {
            case null:
                break;
            case FileInfo file:
                Job.ReadOther(InputFile.At(file.FullName));
                break;
            case string path:
                Job.ReadOther(InputFile.At(FullPath(path), path));
                break;
            case object items when ItemList.From(items) is string list:
                Job.ReadOther(list);
                break;
            case object other:
                Job.Other = ToHistogram(other);
                break;
        }
    }

    private protected override void WriteResults()
    {
        GoodnessResult result = Job.Result;
        WriteObject(Quiet ? result.Passed : result);
    }

    private Histogram ToHistogram(object other)
    {
        object? first = Values.Each(other).FirstOrDefault();
        if (Expected is not null && Values.IsNumber(first))
        {
            throw Refusal.OfOption("--expected is matched by value, so bare numbers are ambiguous; give a dictionary such as @{ a = 3; b = 1 }, "
                + "or pipe them to New-AliasTable if they are the weights of 0, 1, ..., or to Measure-Histogram if they are observations");
        }

        // The columns that the first sample is read by mean nothing for bare values, or for what this module made.
        bool hasOwnLayout = Expected is not null || other is IDictionary || Values.IsScalar(first) || ObjectShape.IsSource(first) || ObjectShape.IsOurRow(first);
        return hasOwnLayout
            ? ObjectFeed.ToHistogram(other, Job.PlainOptions, [], Job.Context)
            : ObjectFeed.ToHistogram(other, Job.OtherOptions, ComputedColumn.AllOf(MyInvocation.BoundParameters), Job.Context);
    }
}
