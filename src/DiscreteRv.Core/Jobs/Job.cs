namespace DiscreteRv;

/// <summary>One run of a command, in either front end: its options are checked, its input is fed in, and it gives its result.</summary>
internal abstract class Job
{
    private static readonly Setting[] ReadingOptions =
        [Setting.Items, Setting.Value, Setting.Weight, Setting.Unweighted, Setting.LogWeights, Setting.Missing, Setting.KeepTotals, Setting.Delimiter, Setting.Encoding, Setting.Decimal, Setting.Header, Setting.NoHeader,
            Setting.SkipRows, Setting.Sheet];

    private HistogramSink? _sink;
    private Histogram? _histogram;
    private readonly RandomStream? _seeded;

    protected Job(Arguments arguments, RunContext context)
    {
        Arguments = arguments;
        Context = context with { Threads = (int)(arguments.Whole(Setting.Threads, 1, Limits.Threads) ?? context.Threads) };
        Reading = ReadParser.Parse(arguments);
        Delivery.Check(arguments);
        arguments.Exclude(Setting.Secure, "a secure stream cannot be repeated, so use one of them", Setting.Seed, Setting.Shard);
        arguments.Exclude(Setting.Random, "the stream has its own seed, so use one of them", Setting.Seed, Setting.Secure);
        if (arguments.Has(Setting.Shard) && !arguments.Has(Setting.Random))
        {
            arguments.Require([Setting.Shard], Setting.Seed);
        }

        Shard = ReadShard(arguments.Text(Setting.Shard));
        _seeded = arguments[Setting.Seed] is object seed ? new RandomStream(SettingValue.Seed(seed)) : null;
    }

    public Arguments Arguments { get; }

    public ReadOptions Reading { get; set; }

    public RunContext Context { get; }

    /// <summary>The law that is the source, in place of any input.</summary>
    public DiscreteDistribution? Law { get; private set; }

    /// <summary>Whether the options alone give the source.</summary>
    public bool HasOwnSource => Law is not null || Arguments.Has(Setting.Items);

    /// <summary>Where the rows of the input go.</summary>
    public virtual RowSink Sink => Tally;

    /// <summary>The input, added up by value.</summary>
    public Histogram Histogram => _histogram ??= Tally.Build();

    /// <summary>For each value of <see cref="Histogram"/>, what the pipeline had for it. Empty for a file.</summary>
    public IReadOnlyList<object> Originals { get => field ?? Tally.Originals; private set; }

    /// <summary>Whether a picture in the terminal goes below the result. Otherwise it takes its place.</summary>
    public virtual bool PlotsBesideResult => false;

    /// <summary>Whether the input may have nothing to draw.</summary>
    public virtual bool MayBeEmpty => false;

    /// <summary>What the picture is called.</summary>
    public string Title { get; private set; } = "";

    protected Shard Shard { get; }

    protected RandomStream Random
    {
        get
        {
            if (field is null)
            {
                field = Arguments[Setting.Random] as RandomStream ?? _seeded ?? (Arguments.Has(Setting.Secure) ? RandomStream.Secure() : new RandomStream());
                Context.Detail(field.Seed is ulong seed ? $"generator xoshiro256++ ({Kernels.Active.ToString().ToLowerInvariant()}), seed {seed}" : "generator: not seeded");
            }

            return field;
        }
    }

    protected HistogramSink Tally => _sink ??= NewTally();

    /// <summary>Reads the input: files, or <c>--items</c>, or nothing when a law is the source.</summary>
    public void Read(IReadOnlyList<InputFile> files)
    {
        if (HasOwnSource && files.Count > 0)
        {
            throw TwoSources(Show.Quoted(files[0].Name));
        }

        if (Arguments.Text(Setting.Items) is string items)
        {
            TableReader.Read(new ItemRecords(items), $"{Setting.Items}", Sink, Reading, Context, MayBeEmpty);
        }

        // Of several files some may be empty, as shards of a short run are.
        foreach (InputFile file in files)
        {
            TableReader.Read(file, Sink, Reading, Context, MayBeEmpty || files.Count > 1);
            Title = files.Count > 1 ? Show.Many(files.Count, "file") : Path.GetFileName(file.Name);
        }
    }

    /// <summary>Takes a histogram that is already in memory as the input.</summary>
    public virtual void Use(Histogram histogram, IReadOnlyList<object> originals, WeightedSampler? sampler = null) => (_histogram, Originals) = (histogram, originals);

    /// <summary>Takes a law object as the source.</summary>
    public virtual void Use(DiscreteDistribution law) => throw new DiscreteRvException(ErrorKind.InvalidInput, "this needs data, not a law; draw from the law first");

    public DiscreteRvException TwoSources(string other) =>
        Refusal.OfOption($"{Arguments.FirstGiven(Setting.Distribution, Setting.Mass, Setting.Items)} is the source, so {other} cannot be read too; use one of them");

    public abstract void Write(Output output);

    /// <summary>The pictures of what <see cref="Write"/> wrote.</summary>
    public virtual IReadOnlyList<Chart> Charts() => [Law is null ? Chart.Of(Histogram, Title) : Chart.Of(Law, Title)];

    protected virtual HistogramSink NewTally() => new(Purpose.Values, Arguments.Has(Setting.LogWeights));

    /// <summary>Makes the law that the options name, if any, the source.</summary>
    protected void UseLawOptions()
    {
        if (LawOptions.Create(Arguments, Context) is DiscreteDistribution law)
        {
            Title = LawOptions.Title(Arguments);
            SetLaw(law);
        }
    }

    protected void SetLaw(DiscreteDistribution law)
    {
        RefuseForLaw("is for reading weights", ReadingOptions);
        Law = law;
    }

    protected void RefuseForLaw(string reason, params Setting[] options)
    {
        if (Arguments.FirstGiven(options) is Setting option)
        {
            throw Refusal.OfOption($"{option} {reason}, and cannot be used with a law{(Arguments.Has(Setting.Distribution) ? $" from {Setting.Distribution}" : Arguments.Has(Setting.Mass) ? $" from {Setting.Mass}" : "")}; leave one of them out");
        }
    }

    private static Shard ReadShard(string? text) => text is null ? Shard.Whole
        : text.Split('/') is [string part, string parts] && long.TryParse(part, out long number) && long.TryParse(parts, out long total) && number >= 1
            && number <= total ? new Shard(number, total)
        : throw Refusal.OfOption($"{Setting.Shard} must be I/N with I from 1 to N, such as 2/8, not {Show.Quoted(text)}");
}
