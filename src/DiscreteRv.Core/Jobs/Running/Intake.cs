namespace DiscreteRv;

/// <summary>What a job does with pipeline objects.</summary>
internal enum ObjectUse
{
    /// <summary>Their values are added up.</summary>
    Counted,

    /// <summary>They are kept in a table, to be drawn later.</summary>
    Kept,

    /// <summary>They are drawn as they are.</summary>
    Drawn,
}

/// <summary>Takes in the source of a job: files, a list, rows that are pushed one by one, a ready table, or a law.</summary>
internal abstract class Intake(JobOptions options, RunContext context)
{
    public JobOptions Options => options;

    public RunContext Context => context;

    /// <summary>The law that is the source, in place of any input.</summary>
    public LawSource? Law { get; private set; }

    /// <summary>Whether the options alone give the source.</summary>
    public bool HasOwnSource => Law is not null || options.Items is not null;

    /// <summary>Whether the input may have nothing to draw.</summary>
    public virtual bool MayBeEmpty { get; init; }

    public virtual ObjectUse ObjectUse { get; init; }

    /// <summary>Whether the Booleans and nulls of objects are literals, as their numbers are, and not text.</summary>
    public virtual bool KeepsLiterals => false;

    /// <summary>Makes a law that the caller has into the source. Null for a job that needs data.</summary>
    public Func<DiscreteDistribution, LawSource>? AdaptLaw { get; init; }

    /// <summary>What the input is called in a picture.</summary>
    protected string Title { get; set; } = "";

    /// <summary>Where rows go.</summary>
    /// <param name="areObjects">Whether each row stands for an object that is more than its value.</param>
    public abstract RowSink OpenSink(bool areObjects = false);

    /// <summary>Reads files, or the list of items, or nothing when a law is the source.</summary>
    public virtual void Read(IReadOnlyList<InputFile> files)
    {
        if (HasOwnSource && files.Count > 0)
        {
            throw TwoSources(Show.Quoted(files[0].Name));
        }

        if (options.Items is string items)
        {
            if (options.Reading.Metric is not null)
            {
                throw Refusal.OfOption(
                    $"{Setting.Metric} is for printed histograms, and {Setting.Items} is a list; leave it out");
            }

            Read(new ItemRecords(items), context.Spelling.Of(Setting.Items));
        }

        if (files.Count > 0)
        {
            Title = TitleOf(files);
            ReadFiles(files, OpenSink(), context);
        }
    }

    /// <summary>Reads records that are already in memory.</summary>
    public void Read(RecordReader records, string name) =>
        TableReader.Read(records, name, OpenSink(), options.Reading, context, MayBeEmpty);

    /// <summary>Takes a ready table as the source.</summary>
    /// <param name="table">Its values and weights.</param>
    /// <param name="sampler">A sampler that was built for the weights, or null.</param>
    public void Use(Tally table, WeightedSampler? sampler = null)
    {
        if (options.ColumnSetting is Setting setting)
        {
            throw Refusal.OfOption(
                $"{setting} is for reading weights, which a table or a sampler already has; "
                + "give it to the cmdlet that makes one");
        }

        Take(table, sampler);
    }

    /// <summary>Takes a law object as the source.</summary>
    public void Use(DiscreteDistribution law) =>
        Use(AdaptLaw?.Invoke(law) ?? throw Refusal.OfInput("this needs data, not a law; draw from the law first"));

    /// <summary>Takes a law as the source, if there is one.</summary>
    public virtual void Use(LawSource? source)
    {
        if (source is not null && (options.ColumnSetting ?? options.LayoutSetting) is Setting setting)
        {
            throw source.Conflict(setting, "is for reading weights");
        }

        Law = source;
    }

    /// <summary>The refusal of a run that was given nothing to read.</summary>
    /// <param name="remedy">How input is given in this front end.</param>
    public virtual DiscreteRvException NoInput(string remedy) =>
        new(ErrorKind.NothingToDraw, $"there is no input; {remedy}");

    public DiscreteRvException TwoSources(string other) =>
        Refusal.OfOption($"{Law?.NamedBy ?? Setting.Items} is the source, so {other} cannot be read too; use one of them");

    protected static string TitleOf(IReadOnlyList<InputFile> files) =>
        files.Count > 1 ? Show.Many(files.Count, "file") : Path.GetFileName(files[0].Name);

    protected abstract void Take(Tally table, WeightedSampler? sampler);

    protected void ReadFiles(IReadOnlyList<InputFile> files, RowSink sink, RunContext run)
    {
        ReportOutputAmongInputs(files, run);

        // Of several files some may be empty, as shards of a short run are.
        foreach (InputFile file in files)
        {
            TableReader.Read(file, sink, options.Reading, run, MayBeEmpty || files.Count > 1);
        }
    }

    // A pattern such as *.csv also matches the result of an earlier run. A lone input that is the output is plainly meant.
    private void ReportOutputAmongInputs(IReadOnlyList<InputFile> files, RunContext run)
    {
        if (files.Count < 2 || options.Output.Path is not string output)
        {
            return;
        }

        if (files.FirstOrDefault(file => file.Path is not null && FileSystem.AreSame(file.Path, output)) is InputFile both)
        {
            run.Report(new Guess(
                Show.Printable(both.Name),
                "it is read as one of the inputs, and then replaced by the result",
                $"if a pattern matched it by accident, give {Setting.Output} a file that the pattern does not match"));
        }
    }
}
