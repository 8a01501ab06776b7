namespace DiscreteRv.Cmdlets;

/// <summary>Draws from weights, objects, rows, a law or a dynamic sampler.</summary>
[Cmdlet(VerbsCommon.Get, "DiscreteSample", SupportsShouldProcess = true)]
[OutputType(typeof(object), typeof(long), typeof(ValueCount))]
[Job("sample")]
public sealed class GetDiscreteSampleCommand : LawCommand
{
    private Arguments? _arguments;
    private Conversion? _conversion;
    private List<object>? _rest;

    // Null unless the rest is wanted.
    private PatientOutput? _patient;

    [Parameter]
    [Number(NumberKind.WholeOrShare)]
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
            object quotas = QuotaRecords.From(Quota, arguments.Texts(Setting.By), Paths);
            arguments.Set(Setting.Quota, quotas);
            HasOtherFile = quotas is string path && File.Exists(path);
        }

        if (Count == NumberAttribute.Share && NumberAttribute.ShareOf(arguments[Setting.Count]) is string share)
        {
            _arguments = SampleParser.Check(arguments.Set(Setting.Count, share));
        }

        _patient = (Rest ?? RestVariable) is null ? null : new PatientOutput(CommandRuntime, Stop);
        JobPlan<SampleResult> plan = SampleCommand.Plan(
            arguments,
            _patient?.Guard(context) ?? context,
            passOn: Output is null && Format is null ? WriteValue : null,
            restWriter: RestVariable is null ? null : source => Writer((_rest = []).Add, source));
        _conversion = As is null ? null : new Conversion(As, plan.Intake.Options.Reading.Values, plan.Intake.Context);
        return BoundJob.Of(plan, WriteResult);
    }

    private protected override void End()
    {
        // A dynamic sampler draws by its own method. For anything but plain draws, its weights are a table like any other.
        if (Feed.Only is LiveSampler sampler && _arguments is not null && LiveDraws.From(_arguments) is LiveDraws draws)
        {
            Target = sampler;
            foreach (string value in draws.Draw(sampler, Plan.Options.Random.Open(Plan.Context)))
            {
                WriteValue(value);
            }

            return;
        }

        if (Take)
        {
            throw Refusal.OfOption(
                $"{Setting.Take} removes values from a dynamic sampler, "
                + $"and goes only with {Setting.Count} and a seed or stream; "
                + $"otherwise use {Setting.NoReplace}");
        }

        string action = Output is null ? "Write the rest" : $"Write the rest, and the sample to {Output}";
        if (Rest is null || ShouldProcess(Paths.ToWrite(Rest), action))
        {
            base.End();
            KeepRest();
            _patient?.Finish();
        }
    }

    private protected override bool WritesJson(OutputOptions output) => base.WritesJson(output)
        || (Rest is not null
            && OutputParser.FormatOfFile(Rest, Setting.Rest) is OutputFormat.Json or OutputFormat.Jsonl);

    private protected override void WriteLine(string line)
    {
        if (_patient is null)
        {
            WriteObject(line);
        }
        else
        {
            _patient.Write(line);
        }
    }

    private void WriteValue(object value) => WriteObject(_conversion is null ? value : _conversion.Of(value));

    private void WriteResult(SampleResult result) =>
        result.WriteTo(Writer(_patient is null ? CommandRuntime.WriteObject : _patient.Write, result.Source));

    private SampleObjects Writer(Action<object> write, SampleSource source)
    {
        _conversion?.Texts = SampleObjects.TextsOf(source);
        return new SampleObjects(write, source, _conversion);
    }

    // As with -OutVariable, a + before the name adds to what the variable has. A typed variable takes a copy of the
    // list, and a refused call must change nothing, so it is set last.
    private void KeepRest()
    {
        if (RestVariable is null || _rest is null)
        {
            return;
        }

        string name = RestVariable.TrimStart('+');
        if (name != RestVariable)
        {
            _rest.InsertRange(0, Values.Each(SessionState.PSVariable.GetValue(name)).OfType<object>());
        }

        SessionState.PSVariable.Set(name, _rest);
    }
}
