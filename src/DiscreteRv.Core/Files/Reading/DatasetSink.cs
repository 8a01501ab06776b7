using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Adds rows up by group and by value.</summary>
internal sealed class DatasetSink(Purpose purpose, ReadOptions options) : RowSink(purpose)
{
    private readonly GroupIndex _groups = new();
    private readonly List<HistogramSink> _sinks = [];
    private IReadOnlyList<string> _groupColumns = [];
    private bool _areObservations;

    /// <summary>Set to keep the order of the values too, which takes memory for every row.</summary>
    public bool KeepsSequence { get; init; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Add(Row row, in Amount weight)
    {
        Columns columns = Columns;
        int group = _groups.Of(columns, row);
        if (group == _sinks.Count)
        {
            AddGroup(columns);
        }

        _sinks[group].Add(columns, row, weight);
    }

    public override void AddRun(PlainRun run)
    {
        if (Columns.By.Length > 0 || _sinks.Count == 0 || !_sinks[0].TryAddRun(Columns, run))
        {
            base.AddRun(run);
        }
    }

    /// <summary>The dataset. If no row came, it has one empty group.</summary>
    public Dataset Build(string title, RunContext context)
    {
        Tally[] tallies = _sinks.Count == 0
            ? [new Tally(Histogram.FromObservations([]))]
            : [.. _sinks.Select((sink, group) => sink.Build(_groups.Key(group)))];
        if (HasWeightedTable && KeepsSequence)
        {
            // Weighted rows are no sequence of observations.
            tallies = Array.ConvertAll(tallies, tally => tally with { Sequence = null });
        }

        if (HasColumns && Columns.Origin.ListsSomeValues)
        {
            tallies = Array.ConvertAll(tallies, tally => tally with { ListsSomeValues = true });
        }

        LookAlikes.Report(this, tallies.Select(tally => tally.Histogram), [.. tallies.Select(tally => tally.Key)], context);
        string? metric = HasColumns ? Columns.Origin.Metric : null;
        var schema = new Schema(title, _groupColumns) { AreObservations = _areObservations, Metric = metric };
        return new Dataset(schema, tallies, options.Values, context);
    }

    private void AddGroup(Columns columns)
    {
        if (_sinks.Count == 0)
        {
            _groupColumns = columns.GroupHeaders;
            _areObservations = columns.Weight < 0;
        }

        _sinks.Add(new HistogramSink(options.AreLogWeights, KeepsSequence));
    }
}
