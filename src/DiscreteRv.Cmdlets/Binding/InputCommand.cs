using System.Reflection;

namespace DiscreteRv.Cmdlets;

/// <summary>A cmdlet that runs one of Core's jobs on files, pipeline objects or -Items.</summary>
public abstract class InputCommand : DiscreteCommand
{
    private readonly List<InputFile> _files = [];
    private (Job Job, ObjectFeed Feed)? _running;

    private protected InputCommand()
    {
    }

    [Parameter(Position = 0)]
    [ValidateNotNull]
    public object[] Source { get; set; } = [];

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public string[] Path { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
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
    public SwitchParameter KeepTotals { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    public string? Delimiter { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    public string? Encoding { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(OptionCompleter))]
    [ValidateNotNullOrEmpty]
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1720", Justification = "It is the flag --decimal.")]
    public string? Decimal { get; set; }

    [Parameter]
    public SwitchParameter Header { get; set; }

    [Parameter]
    public SwitchParameter NoHeader { get; set; }

    [Parameter]
    [Number(NumberKind.Whole)]
    public long SkipRows { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Sheet { get; set; }

    [Parameter]
    public SwitchParameter NoEscape { get; set; }

    [Parameter]
    public SwitchParameter Quiet { get; set; }

    private protected Job Job => Running.Job;

    private protected ObjectFeed Feed => Running.Feed;

    private (Job Job, ObjectFeed Feed) Running => _running ?? throw new InvalidOperationException("The cmdlet has not begun.");

    private protected override void Begin()
    {
        Arguments arguments = BoundOptions.From(MyInvocation.BoundParameters);
        if (arguments.Text("output") is string output)
        {
            arguments.Set("output", FullPath(output));
        }

        // Objects leave on one thread, which is slower than drawing them.
        Work work = NewWork(Quiet, threads: 1);
        Job job = CommandCatalog.Find(GetType().GetCustomAttribute<JobAttribute>()?.Command ?? "")?.Create(arguments, work) ?? throw new InvalidOperationException("No such job.");
        _running = (job, new ObjectFeed(job, MyInvocation.BoundParameters));
        _files.AddRange([.. Path.SelectMany(Expand), .. LiteralPath.Select(path => InputFile.At(FullPath(path), path))]);
        foreach (object? source in Source.Concat(arguments.Has("items") || Items is null ? [] : Values.Each(Items)))
        {
            if (Values.Bare(source) is string or FileInfo)
            {
                _files.AddRange(Values.Bare(source) is FileInfo file ? [InputFile.At(file.FullName)] : Expand(Values.Text(source)));
            }
            else
            {
                Accept(source);
            }
        }
    }

    private protected override void Process()
    {
        if (MyInvocation.ExpectingInput)
        {
            Accept(InputObject);
        }
        else if (IsBound(nameof(InputObject)))
        {
            Values.Each(InputObject).ToList().ForEach(Accept);
        }
    }

    private protected override void End()
    {
        Target = _files.Count > 0 ? _files[0].Name : Feed.Only;
        if (_files.Count == 0 && !Job.HasOwnSource)
        {
            Feed.Finish();
        }
        else if (!Feed.IsEmpty)
        {
            throw Job.HasOwnSource ? Job.TwoSources("other input") : Arguments.Refusal("a file is the source, so objects cannot be read too; use one of them");
        }
        else if (_files.Count > 0 && MyInvocation.BoundParameters.Any(pair => pair.Key is "Value" or "Weight" or "By" && Values.Bare(pair.Value) is ScriptBlock))
        {
            throw Arguments.Refusal("a script block works on objects, not on a file; pipe the rows in with Import-Csv, or name a column");
        }
        else
        {
            Job.Read(_files);
        }

        if (Job.Arguments.Has("output") || Job.Arguments.Has("format"))
        {
            var text = new MemoryStream();
            Delivery.Run(Job, new Screen(text, IsTerminal: false, () => 0, HasColour: false));
            WriteLines(System.Text.Encoding.UTF8.GetString(text.GetBuffer(), 0, (int)text.Length));
        }
        else
        {
            WriteResults();
        }
    }

    private protected virtual void Accept(object? item)
    {
        Target = item;
        if (item is not null)
        {
            Feed.Add(item);
        }
    }

    private protected abstract void WriteResults();

    private protected void WriteLines(string text) => WriteObject(text.Split('\n')[..^1], enumerateCollection: true);

    private IEnumerable<InputFile> Expand(string pattern)
    {
        Target = pattern;
        return !WildcardPattern.ContainsWildcardCharacters(pattern) || File.Exists(FullPath(pattern)) ? [InputFile.At(FullPath(pattern), pattern)]
            : GetResolvedProviderPathFromPSPath(pattern, out _) is { Count: > 0 } paths ? paths.Order(StringComparer.Ordinal).Select(path => InputFile.At(path))
            : throw new DiscreteRvException(ErrorKind.NotFound, $"no file matches {Show.Quoted(pattern)}; check the path");
    }
}
