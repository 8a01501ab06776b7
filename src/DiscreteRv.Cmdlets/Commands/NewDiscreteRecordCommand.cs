namespace DiscreteRv.Cmdlets;

/// <summary>Makes records of random columns, or adds such columns to piped objects or to the rows of files.</summary>
[Cmdlet(VerbsCommon.New, "DiscreteRecord", SupportsShouldProcess = true)]
[OutputType(typeof(PSCustomObject))]
[Job("generate")]
public sealed class NewDiscreteRecordCommand : LayoutParameters
{
    private JobPlan<GenerateResult>? _plan;
    private PipedRows? _piped;
    private TableRun? _run;
    private bool _readsFile;

    [Parameter(Position = 0)]
    [ValidateNotNull]
    public object? Column { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Columns { get; set; }

    [Parameter]
    [Number(NumberKind.Whole)]
    [Alias("N")]
    public long Count { get; set; } = 1;

    [Parameter(Position = 1)]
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
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    public object? Key { get; set; }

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
    public string? Shard { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Output { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    public string? Format { get; set; }

    private JobPlan<GenerateResult> Plan => _plan ?? throw new InvalidOperationException("The cmdlet has not begun.");

    private GenerateIntake Intake => (GenerateIntake)Plan.Intake;

    // Text has one header for all objects, and a shard must know how many there are, so both wait for the last.
    private bool Streams => !Intake.Options.Output.IsNamed && Intake.Options.Random.Shard.Total == 1;

    private protected override void Begin()
    {
        if (Values.Each(Key).Any(part => Values.Bare(part) is ScriptBlock or System.Collections.IDictionary))
        {
            throw Refusal.OfOption(
                $"{Setting.Key} takes the name of a column here, not a script block; "
                + "add the key as a property with Select-Object, and name that");
        }

        RunContext context = NewContext(Quiet, threads: 1);
        Arguments arguments = BoundOptions.From(MyInvocation.BoundParameters, Paths);

        // Objects come back whole, so the text of a nested value matters only when it is written or is the key.
        var nested = new NestedText((Output ?? Format ?? Key) is null ? RunContext.Silent.Note : context.Note);
        arguments.Set(Setting.Column, ColumnArgument.Parse(Column, nested, context with { IsStrict = Strict }));
        _plan = GenerateCommand.Plan(arguments, context, FilesAt);
        Lease(Random);

        IEnumerable<InputFile> literal = LiteralPath.Select(path => InputFile.At(Paths.Literal(path), path));
        InputFile[] files = [.. Path.SelectMany(FilesAt), .. literal];
        if (MyInvocation.ExpectingInput || IsBound(nameof(InputObject)))
        {
            if (files is [InputFile file, ..])
            {
                throw Refusal.OfOption($"{Show.Quoted(file.Name)} is the input, so objects cannot be too; use one of them");
            }

            _piped = new PipedRows(nested, arguments.Text(Setting.Key));
            Intake.Use(_piped);
        }
        else if (files.Length > 0)
        {
            _readsFile = true;
            Intake.Read(files);
        }
    }

    private protected override void Process()
    {
        if (_piped is null)
        {
            return;
        }

        foreach (object? item in MyInvocation.ExpectingInput ? [InputObject] : Values.Each(InputObject))
        {
            Target = item;
            _piped.Add(item);
            if (Streams)
            {
                _run ??= Plan.Run().Start(new RecordWriter(CommandRuntime, isPrompt: true));
                _piped.SendWaiting(_run);
            }
        }
    }

    private protected override void End()
    {
        Target = null;
        _piped?.NoteNulls(Intake.Context);
        if (!_readsFile)
        {
            UnusedLayout.Note(this, Intake.Options.Reading, Intake.Context);
        }

        OutputOptions output = Intake.Options.Output;
        if (_run is not null || (output.Path is not null && !ShouldProcess(output.Path, "Write the result")))
        {
            return;
        }

        if (output.IsNamed)
        {
            Deliver(Plan.Run(), output, Intake.Context);
        }
        else
        {
            Plan.Run().WriteTo(new RecordWriter(CommandRuntime, isPrompt: false));
        }
    }

    private IReadOnlyList<InputFile> FilesAt(string pattern)
    {
        _readsFile = true;
        return Paths.ToRead(pattern);
    }
}
