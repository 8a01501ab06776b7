namespace DiscreteRv;

/// <summary><c>sample</c>: checks the options, gathers the source, and chooses the way to draw.</summary>
internal sealed class SampleJob : Job
{
    private static readonly string[] MethodOptions = ["method", "size-factor", "base"];

    private PoolSink? _pools;
    private Pool? _given;
    private SampleTally? _tally;

    public SampleJob(Arguments arguments, Work work)
        : base(arguments, work)
    {
        Count = arguments.Whole("count", 0) ?? 1;
        DrawsRows = arguments.Has("rows");
        arguments.Exclude("no-replace", "they are two ways to draw without replacement, so use one of them", "proportional");
        foreach (string without in (string[])["no-replace", "proportional"])
        {
            arguments.Exclude(without, "that is for independent draws, so leave it out", ["counts", "shard", "bins", "lower", .. MethodOptions]);
        }

        arguments.Exclude("counts", "counts are drawn at once, with no table, so leave it out", MethodOptions);
        arguments.Exclude("rows", "a bin gives a number, not a row, so leave one of them out", "bins", "lower");
        arguments.Require(["at-most"], "no-replace", "proportional");
        arguments.Require(["inclusion"], "proportional");
        arguments.Require(["density"], "bins", "lower");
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
        if (DrawsRows || Arguments.Has("no-replace") || Arguments.Has("by"))
        {
            TableReader.Read(new HistogramRecords(histogram, originals), "the table", Sink, Arguments, Work);
            return;
        }

        CheckRange();
        _given = new Pool { Values = histogram, Originals = originals, Sampler = MethodOptions.Any(Arguments.Has) ? null : sampler };
    }

    public override void Write(Output output)
    {
        Pool[] pools = Gather();
        var bytes = new SampleBytes(output, Arguments, RowColumns, pools, Shard.Number == 1);
        Run(pools, Arguments.Has("plot") ? _tally = new SampleTally(bytes, RowColumns) : bytes);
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
            new LawDraws(Law, Count, Random, Shard, Arguments, Work).WriteTo(writer);
        }
        else
        {
            new PoolDraws(pools, Count, Random, Shard, Arguments, Work).WriteTo(writer);
        }
    }

    private PoolSink NewSink()
    {
        CheckRange();
        return new PoolSink(DrawsRows ? Purpose.Rows : Purpose.Values, Arguments.Has("log-weights"), Arguments.Has("no-replace") ? (new KeyStream(Random), Count) : null);
    }

    private void CheckRange() => Arguments.Require(["min", "max"], "dist", "mass", "bins", "lower");

    private void CheckLaw() => RefuseForLaw("is for drawing from weights", ["rows", "by", "proportional", "bins", "lower", .. MethodOptions]);
}
