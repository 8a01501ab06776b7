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
        else if (ReadsPipedFiles && Values.Bare(InputObject) is FileInfo file && !Plan.Options.Reading.NamesColumns)
        {
            _files.Add(InputFile.At(file.FullName));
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
                "a script block or a list of weights works on objects, not on a file or a text; pipe the rows in with Import-Csv, or name a column");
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
            case FileInfo file:
                _files.Add(InputFile.At(file.FullName));
                break;
            case PathInfo path:
                _files.AddRange(Paths.ToRead(WildcardPattern.Escape(path.Path)));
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
        object given = MyInvocation.BoundParameters[second.Setting.Name];
        Target = given;
        if (Values.Bare(given) is FileInfo file)
        {
            second.Read(InputFile.At(file.FullName));
        }
        else if (Values.Bare(given) is string text)
        {
            second.Read(SecondInput.IsList(text) && !Paths.Exists(text) ? InputFile.At(text) : Paths.ToRead(text)[0]);
        }
        else if (ItemList.From(given, second.Setting, MyInvocation) is ItemList list)
        {
            second.Read(list.Text);
        }
        else
        {
            ReadSecondObjects(second, given);
        }
    }

    // The columns that the first sample is read by mean nothing for bare values, or for what this module made.
    private void ReadSecondObjects(SecondInput second, object given)
    {
        object? first = Copies.Revive(Values.Each(given).FirstOrDefault());
        bool isReady = Values.Bare(given) is System.Collections.IDictionary || ObjectShape.IsSource(first) || ObjectShape.IsOurRow(first);
        bool hasOwnLayout = !second.IsSample || isReady || Values.IsScalar(first);
        var feed = new ObjectFeed(second.Open(hasOwnLayout), hasOwnLayout ? [] : ComputedColumn.AllOf(MyInvocation.BoundParameters));
        foreach (object? item in Values.Each(given))
        {
            feed.Add(item);
        }

        feed.Finish();
    }
}
