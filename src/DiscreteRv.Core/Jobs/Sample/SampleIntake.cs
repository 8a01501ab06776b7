namespace DiscreteRv;

/// <summary>All that <c>sample</c> draws from: a law, or a pool for each group.</summary>
/// <param name="Schema">The title and the columns of the groups.</param>
/// <param name="Pools">Empty for a law.</param>
/// <param name="Random">The run's stream, which a draw without replacement has already used as the rows passed.</param>
internal sealed record SampleSource(Schema Schema, Pool[] Pools, RandomStream Random)
{
    public DiscreteDistribution? Law { get; init; }

    /// <summary>The columns of the rows that are drawn, or null when values are.</summary>
    public Columns? RowColumns { get; init; }
}

/// <summary>The intake of <c>sample</c>, which keeps no more of the input than the way of drawing needs.</summary>
internal sealed class SampleIntake(JobOptions shared, SampleOptions options, RunContext context) : Intake(shared, context)
{
    private PoolSink? _sink;
    private Pool? _table;
    private RandomStream? _random;

    public override ObjectUse ObjectUse => ObjectUse.Drawn;

    public override bool MayBeEmpty => options.IsAtMost || options.Count == 0;

    private RandomStream Random => _random ??= Options.Random.Open(Context);

    public override RowSink OpenSink(bool areObjects = false)
    {
        // Objects come back as themselves, unless the user asks for a value of theirs.
        ReadOptions reading = Options.Reading;
        bool drawsRows = options.DrawsRows || (areObjects && reading is { Value: null, IsWide: false, Values.AreBins: false });
        return _sink ??= new PoolSink(
            drawsRows ? Purpose.Rows : Purpose.Values,
            reading.AreLogWeights,
            options.Mode == SampleMode.NoReplace ? (new KeyStream(Random), options.Count) : null);
    }

    public override void Use(LawSource? source)
    {
        base.Use(source);
        if (source is not null && options.WeightsSetting is Setting setting)
        {
            throw source.Conflict(setting, "is for drawing from weights");
        }
    }

    public SampleSource Finish()
    {
        if (Law is not null)
        {
            return new SampleSource(new Schema(Law.Title, []), [], Random) { Law = Law.Law };
        }

        Pool[] pools = _table is null ? _sink?.Build(Options.Reading.Values, Context) ?? [] : [_table];
        if (pools.Length == 0 && !MayBeEmpty)
        {
            throw new DiscreteRvException(ErrorKind.NothingToDraw, "there are no rows of data; give at least one");
        }

        if (options.RangeSetting is Setting range && pools is not [{ Values.AreBins: true }, ..])
        {
            throw RangeWithoutLaw(range);
        }

        Columns? columns = _sink is { HasColumns: true } ? _sink.Columns : null;
        return new SampleSource(new Schema(Title, columns?.GroupHeaders ?? []), pools, Random)
        {
            RowColumns = _sink?.Purpose == Purpose.Rows ? columns : null,
        };
    }

    public override DiscreteRvException NoInput(string remedy) =>
        options.RangeSetting is Setting range ? RangeWithoutLaw(range) : base.NoInput(remedy);

    protected override void Take(Tally table, WeightedSampler? sampler)
    {
        if (options.DrawsRows || options.Mode == SampleMode.NoReplace)
        {
            Read(new HistogramRecords(table.Histogram, table.Originals), "the table");
            return;
        }

        DataGroup values = new Dataset(Schema.Plain, [table], Options.Reading.Values, Context).Groups[0];
        _table = new Pool { Values = values, Sampler = options.MethodSetting is null ? sampler : null };
    }

    private static DiscreteRvException RangeWithoutLaw(Setting range) => Refusal.OfOption(
        $"{range} needs {Setting.Distribution}, {Setting.Mass} or {Setting.Bins}; "
        + $"for whole numbers from {Setting.Min} to {Setting.Max}, both included, add {Setting.Distribution} uniform");
}
