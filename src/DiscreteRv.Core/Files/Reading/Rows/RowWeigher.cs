using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>
/// Reads and checks the weight of each row of data, in order, and passes the rows on. A wide row has several.
/// </summary>
internal sealed class RowWeigher
{
    // How long rows may wait for a cell that decides the decimal convention.
    private const int MostWaitingRows = 100_000;
    private const long MostWaitingBytes = 16 << 20;

    private readonly Columns _columns;
    private readonly ReadOptions _options;
    private readonly RunContext _context;
    private readonly DecimalConvention _convention;
    private readonly ChanceTotal _chances;

    // One for each column of weights, or one alone when there is none.
    private readonly TotalRows[] _totals;
    private readonly bool _skipsValues;
    private readonly DroppedRows _missing;
    private readonly DroppedRows _negative;
    private readonly List<(Row Row, int Part)> _waiting = [];
    private long _waitingBytes;
    private bool _hasPositive;
    private long _rows;

    /// <param name="columns">The table's columns.</param>
    /// <param name="outlets">Where the rows go, for each column of weights.</param>
    /// <param name="sample">The first rows.</param>
    /// <param name="options">The options.</param>
    /// <param name="context">The run.</param>
    public RowWeigher(Columns columns, RowSink[] outlets, IReadOnlyList<Row> sample, ReadOptions options, RunContext context)
    {
        (_columns, _options, _context) = (columns, options, context);
        if (options.AreLogWeights && columns.Weight < 0)
        {
            throw columns.Origin.Refusal(
                ErrorKind.InvalidInput, $"{Setting.LogWeights} needs a column of weights; name it with {Setting.Weight}");
        }

        _convention = new DecimalConvention(columns.Origin, options.Values.Decimal, context);
        _chances = new ChanceTotal(columns, options);
        _totals =
            [.. outlets.Select((outlet, part) => new TotalRows(columns, outlet, sample, options, isFirst: part == 0))];
        _skipsValues = options.SkipsMissing
            && columns is { Weight: < 0, Value: >= 0, IsWide: false }
            && outlets[0].Purpose != Purpose.Rows;
        string inSomeColumn = outlets.Length > 1 ? " in some column, from that column's group" : "";
        _missing = new DroppedRows(columns.Origin, _skipsValues ? "had no value" : "had no weight" + inSomeColumn);
        _negative = new DroppedRows(columns.Origin, "had a negative weight" + inSomeColumn);
    }

    /// <summary>Whether a row with a plain weight below <see cref="Ceiling"/> would go straight to the sink.</summary>
    public bool IsSteady =>
        _waiting.Count == 0
        && _totals[0].IsSteady
        && !_skipsValues
        && !_options.AreLogWeights
        && _options.Negative == NegativeWeights.Error;

    public DecimalMark? Mark => _convention.Mark;

    /// <inheritdoc cref="TotalRows.Ceiling"/>
    public double Ceiling => _totals[0].Ceiling;

    /// <inheritdoc cref="TotalRows.IsAfterTotal"/>
    public bool IsAfterTotal => _totals[0].IsAfterTotal;

    /// <summary>Whether a row has a number in a column of weights.</summary>
    public bool HasWeight(Row row)
    {
        foreach (int column in _columns.Weights)
        {
            if (Read(row, column).IsNumber)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Passes a row on, unless it has no number where its weight should be.</summary>
    public bool TryAdd(Row row)
    {
        if (_columns.Weights is [int column])
        {
            NumberReadings readings = Read(row, column);
            if (readings.IsNumber)
            {
                AddNumber(row, 0, readings);
            }

            return readings.IsNumber;
        }

        bool isData = _columns.Weight < 0 || HasWeight(row);
        if (isData)
        {
            Add(row);
        }

        return isData;
    }

    /// <summary>
    /// Passes on a row that is data. One with no weight is skipped if that is allowed, and otherwise refused.
    /// </summary>
    public void Add(Row row)
    {
        if (_columns.Weight < 0)
        {
            AddUnweighted(row);
        }

        for (int part = 0; part < _columns.Weights.Length; part++)
        {
            int column = _columns.Weights[part];
            NumberReadings readings = Read(row, column);
            if (readings.IsNumber)
            {
                AddNumber(row, part, readings);
            }
            else if (_options.SkipsMissing && Vocabulary.IsMissing(row.Text(column)))
            {
                _missing.Add(row.Line);
            }
            else
            {
                throw WeightFaults.NoNumber(Place(row, column), row.Text(column), _options);
            }
        }
    }

    /// <inheritdoc cref="TableBody.CountPlain"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CountPlain(long rows, double sum)
    {
        _rows += rows;
        _hasPositive |= sum > 0;
        _totals[0].CountPlain(rows, sum);
    }

    public void Finish(bool mayBeEmpty)
    {
        ReleaseWaiting();

        // The columns of a wide table have their totals in the same rows, which need one note each.
        Guess[] guesses = [.. _totals.SelectMany(totals => totals.Finish())];
        foreach (Guess guess in guesses.DistinctBy(guess => guess.Place))
        {
            _context.Report(guess);
        }

        _missing.Report(_context);
        _negative.Report(_context);
        if (!_hasPositive && !mayBeEmpty)
        {
            throw NothingToDraw();
        }

        if (guesses.Length == 0 || _totals[0].DroppedAny)
        {
            _chances.Report(_totals[0].KeptSum, _context);
        }
    }

    private static NumberReadings Read(
        Row row, int column) => row.IsLiteral(column) && NumberText.TryPlain(row[column], out Amount exact)
        ? new NumberReadings(exact, exact)
        : NumberText.Read(row[column]);

    private string Place(Row row, int column) => $"{_columns.Origin.Place(row.Line)}, {_columns.Describe(column)}";

    private DiscreteRvException NothingToDraw()
    {
        string where = _columns.Weights.Length == 1 ? " in " + _columns.Describe(_columns.Weight) : "";
        string cause = _rows == 0
            ? "there are no rows of data; give at least one"
            : $"every weight{where} is {(_options.AreLogWeights ? "-inf" : "0")}, so the total is zero; "
                + "at least one must be positive";
        return _columns.Origin.Refusal(ErrorKind.NothingToDraw, cause);
    }

    private void AddUnweighted(Row row)
    {
        if (_skipsValues && Vocabulary.IsMissing(row.Text(_columns.Value)))
        {
            _missing.Add(row.Line);
            return;
        }

        _hasPositive = true;
        _rows++;
        _totals[0].AddUnweighted(row);
    }

    private void AddNumber(Row row, int part, NumberReadings readings)
    {
        _convention.Observe(readings, row.Line);
        if (_convention.Mark is null && (readings.IsAmbiguous || _waiting.Count > 0))
        {
            Wait(row, part);
        }
        else
        {
            ReleaseWaiting();
            Release(row, part, readings);
        }
    }

    private void Wait(Row row, int part)
    {
        bool isKept = _waiting.Count > 0 && _waiting[^1].Row.Line == row.Line;
        _waiting.Add((isKept ? _waiting[^1].Row : row.Keep(), part));
        _waitingBytes += isKept || row.Original is not null ? 0 : row.Size();
        if (_waiting.Count >= MostWaitingRows || _waitingBytes >= MostWaitingBytes)
        {
            ReleaseWaiting();
        }
    }

    private void ReleaseWaiting()
    {
        foreach ((Row row, int part) in _waiting)
        {
            int column = _columns.Weights[part];
            NumberReadings readings = Read(row, column);
            if (_convention.Mark is null)
            {
                _convention.Settle(readings, Place(row, column), row.Text(column));
            }

            Release(row, part, readings);
        }

        _waiting.Clear();
    }

    private void Release(Row row, int part, NumberReadings readings)
    {
        int column = _columns.Weights[part];
        Amount written = _convention.Choose(readings) ?? throw _convention.Misfit(Place(row, column), row.Text(column));
        Amount weight = written;
        if (written.Value < 0 && _options.Negative == NegativeWeights.Skip)
        {
            _negative.Add(row.Line);
            _totals[part].CountSkipped(row, written.Value);
            return;
        }

        if (written.Value < 0 && _options.Negative == NegativeWeights.Absolute)
        {
            weight = written.IsWhole && written.Whole > long.MinValue
                ? Amount.Of(-written.Whole)
                : Amount.Of(-written.Value);
        }

        if (Weights.Fault(_options.AreLogWeights ? Math.Max(weight.Value, 0) : weight.Value) is string fault)
        {
            throw WeightFaults.OutOfRange(Place(row, column), row.Text(column), weight, fault);
        }

        _hasPositive |= _options.AreLogWeights ? !double.IsNegativeInfinity(weight.Value) : weight.Value > 0;
        _rows++;
        _chances.Observe(row, weight);
        _totals[part].Add(row, weight, written.Value);
    }
}
