using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>
/// Gathers the input of <c>sample</c> into a pool for each group, keeping no more than the way of drawing needs.
/// </summary>
internal sealed class PoolSink : RowSink
{
    private readonly SampleOptions _options;
    private readonly ReadOptions _reading;
    private readonly KeyStream? _words;
    private readonly RowKeys? _keys;
    private readonly GroupIndex _groups = new();
    private readonly List<Gatherer> _gatherers = [];
    private readonly RowStore _drawn = new();
    private long _rows;

    /// <param name="purpose">Whether rows or values are drawn.</param>
    /// <param name="options">The options of the sample.</param>
    /// <param name="shared">The other options.</param>
    /// <param name="words">For drawing by weight as the rows pass, or null.</param>
    /// <param name="keys">For drawing by key, or null.</param>
    public PoolSink(Purpose purpose, SampleOptions options, JobOptions shared, KeyStream? words, RowKeys? keys)
        : base(purpose)
    {
        (_options, _reading, _words, _keys) = (options, shared.Reading, words, keys);
        if (purpose == Purpose.Rows)
        {
            Input = new InputRows(this) { Groups = _groups, LeastHeld = LeastHeld(options, shared.Output) };
            NeedsInputAgain = !options.DrawsInOnePass || options.GivesRest;
        }
    }

    /// <summary>Null when values are drawn.</summary>
    public InputRows? Input { get; }

    /// <summary>Whether rows are needed that cannot be told as they first pass.</summary>
    public bool NeedsInputAgain { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Add(Row row, in Amount weight)
    {
        Columns columns = Columns;
        int group = _groups.Of(columns, row);
        if (group == _gatherers.Count)
        {
            _gatherers.Add(NewGatherer(_groups.Key(group)));
        }

        if (NeedsInputAgain)
        {
            Input?.Hold(row);
        }

        Gatherer gatherer = _gatherers[group];
        gatherer.Add(columns, row, weight, _rows++);
        gatherer.Rows++;
    }

    public override void AddRun(PlainRun run)
    {
        bool holdsRows = NeedsInputAgain && Input?.Held is not null;
        if (Columns.By.Length == 0 && _gatherers is [Gatherer only] && !holdsRows && only.TryAddRun(Columns, run))
        {
            only.Rows += run.Count;
            _rows += run.Count;
        }
        else
        {
            base.AddRun(run);
        }
    }

    /// <summary>The pools, in order of first appearance.</summary>
    public Pool[] Build(RunContext context)
    {
        GroupKey[] keys = [.. _gatherers.Select((_, group) => _groups.Key(group))];
        (Tally Values, int[]? Drawn)[] built =
            [.. _gatherers.OfType<ValueGatherer>().Select((gatherer, group) => gatherer.Build(keys[group]))];
        Tally[] tallies = Array.ConvertAll(built, group => group.Values);
        LookAlikes.Report(this, tallies.Select(tally => tally.Histogram), keys, context);

        IEnumerable<Pool> pools = Purpose == Purpose.Rows
            ? _gatherers.OfType<RowGatherer>().Select(gatherer => gatherer.Build())
            : new Dataset(Schema.Plain, tallies, _reading.Values, context).Groups
                .Select((values, group) => new Pool { Values = values, Drawn = built[group].Drawn });
        return [.. pools.Select((pool, group) => pool with { Group = keys[group], InputRows = _gatherers[group].Rows })];
    }

    private static long LeastHeld(SampleOptions options, OutputOptions output)
    {
        bool showsEveryRow = options.GivesCounts || (output.Plots && options.Mode == SampleMode.Independent);
        if (showsEveryRow || options.Size is SampleSize.OfRows { Share.IsAll: true })
        {
            return long.MaxValue;
        }

        return options is { Mode: SampleMode.Independent, Size: SampleSize.Each each } ? each.Count : 0;
    }

    private Gatherer NewGatherer(GroupKey key)
    {
        bool areLogs = _reading.AreLogWeights;
        long size = _options.Size is SampleSize.Known known ? known.Of(key) : long.MaxValue;
        if (Input is null)
        {
            bool needsAll = _words is null || _options.KeepsOrder || _options.GivesRest;
            DistinctReservoir? reservoir = _words is null ? null : new DistinctReservoir(_words.Value, size);
            return new ValueGatherer(needsAll ? new HistogramSink(areLogs) : null, reservoir, areLogs);
        }

        if (_keys is not null)
        {
            return new KeyedRows(_keys, size, _drawn);
        }

        return _words is KeyStream words
            ? new ReservoirRows(new Reservoir(words, size), _drawn, areLogs)
            : new ListedRows(Input, isOnlyGroup: key.IsNone, areLogs);
    }
}
