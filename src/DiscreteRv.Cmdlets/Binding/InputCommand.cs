namespace DiscreteRv.Cmdlets;

/// <summary>A cmdlet that runs one of Core's jobs on files, pipeline objects or -Items.</summary>
public abstract class InputCommand : InputParameters
{
    private readonly List<InputFile> _files = [];
    private (BoundJob Job, ObjectFeed Feed)? _running;

    private protected InputCommand()
    {
    }

    private protected IJobPlan<object> Plan => Running.Job.Plan;

    private protected ObjectFeed Feed => Running.Feed;

    private protected virtual bool HidesNotes => Quiet;

    /// <summary>Whether piped files are read, for a job that could do nothing with their names.</summary>
    private protected virtual bool ReadsPipedFiles => false;

    /// <inheritdoc cref="ObjectFeed.KeepsGroups"/>
    private protected virtual bool KeepsGroups => false;

    /// <summary>Whether a file is read beside the input.</summary>
    private protected bool HasOtherFile { get; set; }

    private bool OpensPipedFiles => ReadsPipedFiles && !Plan.Options.Reading.NamesColumns;

    private (BoundJob Job, ObjectFeed Feed) Running =>
        _running ?? throw new InvalidOperationException("The cmdlet has not begun.");

    /// <summary>Plans the job, and says how its result becomes objects.</summary>
    private protected abstract BoundJob Bind(Arguments arguments, RunContext context);

    private protected override void Begin()
    {
        if (ItemList.IsOneValue(Items) && Values.IsNumber(Weight))
        {
            // PowerShell unwraps arrays of one, and one value has no columns for the number to be a position in.
            Items = Values.Each(Items).ToArray();
            MyInvocation.BoundParameters[nameof(Weight)] = new[] { Weight };
        }

        ItemList? list = Items is null ? null : ItemList.From(Items, Setting.Items, MyInvocation);
        Arguments arguments = BoundOptions.From(MyInvocation.BoundParameters, Paths);
        if (list is not null)
        {
            arguments.Set(Setting.Items, list.Text);
        }

        // Objects leave on one thread, which is slower than drawing them.
        BoundJob job = Bind(arguments, NewContext(HidesNotes, threads: 1));
        _running = (job, NewFeed(job.Plan.Intake, ComputedColumn.AllOf(MyInvocation.BoundParameters)));
        Lease(job.Plan.Options.Random.Stream);
        Report(list?.Guess);
        AddSources();
        if (Items is not null && list is null)
        {
            AcceptEach(Items);
        }

        if ((MyInvocation.ExpectingInput || IsBound(nameof(InputObject))) && !Feed.IsEmpty)
        {
            throw Refusal.OfOption(
                $"{Show.Quoted(Values.Text(Target))} would be a second source beside the piped objects; "
                + "use one of them, or name the parameter that it is for");
        }

        if (Plan.Second is SecondInput second)
        {
            ReadSecond(second);
        }
    }

    private protected override void Process()
    {
        if (!MyInvocation.ExpectingInput)
        {
            AcceptEach(IsBound(nameof(InputObject)) ? InputObject : Array.Empty<object>());
        }
        else if (OpensPipedFiles && Paths.FileOf(InputObject) is string file)
        {
            _files.Add(InputFile.At(file));
        }
        else
        {
            Accept(InputObject);
        }
    }

    private protected override void End()
    {
        Target = _files.Count > 0 ? _files[0].Name : Feed.Only;
        OutputOptions output = Plan.Options.Output;
        if (output.Path is not null && !ShouldProcess(output.Path, "Write the result"))
        {
            return;
        }

        if (_files.Count == 0 && !HasOtherFile)
        {
            UnusedLayout.Note(this, Plan.Options.Reading, Plan.Context);
        }

        Read();
        if (output.IsNamed && Running.Job.Deliverable is IJobPlan<JobResult> plan)
        {
            Deliver(plan.Run(), output, Plan.Context);
        }
        else
        {
            Running.Job.WriteObjects();
        }
    }

    /// <summary>Whether some of the result is written as JSON.</summary>
    private protected virtual bool WritesJson(OutputOptions output) =>
        output.Format is OutputFormat.Json or OutputFormat.Jsonl;

    private protected virtual void Accept(object? item)
    {
        Target = item;
        Feed.Add(item);
    }

    private void AcceptEach(object? items)
    {
        foreach (object? item in Values.Each(items))
        {
            Accept(item);
        }
    }

    private void Report(Guess? guess)
    {
        if (guess is not null)
        {
            Plan.Context.Report(guess);
        }
    }

    private ObjectFeed NewFeed(Intake intake, IReadOnlyList<ComputedColumn> computed) => new(intake, computed)
    {
        IsPiped = MyInvocation.ExpectingInput,
        IsFromCollection = () => CallSite.PipesCollection(MyInvocation, SessionState.PSVariable),
        KeepsGroups = KeepsGroups,
        WritesJson = WritesJson(intake.Options.Output),
    };

    private void Read()
    {
        Intake intake = Plan.Intake;
        if (_files.Count == 0 && !intake.HasOwnSource)
        {
            Feed.Finish();
            return;
        }

        if (!Feed.IsEmpty)
        {
            throw intake.HasOwnSource
                ? intake.TwoSources("other input")
                : Refusal.OfOption($"the file {Show.Quoted(_files[0].Name)} is a source, so objects cannot be read too; use one of them");
        }

        if (Feed.HasComputedColumns && intake.Law is null)
        {
            throw Refusal.OfOption(
                "a script block or a list of weights works on objects, not on a file or a text; "
                + "pipe the rows in with Import-Csv, or name a column");
        }

        intake.Read(_files);
    }

    private void AddSources()
    {
        foreach (string pattern in Path)
        {
            Target = pattern;
            _files.AddRange(Paths.ToRead(pattern));
        }

        _files.AddRange(LiteralPath.Select(path => InputFile.At(Paths.Literal(path), path)));
        foreach (object? source in Source)
        {
            Target = source;
            AddSource(source);
        }
    }

    private void AddSource(object? source)
    {
        switch (Values.Bare(source))
        {
            case FileInfo or PathInfo when Paths.FileOf(source) is string file:
                _files.Add(InputFile.At(file));
                break;
            case System.Data.DataTable table:
                AcceptEach(table);
                break;
            case string word when Mistakes.WordsForFiles(word, Source.Length, Paths) is DiscreteRvException mistake:
                throw mistake;
            case string pattern:
                _files.AddRange(Paths.ToRead(pattern));
                break;
            default:
                Report(MyInvocation.ExpectingInput ? null : Mistakes.NumberForRange(Source, Plan.Intake));
                Accept(source);
                break;
        }
    }

    private void ReadSecond(SecondInput second)
    {
        Target = MyInvocation.BoundParameters[second.Setting.Name];
        bool areFilesValues = MyInvocation.ExpectingInput
            ? !OpensPipedFiles
            : !Feed.IsEmpty || IsBound(nameof(InputObject));
        HasOtherFile = new SecondArgument(second, MyInvocation, Paths).Read(Target, areFilesValues);
    }
}
