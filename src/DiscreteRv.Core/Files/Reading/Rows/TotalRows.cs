using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Passes rows on to a sink, without a row that is labelled as a total and is the sum of the others.</summary>
/// <remarks>
/// From a labelled row on, rows are held until the table ends, so that they keep their order whatever is decided.
/// </remarks>
internal sealed class TotalRows
{
    // So many rows are examined one by one, and at most so many are held. Past them, only a large weight gets a look.
    private const int CheckedRows = 10_000;
    private const long MostHeldBytes = 16 << 20;

    private readonly Columns _columns;
    private readonly RowSink _sink;
    private readonly bool _isEnabled;
    private readonly TotalSigns _signs;
    private readonly Margins? _margins;
    private readonly TotalLedger _ledger;
    private readonly List<LedgerRow> _held = [];
    private long _heldBytes;
    private LedgerRow? _heldFirst;

    public TotalRows(Columns columns, RowSink sink, IReadOnlyList<Row> sample, ReadOptions options, bool isFirst)
    {
        (_columns, _sink) = (columns, sink);
        bool addsUp = !options.AreLogWeights && !options.IsCumulative;
        bool hasLabels = columns.Width > columns.Margin + 1;
        _isEnabled = addsUp && hasLabels && !options.KeepsTotals && !columns.Origin.IsList;
        _signs = new TotalSigns(columns, _isEnabled ? sample : []);

        // The columns of a wide table have their margins in the same rows.
        _margins = _isEnabled && isFirst ? Margins.For(columns, _signs, options) : null;
        _ledger = new TotalLedger(columns, _signs, _margins);
    }

    /// <inheritdoc cref="TotalLedger.IsAfterTotal"/>
    public bool IsAfterTotal => _ledger.IsAfterTotal;

    /// <summary>Whether a row that is lighter than <see cref="Ceiling"/> would pass straight through.</summary>
    public bool IsSteady => !_isEnabled || (_ledger.Rows >= CheckedRows && _held.Count == 0 && !_ledger.HasSubtotal);

    /// <summary>The least weight that could be taken for a total now.</summary>
    public double Ceiling => _isEnabled ? (_ledger.Sum - (_heldFirst?.Size ?? 0)) / 2 : double.PositiveInfinity;

    /// <summary>The sum of the weights, without the totals once they are dropped.</summary>
    public double KeptSum => _ledger.Sum;

    public bool DroppedAny => _ledger.DroppedAny;

    /// <inheritdoc cref="TableBody.CountPlain"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CountPlain(long rows, double sum) => _ledger.CountUnseen(rows, sum);

    /// <summary>Counts a row that is left out for another reason, but is part of any total.</summary>
    public void CountSkipped(Row row, double size)
    {
        AddToMargins(row, size);
        _ledger.Count(size);
    }

    public void AddUnweighted(Row row) => Add(row, Amount.Of(1), _signs.SizeOf(row));

    public void Add(Row row, in Amount weight, double size)
    {
        AddToMargins(row, size);
        bool isLabelled = _isEnabled && _ledger.IsLabelled(row, size);
        if (!isLabelled && _held.Count == 0 && !(_isEnabled && _ledger.OutweighsAll(size)))
        {
            _ledger.Count(size);
            _sink.Add(row, weight);
            return;
        }

        var kept = new LedgerRow(row.Keep(), weight, size, _ledger.Rows);
        _ledger.Count(kept, isLabelled);
        if (_held.Count == CheckedRows || _heldBytes >= MostHeldBytes)
        {
            ReleaseHeld();
        }

        if (isLabelled || _held.Count > 0)
        {
            _held.Add(kept);
            _heldBytes += row.Original is null ? row.Size() : 0;
        }
        else
        {
            _sink.Add(row, weight);
        }
    }

    /// <summary>Passes on the rows that are no totals.</summary>
    /// <returns>What the user should hear of.</returns>
    public List<Guess> Finish()
    {
        if (_heldFirst is not null)
        {
            _held.Add(_heldFirst);
        }

        (LedgerRow[] totals, List<Guess> guesses) = _ledger.Close(_held);
        foreach (LedgerRow kept in _held.Except(totals))
        {
            _sink.Add(kept.Row, kept.Weight);
        }

        return guesses;
    }

    private void AddToMargins(Row row, double size)
    {
        if (_ledger.Rows < CheckedRows)
        {
            _margins?.Add(row, size);
        }
    }

    // A first row that still outweighs all the others stays behind, and loses its place if it proves to be no total.
    private void ReleaseHeld()
    {
        foreach (LedgerRow kept in _held)
        {
            if (kept.Index == 0 && _columns.Weight >= 0 && _ledger.OutweighsOthers(kept))
            {
                _heldFirst = kept;
            }
            else
            {
                _sink.Add(kept.Row, kept.Weight);
            }
        }

        _held.Clear();
        _heldBytes = 0;
    }
}
