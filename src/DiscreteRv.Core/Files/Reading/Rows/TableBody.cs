using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Takes the rows of a table one by one.</summary>
internal interface ITable
{
    /// <summary>Takes a row, which is valid only during the call.</summary>
    void Add(Row row);

    /// <summary>Ends the table. Unless it may be empty, one with no positive weight is refused.</summary>
    void Finish(bool mayBeEmpty);
}

/// <summary>
/// Passes the rows below a header on to a sink, each with its weight, and leaves out those that are not data.
/// </summary>
/// <remarks>
/// Rows are pushed in, so a file and a PowerShell pipeline share all of it, in memory that does not grow with the rows.
/// </remarks>
internal sealed class TableBody : ITable
{
    private readonly RowSink _sink;
    private readonly RunningSink[] _running;
    private readonly SpreadingSink? _spreading;
    private readonly RunContext _context;
    private readonly RowWeigher _weigher;
    private readonly RowSorter _sorter;
    private readonly bool _mayBePlain;
    private PlainRows _plain;

    public TableBody(TableStart start, RowSink sink, ReadOptions options, RunContext context)
    {
        RunningPlan plan = RunningPlan.Of(start, sink.Purpose, options);
        options = plan.Options;
        Columns columns = TableJoin.ChooseColumns(start, sink, options, context);
        RowSink[] outlets = TableJoin.Connect(columns, sink, context);
        _spreading = outlets[0] as SpreadingSink;
        _running = plan.Connect(columns, outlets, start.Sample, context);
        outlets = _running.Length > 0 ? [.. _running] : outlets;
        (_sink, _context) = (sink, context);
        _plain = new PlainRows(columns);
        _weigher = new RowWeigher(columns, outlets, start.Sample, options, context);
        _sorter = new RowSorter(columns, start, _weigher, context) { WantsRows = sink.Purpose == Purpose.Rows };
        _mayBePlain = outlets[0] == sink && !options.IgnoresCase;
    }

    public bool HasWeights => _plain.WeightColumn >= 0;

    /// <summary>Tells which rows may go straight to the sink. Null while every row needs a closer look.</summary>
    public PlainRows? Plain { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Row row)
    {
        if (Plain is PlainRows plain && plain.Accepts(row, out Amount weight))
        {
            _sink.Add(row, weight);
            CountPlain(1, weight.Value, row.Line);
        }
        else
        {
            AddCarefully(row);
        }
    }

    /// <inheritdoc cref="RowSorter.CountBlank"/>
    public void CountBlank(Row row) => _sorter.CountBlank(row);

    /// <summary>Takes rows that <see cref="Plain"/> accepted.</summary>
    public void AddRun(PlainRun run)
    {
        _sink.AddRun(run);
        CountPlain(run.Count, run.SumOfWeights(), run.At(run.Count - 1).Line);
    }

    /// <summary>Takes note of rows that <see cref="Plain"/> accepted, and that went to the sink.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CountPlain(long rows, double sumOfWeights, long lastLine)
    {
        if (rows > 0)
        {
            _weigher.CountPlain(rows, sumOfWeights);
            _sorter.CountData(lastLine);
        }
    }

    public void Finish(bool mayBeEmpty)
    {
        _sorter.Close();
        _weigher.Finish(mayBeEmpty);
        Array.ForEach(_running, running => running.Finish());
        _sorter.Report();
        _spreading?.Report(_context);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddCarefully(Row row)
    {
        if (_sorter.IsAmongData && _plain.HasUsualShape(row) && _weigher.TryAdd(row))
        {
            _sorter.CountData(row.Line);
        }
        else
        {
            _sorter.Add(row);
        }

        Plain = _mayBePlain && _sorter.IsAmongData && _weigher.IsSteady ? Refreshed() : null;
    }

    private PlainRows Refreshed()
    {
        if (_plain.Mark != _weigher.Mark || _weigher.Ceiling > 2 * _plain.Ceiling)
        {
            _plain = _plain with { Mark = _weigher.Mark, Ceiling = _weigher.Ceiling };
        }

        return _plain;
    }
}
