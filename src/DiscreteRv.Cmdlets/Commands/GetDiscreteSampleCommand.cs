namespace DiscreteRv.Cmdlets;

/// <summary>Draws from weights, objects, rows, a law or a dynamic sampler.</summary>
[Cmdlet(VerbsCommon.Get, "DiscreteSample")]
[OutputType(typeof(object), typeof(long), typeof(ValueCount))]
[Job("sample")]
public sealed class GetDiscreteSampleCommand : LawCommand
{
    [Parameter]
    [Number(NumberKind.Whole)]
    [Alias("N")]
    public long Count { get; set; } = 1;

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
    public SwitchParameter Counts { get; set; }

    [Parameter]
    public SwitchParameter Rows { get; set; }

    [Parameter]
    public SwitchParameter NoReplace { get; set; }

    [Parameter]
    public SwitchParameter Proportional { get; set; }

    [Parameter]
    public SwitchParameter Inclusion { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    public object? By { get; set; }

    [Parameter]
    public SwitchParameter AtMost { get; set; }

    [Parameter]
    public SwitchParameter Bins { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    public string? Lower { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    public string? Upper { get; set; }

    [Parameter]
    public SwitchParameter Density { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    public string? Method { get; set; }

    [Parameter]
    [Number(NumberKind.Real)]
    public double SizeFactor { get; set; }

    [Parameter]
    [Number(NumberKind.Whole)]
    public long Base { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Shard { get; set; }

    [Parameter]
    public SwitchParameter Take { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Output { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    public string? Format { get; set; }

    private protected override SampleJob Job => (SampleJob)base.Job;

    private protected override void End()
    {
        // A dynamic sampler draws by its own method. For anything but plain draws, its weights are a table like any other.
        string[] plain = ["Count", "Seed", "Secure", "Random", "Take", "Quiet", "Source", "InputObject"];
        if (Feed.Only is LiveSampler sampler && Job.Arguments.Names.All(name => plain.Contains(name.Name) || CommonParameters.Contains(name.Name)))
        {
            Target = sampler;
            DrawLive(sampler, Job.Stream);
            return;
        }

        if (Take)
        {
            throw Refusal.OfOption("--take removes values from a dynamic sampler, and goes only with --count and a seed or stream; otherwise use --no-replace");
        }

        base.End();
    }

    private protected override void WriteResults() => Job.Run(new SampleObjects(CommandRuntime, Job));

    private void DrawLive(LiveSampler sampler, RandomStream random)
    {
        if (Take)
        {
            sampler.CheckTake(Count);
        }

        for (long i = 0; i < Count; i++)
        {
            WriteObject(Take ? sampler.Take(random) : sampler.Draw(random));
        }
    }
}
