using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Gathers the input of <c>sample</c> into a pool for each group.</summary>
/// <remarks>With <c>--no-replace</c> the drawing happens here, as the rows pass, and a pool is the sample itself, in order.</remarks>
internal sealed class PoolSink(Purpose purpose, bool areLogs, (KeyStream Keys, long Size)? reservoir) : RowSink(purpose)
{
    private readonly GroupIndex _groups = new();
    private readonly List<Gatherer> _gatherers = [];

    /// <summary>The pools, in order of first appearance.</summary>
    public Pool[] Build(ValueOptions options, RunContext context)
    {
        Tally[] tallies = [.. _gatherers.OfType<ValueGatherer>().Select((gatherer, group) => gatherer.Build(_groups.Key(group)))];
        LookAlikes.Report(this, tallies.Select(tally => tally.Histogram), [.. _gatherers.Select((_, group) => _groups.Key(group))], context);
        var data = new Dataset(Schema.Plain, tallies, options, context);
        return
        [
            .. data.Groups.Select(values => new Pool { Values = values, Group = values.Key }),
            .. _gatherers.OfType<RowGatherer>().Select((gatherer, group) => gatherer.Build() with { Group = _groups.Key(group) }),
        ];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Add(Row row, in Amount weight)
    {
        int group = _groups.Of(Columns, row);
        if (group == _gatherers.Count)
        {
            _gatherers.Add((Purpose == Purpose.Rows, reservoir) switch
            {
                (true, null) => new AllRows(areLogs),
                (true, var (keys, size)) => new SampledRows(new Reservoir(keys, size), areLogs),
                (false, null) => new AllValues(new HistogramSink(areLogs)),
                (false, var (keys, size)) => new SampledValues(new DistinctReservoir(keys, size), areLogs),
            });
        }

        _gatherers[group].Add(Columns, row, weight);
    }

    private abstract class Gatherer
    {
        public abstract void Add(Columns columns, Row row, in Amount weight);
    }

    private abstract class ValueGatherer : Gatherer
    {
        public abstract Tally Build(GroupKey key);
    }

    private abstract class RowGatherer : Gatherer
    {
        public abstract Pool Build();
    }

    private sealed class AllValues(HistogramSink sink) : ValueGatherer
    {
        public override void Add(Columns columns, Row row, in Amount weight) => sink.Add(columns, row, weight);

        public override Tally Build(GroupKey key) => sink.Build(key);
    }

    private sealed class AllRows(bool areLogs) : RowGatherer
    {
        private readonly List<Row> _rows = [];
        private readonly List<double> _weights = [];

        public override void Add(Columns columns, Row row, in Amount weight)
        {
            _rows.Add(_rows.Count < Limits.DistinctValues ? row.Keep() : throw Limits.TooManyValues());
            _weights.Add(weight.Value);
        }

        public override Pool Build() => new() { Rows = _rows, RowWeights = areLogs ? LogWeights.ToWeights([.. _weights]) : [.. _weights] };
    }

    private sealed class SampledValues(DistinctReservoir reservoir, bool areLogs) : ValueGatherer
    {
        private long _rows;

        public override void Add(Columns columns, Row row, in Amount weight) => reservoir.Offer(columns.Label(row, _rows++), weight.Value, areLogs, row.Original);

        public override Tally Build(GroupKey key)
        {
            (LabelSet values, List<object> originals) = reservoir.Finish();
            return new Tally(new Histogram(values, new double[values.Count], null)) { Key = key, Originals = originals };
        }
    }

    private sealed class SampledRows(Reservoir reservoir, bool areLogs) : RowGatherer
    {
        private readonly List<Row> _slots = [];

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Add(Columns columns, Row row, in Amount weight)
        {
            int slot = areLogs ? reservoir.OfferLog(weight.Value) : reservoir.Offer(weight.Value);
            if (slot == _slots.Count)
            {
                _slots.Add(row.Keep());
            }
            else if (slot >= 0)
            {
                _slots[slot] = row.Keep();
            }
        }

        public override Pool Build() => new() { Rows = Array.ConvertAll(reservoir.Order(), slot => _slots[slot]) };
    }
}
