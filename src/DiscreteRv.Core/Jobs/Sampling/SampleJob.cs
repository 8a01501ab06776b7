namespace DiscreteRv;

/// <summary><c>sample</c>: checks the options, gathers the source, and chooses the way to draw.</summary>
internal sealed class SampleJob : Job
{
    private static readonly Setting[] MethodOptions = [Setting.Method, Setting.SizeFactor, Setting.Base];

    private PoolSink? _pools;
    private Pool? _given;
    private SampleTally? _tally;

    public SampleJob(Arguments arguments, RunContext context)
        : base(arguments, context)
    {
        Count = arguments.Whole(Setting.Count, 0) ?? 1;
        DrawsRows = arguments.Has(Setting.Rows);
        arguments.Exclude(Setting.NoReplace, "they are two ways to draw without replacement, so use one of them", Setting.Proportional);
        foreach (Setting without in (Setting[])[Setting.NoReplace, Setting.Proportional])
        {
            arguments.Exclude(without, "that is for independent draws, so leave it out", [Setting.Counts, Setting.Shard, Setting.Bins, Setting.Lower, .. MethodOptions]);
        }

        arguments.Exclude(Setting.Counts, "counts are drawn at once, with no table, so leave it out", MethodOptions);
        arguments.Exclude(Setting.Rows, "a bin gives a number, not a row, so leave one of them out", Setting.Bins, Setting.Lower);
        arguments.Require([Setting.AtMost], Setting.NoReplace, Setting.Proportional);
        arguments.Require([Setting.Inclusion], Setting.Proportional);
        arguments.Require([Setting.Density], Setting.Bins, Setting.Lower);
        MethodCatalog.Check(arguments);
        UseLawOptions();
        if (Law is not null)
        {
            CheckLaw();
        }
    }

    public long Count { get; }

    /// <summary>Whether whole rows are drawn. The module sets it for pipeline objects, before any input.</summary>
    public bool DrawsRows { get; set; }

    public override RowSink Sink => Pools;

    /// <summary>The columns of the rows that are drawn, or null when values are.</summary>
    public Columns? RowColumns => DrawsRows && _pools is not null ? _pools.Columns : null;

    /// <summary>The stream, for a front end that draws from a dynamic sampler.</summary>
    public RandomStream Stream => Random;

    private PoolSink Pools => _pools ??= NewSink();

    public override void Use(DiscreteDistribution law)
    {
        SetLaw(LawOptions.InRange(law, Arguments));
        CheckLaw();
    }

    public override void Use(Histogram histogram, IReadOnlyList<object> originals, WeightedSampler? sampler = null)
    {
        if (DrawsRows || Arguments.Has(Setting.NoReplace) || Arguments.Has(Setting.By))
        {
            TableReader.Read(new HistogramRecords(histogram, originals), "the table", Sink, Reading, Context);
            return;
        }

        CheckRange();
        _given = new Pool { Values = histogram, Originals = originals, Sampler = MethodOptions.Any(Arguments.Has) ? null : sampler };
    }

    public override void Write(Output output)
    {
        Pool[] pools = Gather();
        var bytes = new SampleBytes(output, Arguments, RowColumns, pools, Shard.Number == 1);
        Run(pools, Arguments.Has(Setting.Plot) ? _tally = new SampleTally(bytes, RowColumns) : bytes);
        bytes.Finish();
    }

    public void Run(ISampleWriter writer) => Run(Gather(), writer);

    public override IReadOnlyList<Chart> Charts() =>
        _tally is null ? [] : [Chart.Of(_tally.Build(), Show.Many(Count, "draw") + (Title.Length > 0 ? " from " + Title : ""))];

    private Pool[] Gather() => Law is not null ? [] : _given is not null ? [_given] : Pools.Build() is [_, ..] pools ? pools
        : throw new DiscreteRvException(ErrorKind.NothingToDraw, "there are no rows of data; give at least one");

    private void Run(Pool[] pools, ISampleWriter writer)
    {
        if (Law is not null)
        {
            new LawDraws(Law, Count, Random, Shard, Arguments, Context).WriteTo(writer);
        }
        else
        {
            new PoolDraws(pools, Count, Random, Shard, Arguments, Context).WriteTo(writer);
        }
    }

    private PoolSink NewSink()
    {
        CheckRange();
        return new PoolSink(DrawsRows ? Purpose.Rows : Purpose.Values, Arguments.Has(Setting.LogWeights), Arguments.Has(Setting.NoReplace) ? (new KeyStream(Random), Count) : null);
    }

    private void CheckRange() => Arguments.Require([Setting.Min, Setting.Max], Setting.Distribution, Setting.Mass, Setting.Bins, Setting.Lower);

    private void CheckLaw() => RefuseForLaw("is for drawing from weights", [Setting.Rows, Setting.By, Setting.Proportional, Setting.Bins, Setting.Lower, .. MethodOptions]);
}
