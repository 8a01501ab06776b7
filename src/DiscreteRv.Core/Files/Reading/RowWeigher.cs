using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Reads and checks the weight of each row of data, in order, and passes the rows on.</summary>
internal sealed class RowWeigher
{
    // How long rows may wait for a cell that decides the decimal convention.
    private const int MostWaitingRows = 100_000;
    private const long MostWaitingBytes = 16 << 20;

    private readonly Origin _origin;
    private readonly Columns _columns;
    private readonly RunContext _context;
    private readonly DecimalConvention _convention;
    private readonly bool _areLogs;
    private readonly bool _skipsMissing;
    private readonly bool _skipsValues;
    private readonly List<Row> _waiting = [];
    private long _waitingBytes;
    private bool _hasPositive;
    private long _rows;

    public RowWeigher(Origin origin, RowSink sink, ReadOptions options, RunContext context)
    {
        (_origin, _columns, _context) = (origin, sink.Columns, context);
        (_areLogs, _skipsMissing) = (options.AreLogWeights, options.SkipsMissing);
        _convention = new DecimalConvention(origin, options.Values.Decimal);
        Totals = new TotalRows(origin, sink, enabled: _columns.Weight >= 0 && !_areLogs && !options.KeepsTotals && origin.Unit != "item", context);
        _skipsValues = _skipsMissing && _columns is { Weight: < 0, Value: >= 0 } && sink.Purpose != Purpose.Rows;
        Skipped = new DroppedRows(origin, _skipsValues ? "had no value" : "had no weight");
        if (_areLogs && _columns.Weight < 0)
        {
            throw origin.Refusal(ErrorKind.InvalidInput, $"{Setting.LogWeights} needs a column of weights; name it with {Setting.Weight}");
        }
    }

    public TotalRows Totals { get; }

    private DroppedRows Skipped { get; }

    /// <summary>Passes a row on, unless its weight is no number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryAdd(Row row)
    {
        long count = 1;
        if (_columns.Weight < 0 ? !_skipsValues : (NumberText.TryDigits(row[_columns.Weight], out count) && _waiting.Count == 0 && !_areLogs))
        {
            _hasPositive |= count > 0;
            _rows++;
            Totals.Add(row, Amount.Of(count));
            return true;
        }

        return TryAddSlowly(row);
    }

    /// <summary>Deals with a row of data whose weight is no number: skips it if it is missing and that is allowed, and otherwise refuses.</summary>
    public void Reject(Row row)
    {
        string cell = row.Text(_columns.Weight);
        if (_skipsMissing && Vocabulary.IsMissing(cell))
        {
            Skipped.Add(row.Line);
            return;
        }

        throw new DiscreteRvException(ErrorKind.InvalidWeight, Vocabulary.IsMissing(cell)
            ? $"{Place(row)}: the weight is {(row.IsBlank(_columns.Weight) ? "missing" : Show.Quoted(cell))}; fill it in, or leave such rows out with {Setting.Missing} skip"
            : $"{Place(row)}: {Show.Quoted(cell)} is not a number; mend it, or name the column of weights with {Setting.Weight}");
    }

    public void Finish(bool mayBeEmpty)
    {
        ReleaseWaiting();
        Totals.Finish();
        Skipped.Report(_context);
        if (!_hasPositive && !mayBeEmpty)
        {
            throw _origin.Refusal(ErrorKind.NothingToDraw, _rows == 0
                ? "there are no rows of data; give at least one"
                : $"every weight in {_columns.Describe(_columns.Weight)} is {(_areLogs ? "-inf" : "0")}, so the total is zero; at least one must be positive");
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryAddSlowly(Row row)
    {
        if (_skipsValues && Vocabulary.IsMissing(row.Text(_columns.Value)))
        {
            Skipped.Add(row.Line);
            return true;
        }

        NumberReadings readings = _skipsValues ? new NumberReadings(Amount.Of(1), Amount.Of(1)) : Read(row);
        if (!readings.IsNumber)
        {
            return false;
        }

        _convention.Observe(readings, row.Line);
        if (_convention.IsComma is null && (readings.IsAmbiguous || _waiting.Count > 0))
        {
            Wait(row);
        }
        else
        {
            ReleaseWaiting();
            Release(row, readings);
        }

        return true;
    }

    private NumberReadings Read(Row row) => row.IsLiteral(_columns.Weight) && NumberText.TryPlain(row[_columns.Weight], out Amount exact)
        ? new NumberReadings(exact, exact)
        : NumberText.Read(row[_columns.Weight]);

    private string Place(Row row) => $"{_origin.Place(row.Line)}, {_columns.Describe(_columns.Weight)}";

    private void Wait(Row row)
    {
        _waiting.Add(row.Keep());
        for (int field = 0; row.Original is null && field < row.FieldCount; field++)
        {
            _waitingBytes += row[field].Length + 4;
        }

        if (_waiting.Count >= MostWaitingRows || _waitingBytes >= MostWaitingBytes)
        {
            ReleaseWaiting();
        }
    }

    private void ReleaseWaiting()
    {
        if (_waiting.Count > 0 && _convention.IsComma is null)
        {
            _convention.Settle(Read(_waiting[0]), Place(_waiting[0]), _waiting[0].Text(_columns.Weight), _context);
        }

        foreach (Row row in _waiting)
        {
            Release(row, Read(row));
        }

        _waiting.Clear();
    }

    private void Release(Row row, NumberReadings readings)
    {
        Amount weight = _convention.Choose(readings) ?? throw _convention.Misfit(Place(row), row.Text(_columns.Weight));
        if (Weights.Fault(_areLogs ? Math.Max(weight.Value, 0) : weight.Value) is string fault)
        {
            throw new DiscreteRvException(ErrorKind.InvalidWeight, $"{Place(row)}: {Show.Quoted(row.Text(_columns.Weight))} {fault}");
        }

        _hasPositive |= _areLogs ? !double.IsNegativeInfinity(weight.Value) : weight.Value > 0;
        _rows++;
        Totals.Add(row, weight);
    }
}
