namespace DiscreteRv.Cmdlets;

/// <summary>Draws from weights, objects, rows, a law or a dynamic sampler.</summary>
[Cmdlet(VerbsCommon.Get, "DiscreteSample", SupportsShouldProcess = true)]
[OutputType(typeof(object), typeof(long), typeof(ValueCount))]
[Job("sample")]
public sealed class GetDiscreteSampleCommand : LawCommand
{
    private Arguments? _arguments;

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
    public SwitchParameter AtMost { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public object? Fraction { get; set; }

    [Parameter]
    public SwitchParameter Shuffle { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public object? Quota { get; set; }

    [Parameter]
    public SwitchParameter Allocate { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    public object? Key { get; set; }

    [Parameter]
    public SwitchParameter KeepOrder { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Rest { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? RestVariable { get; set; }

    [Parameter]
    [ValidateNotNull]
    public Type? As { get; set; }

    [Parameter]
    public SwitchParameter Bins { get; set; }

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

    private protected override BoundJob Bind(Arguments arguments, RunContext context)
    {
        _arguments = arguments;
        arguments.Exclude(
            Setting.As, "that writes text, which has no types, so leave one of them out", Setting.Output, Setting.Format);
        if (Quota is not null)
        {
            arguments.Set(Setting.Quota, QuotaText.From(Quota, Paths));
        }

        bool writesObjects = Output is null && Format is null;
        JobPlan<SampleResult> plan = SampleCommand.Plan(
            arguments,
            context,
            passOn: writesObjects ? item => WriteObject(SampleObjects.Convert(item, As)) : null,
            restWriter: RestVariable is null ? null : source => new SampleObjects(StartRest(RestVariable).Add, source, As));
        return BoundJob.Of(plan, result => result.WriteTo(new SampleObjects(CommandRuntime.WriteObject, result.Source, As)));
    }

    private protected override void End()
    {
        // A dynamic sampler draws by its own method. For anything but plain draws, its weights are a table like any other.
        if (Feed.Only is LiveSampler sampler && _arguments is not null && LiveDraws.From(_arguments) is LiveDraws draws)
        {
            Target = sampler;
            foreach (string value in draws.Draw(sampler, Plan.Options.Random.Open(Plan.Context)))
            {
                WriteObject(SampleObjects.Convert(value, As));
            }

            return;
        }

        if (Take)
        {
            throw Refusal.OfOption(
                $"{Setting.Take} removes values from a dynamic sampler, and goes only with {Setting.Count} and a seed or stream; "
                + $"otherwise use {Setting.NoReplace}");
        }

        string action = Output is null ? "Write the rest" : $"Write the rest, and the sample to {Output}";
        if (Rest is null || ShouldProcess(Paths.ToWrite(Rest), action))
        {
            base.End();
        }
    }

    // As with -OutVariable, the variable holds a list, and a + before its name adds to what it has.
    private List<object> StartRest(string name)
    {
        bool appends = name.StartsWith('+');
        name = appends ? name[1..] : name;
        List<object> rest = appends ? [.. Values.Each(SessionState.PSVariable.GetValue(name)).OfType<object>()] : [];
        SessionState.PSVariable.Set(name, rest);
        return rest;
    }
}
