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
    [Alias("Table", "Sampler")]
    public object[] Source { get; set; } = [];

    [Parameter]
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
    public object? Encoding { get; set; }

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

    private protected virtual Job Job => Running.Job;

    private protected ObjectFeed Feed => Running.Feed;

    private (Job Job, ObjectFeed Feed) Running => _running ?? throw new InvalidOperationException("The cmdlet has not begun.");

    private protected override void Begin()
    {
        Arguments arguments = BoundOptions.From(MyInvocation.BoundParameters);
        foreach (Setting option in (Setting[])[Setting.Output, Setting.Plot])
        {
            if (arguments.Text(option) is string path and not "-")
            {
                arguments.Set(option, FullPath(path));
            }
        }

        CommandSpec command = CommandCatalog.Find(GetType().GetCustomAttribute<JobAttribute>()?.Command ?? "") ?? throw new InvalidOperationException("No such job.");

        // Objects leave on one thread, which is slower than drawing them.
        Job job = command.Create(arguments, NewContext(Quiet, threads: 1));
        _running = (job, new ObjectFeed(job, ComputedColumn.AllOf(MyInvocation.BoundParameters)));
        _files.AddRange([.. Path.SelectMany(Expand), .. LiteralPath.Select(path => InputFile.At(FullPath(path), path))]);
        Array.ForEach(Source, AddSource);
        if (Items is not null && !arguments.Has(Setting.Items))
        {
            Values.Each(Items).ToList().ForEach(Accept);
        }

        if ((MyInvocation.ExpectingInput || IsBound(nameof(InputObject))) && !Feed.IsEmpty)
        {
            throw Refusal.OfOption(
                $"{Show.Quoted(Values.Text(Target))} would be a second source beside the piped objects; use one of them, or name the parameter that it is for");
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
        Read();
        if (Job.Arguments.Has(Setting.Output) || Job.Arguments.Has(Setting.Format))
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
        Feed.Add(item);
    }

    private protected abstract void WriteResults();

    private protected void WriteLines(string text) => WriteObject(text.Split('\n')[..^1], enumerateCollection: true);

    private void Read()
    {
        if (_files.Count == 0 && !Job.HasOwnSource)
        {
            Feed.Finish();
            return;
        }

        if (!Feed.IsEmpty)
        {
            throw Job.HasOwnSource
                ? Job.TwoSources("other input")
                : Refusal.OfOption($"the file {Show.Quoted(_files[0].Name)} is a source, so objects cannot be read too; use one of them");
        }

        if (Feed.HasComputedColumns && Job.Law is null)
        {
            throw Refusal.OfOption("a script block or a list of weights works on objects, not on a file or a text; pipe the rows in with Import-Csv, or name a column");
        }

        Job.Read(_files);
    }

    private void AddSource(object? source)
    {
        switch (Values.Bare(source))
        {
            case FileInfo file:
                _files.Add(InputFile.At(file.FullName));
                break;
            case PathInfo path:
                _files.Add(InputFile.At(path.ProviderPath));
                break;
            case System.Data.DataTable table:
                Values.Each(table).ToList().ForEach(Accept);
                break;
            case string word when Source.Length > 1 && word.All(char.IsLetterOrDigit) && !File.Exists(FullPath(word)):
                Target = word;
                throw new DiscreteRvException(
                    ErrorKind.NotFound, $"cannot read {word}: there is no such file; to use the words as values, pipe them in or give them as --items");
            case string pattern:
                _files.AddRange(Expand(pattern));
                break;
            default:
                Accept(source);
                break;
        }
    }

    private IEnumerable<InputFile> Expand(string pattern)
    {
        Target = pattern;
        return !WildcardPattern.ContainsWildcardCharacters(pattern) || File.Exists(FullPath(pattern)) ? [InputFile.At(FullPath(pattern), pattern)]
            : GetResolvedProviderPathFromPSPath(pattern, out _) is { Count: > 0 } paths ? paths.Order(StringComparer.Ordinal).Select(path => InputFile.At(path))
            : throw new DiscreteRvException(ErrorKind.NotFound, $"no file matches {Show.Quoted(pattern)}; check the path");
    }
}
