namespace DiscreteRv;

/// <summary><c>test</c>: goodness of fit.</summary>
internal sealed class TestJob : Job
{
    private readonly GoodnessOptions _options;
    private readonly TestTarget _target;

    public TestJob(Arguments arguments, RunContext context)
        : base(arguments, context)
    {
        _options = TestParser.Parse(arguments);
        _target = TestParser.ParseTarget(arguments, context);
    }

    public override bool PlotsBesideResult => true;

    /// <summary>What <c>--expected</c> or <c>--versus</c> stands for, which the front end finds.</summary>
    public Histogram? Other { get; set; }

    public GoodnessResult Result => field ??= GoodnessTest.Run(Data(), Target(), _options, Random, Context);

    /// <summary>The options that hold for any input, whatever its layout.</summary>
    public Arguments PlainOptions =>
        Arguments.Without([Setting.Value, Setting.Weight, Setting.LogWeights, Setting.Items, Setting.Unweighted, Setting.Header, Setting.NoHeader, Setting.SkipRows, Setting.Delimiter, Setting.Sheet]);

    /// <summary>How to read the second input: a second sample like the first, and expected weights by their own layout.</summary>
    public Arguments OtherOptions => Arguments.Has(Setting.Versus) ? Arguments.Without(Setting.LogWeights, Setting.Items) : PlainOptions;

    /// <summary>Reads the second input from a file, or from a list such as a=3,b=1 that stands in the place of its name.</summary>
    public void ReadOther(InputFile file)
    {
        if (file.Name.Contains('=', StringComparison.Ordinal) && !File.Exists(file.Path) && NumberText.Read(file.Name[(file.Name.LastIndexOf('=') + 1)..]).IsNumber)
        {
            ReadOther(file.Name);
            return;
        }

        var sink = new HistogramSink(Purpose.Values, logWeights: false);
        TableReader.Read(file, sink, ReadParser.Parse(OtherOptions), Context);
        Other = sink.Build();
    }

    public void ReadOther(string items)
    {
        var sink = new HistogramSink(Purpose.Values, logWeights: false);
        TableReader.Read(new ItemRecords(items), Arguments.Has(Setting.Versus) ? $"{Setting.Versus}" : $"{Setting.Expected}", sink, ReadParser.Parse(PlainOptions), Context);
        Other = sink.Build();
    }

    public override void Write(Output output)
    {
        if (output.WantsText)
        {
            output.Text(GoodnessReport.Text(Result));
            return;
        }

        output.Result(
            ("test", Result.Test),
            ("statistic", Result.Statistic),
            ("df", Result.Df),
            ("p_value", Result.PValue),
            ("alpha", Result.Alpha),
            ("passed", Result.Passed),
            ("n", Result.N),
            ("parameters", Result.Parameters.Select(pair => (pair.Key, (object?)pair.Value)).ToArray()),
            ("effect_size", Result.EffectSize),
            ("warnings", Result.Warnings.ToArray()),
            ("cells", Result.Cells.Select(cell =>
                new (string, object?)[] { ("label", cell.Label), ("observed", cell.Observed), ("expected", cell.Expected), ("residual", cell.Residual) }).ToArray()));
        if (output.Format is OutputFormat.Csv or OutputFormat.Tsv)
        {
            Result.Warnings.ToList().ForEach(Context.Note);
        }
    }

    public override IReadOnlyList<Chart> Charts() => [Chart.Of(Result)];

    protected override HistogramSink NewTally() => new(Purpose.Values, Arguments.Has(Setting.LogWeights)) { Sequence = _options.Method == GoodnessMethod.Serial ? [] : null };

    private DataGroup Data()
    {
        var tally = new Tally(Histogram) { Sequence = Tally.Sequence is { Count: > 0 } && Tally.Columns.Weight < 0 ? Tally.Sequence : null };
        return new Dataset(Schema.Plain, [tally], Reading.Values, Context).Groups[0];
    }

    private TestTarget Target()
    {
        if (Other is null)
        {
            return _target;
        }

        var other = DataGroup.Of(Other, Reading.Values, Context);
        return Arguments.Has(Setting.Versus) ? new TestTarget.Sample(other) : new TestTarget.Weights(other);
    }
}
