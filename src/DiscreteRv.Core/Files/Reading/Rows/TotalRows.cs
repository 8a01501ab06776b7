using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Leaves out a row that is labelled as a total and is the sum of the others, and tells of rows that may be one.</summary>
/// <remarks>
/// From a labelled row on, rows are held back until the table ends, so that they keep their order whatever is decided.
/// Each row has a size: its weight as it was written, or with no weights, its number in the likeliest column.
/// </remarks>
internal sealed class TotalRows
{
    // Published shares are rounded, so they miss their total by a little.
    private const double Nearness = 0.01;

    // A row with no word for a total has to be much nearer.
    private const double UnlabelledNearness = 0.0005;

    // So many rows are examined one by one, and at most so many are held. Past them, only a large weight gets a look.
    private const int CheckedRows = 10_000;
    private const long MostHeldBytes = 16 << 20;

    private readonly Columns _columns;
    private readonly RowSink _sink;
    private readonly bool _isEnabled;
    private readonly TotalSigns _signs;
    private readonly List<Entry> _held = [];
    private long _heldBytes;

    // The labelled rows that were among the held ones, or that have been passed on already.
    private readonly List<Entry> _labelled = [];
    private Entry? _heldFirst;
    private Entry? _largest;
    private long _rows;
    private double _sum;
    private double _sinceSubtotal;
    private long _rowsSinceSubtotal;
    private bool _hasSubtotal;
    private bool _isSumKnown = true;

    public TotalRows(Columns columns, RowSink sink, IReadOnlyList<Row> sample, ReadOptions options)
    {
        (_columns, _sink) = (columns, sink);
        bool addsUp = !options.AreLogWeights && !options.IsCumulative;
        bool hasLabels = columns.Width > columns.Margin + 1;
        _isEnabled = addsUp && hasLabels && !options.KeepsTotals && !columns.Origin.IsList;
        _signs = new TotalSigns(columns, _isEnabled ? sample : []);
    }

    /// <summary>Whether the latest row was labelled as a total.</summary>
    public bool IsAfterTotal => _labelled.Count > 0 && _labelled[^1].Index == _rows - 1;

    /// <summary>Whether a row that is lighter than <see cref="Ceiling"/> would pass straight through.</summary>
    public bool IsSteady => !_isEnabled || (_rows >= CheckedRows && _held.Count == 0 && !_hasSubtotal);

    /// <summary>The least weight that could be taken for a total now.</summary>
    public double Ceiling => _isEnabled ? (_sum - (_heldFirst?.Size ?? 0)) / 2 : double.PositiveInfinity;

    /// <summary>The sum of the weights, without the totals once they are dropped.</summary>
    public double KeptSum => _sum;

    public bool DroppedAny { get; private set; }

    /// <inheritdoc cref="TableBody.CountPlain"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CountPlain(long rows, double sum)
    {
        _rows += rows;
        _rowsSinceSubtotal += rows;
        _sum += sum;
        _sinceSubtotal += sum;
        _isSumKnown = _columns.Weight >= 0;
    }

    /// <summary>Counts a row that is left out for another reason, but is part of any total.</summary>
    public void CountSkipped(double size) => CountPlain(1, size);

    public void AddUnweighted(Row row) => Add(row, Amount.Of(1), _signs.SizeOf(row));

    public void Add(Row row, in Amount weight, double size)
    {
        bool isLabelled = _isEnabled && IsLabelled(row, size);
        bool isLargest = _isEnabled && size >= _sum * (1 - Nearness) && size > (_largest?.Size ?? 0);
        if (!isLabelled && !isLargest && _held.Count == 0)
        {
            Count(size);
            _sink.Add(row, weight);
            return;
        }

        var entry = new Entry(row.Keep(), weight, size, _rows);
        _largest = isLargest ? entry : _largest;
        if (isLabelled)
        {
            CountLabelled(entry);
        }
        else
        {
            Count(size);
        }

        if (isLabelled || _held.Count > 0)
        {
            Hold(entry);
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
        Entry[] totals = FindTotals();
        List<Guess> guesses = [.. totals.Select(Dropped)];
        _rows -= totals.Length;
        _sum -= totals.Sum(total => total.Size);
        DroppedAny = totals.Length > 0;
        _labelled.RemoveAll(totals.Contains);
        if (Doubt() is Guess doubt)
        {
            guesses.Add(doubt);
        }

        foreach (Entry entry in _held.Append(_heldFirst).OfType<Entry>().Except(totals))
        {
            _sink.Add(entry.Row, entry.Weight);
        }

        return guesses;
    }

    public static bool IsNear(double total, double sum) => sum != 0 && Math.Abs(total - sum) <= Nearness * Math.Abs(sum);

    // Spreadsheets often put a sum under no label at all.
    private bool IsLabelled(Row row, double size) =>
        _signs.IsLabelled(row) || (_rowsSinceSubtotal > 1 && IsNear(size, _sinceSubtotal) && _signs.LacksLabel(row));

    private void Count(double size)
    {
        _rows++;
        _rowsSinceSubtotal++;
        _sum += size;
        _sinceSubtotal += size;
    }

    private void CountLabelled(Entry entry)
    {
        entry.IsSubtotal = _isSumKnown && _rowsSinceSubtotal > 1 && IsNear(entry.Size, _sinceSubtotal);
        Count(entry.Size);
        if (entry.IsSubtotal || entry.Index == 0)
        {
            (_sinceSubtotal, _rowsSinceSubtotal) = (0, 0);
            _hasSubtotal |= entry.IsSubtotal;
        }

        // A table with very many has a category of that name, and only the last can still be a total.
        if (_labelled.Count == CheckedRows)
        {
            _labelled.RemoveAt(CheckedRows - 1);
        }

        _labelled.Add(entry);
    }

    private void Hold(Entry entry)
    {
        if (_held.Count == CheckedRows || _heldBytes >= MostHeldBytes)
        {
            ReleaseHeld();
        }

        if (_held.Count == 0 && !IsAfterTotal)
        {
            _sink.Add(entry.Row, entry.Weight);
            return;
        }

        _held.Add(entry);
        _heldBytes += entry.Row.Original is null ? entry.Row.Size() : 0;
    }

    // A first row that still outweighs all the others stays behind, and loses its place if it proves to be no total.
    private void ReleaseHeld()
    {
        foreach (Entry entry in _held)
        {
            if (entry.Index == 0 && _columns.Weight >= 0 && entry.Size >= (_sum - entry.Size) * (1 - Nearness))
            {
                _heldFirst = entry;
            }
            else
            {
                _sink.Add(entry.Row, entry.Weight);
            }
        }

        _held.Clear();
        _heldBytes = 0;
    }

    private bool IsAtEnd(Entry entry) => entry.Index == 0 || entry.Index == _rows - 1;

    private Entry[] FindTotals()
    {
        if (!_isSumKnown || _labelled.Count == 0)
        {
            return [];
        }

        long firstHeld = _held.Count > 0 ? _held[0].Index : _rows;
        Entry[] held = [.. _labelled.Where(entry => entry == _heldFirst || entry.Index >= firstHeld)];
        Entry[] ends = Array.FindAll(held, IsAtEnd);
        double between = _sum - ends.Sum(end => end.Size);
        double subtotals = _labelled.Where(entry => entry.IsSubtotal && !IsAtEnd(entry)).Sum(entry => entry.Size);
        Entry[] totals = Array.FindAll(
            ends, end => _rows - ends.Length > 1 && (IsNear(end.Size, between) || IsNear(end.Size, between - subtotals)));

        // Sorting a table can move its total anywhere.
        if (totals.Length == 0 && _rows > 2 && held.MaxBy(entry => entry.Size) is Entry largest && IsNear(largest.Size, _sum - largest.Size))
        {
            return [largest];
        }

        return totals;
    }

    private Guess Dropped(Entry total) => About(total, "is the total of the other rows, and was dropped", $"{Setting.KeepTotals} keeps it");

    private Guess? Doubt()
    {
        string remedy = $"remove it if it is one, or confirm it with {Setting.KeepTotals}";
        if (_labelled.Find(entry => entry.IsSubtotal) is Entry subtotal)
        {
            int more = _labelled.Count(entry => entry.IsSubtotal) - 1;
            string others = more > 0 ? $", like {Show.Many(more, "later row")}," : "";
            return About(subtotal, $"looks like a subtotal{others} but is not the total of the table, so it was kept", remedy);
        }

        if (_columns.Weight < 0)
        {
            return UnweightedDoubt(remedy);
        }

        if (_labelled.Find(MayBeTotal) is Entry suspect)
        {
            string others = _rows > 2 ? $"the other rows, {Show.Rounded(_sum - suspect.Size)}" : "several rows";
            return About(suspect, $"was kept as a value, since its {suspect.Weight} is not the total of {others}", remedy);
        }

        return UnlabelledSum();
    }

    private bool MayBeTotal(Entry entry)
    {
        if (IsAtEnd(entry) && entry.Size > (_sum - entry.Size) / 2)
        {
            return true;
        }

        // Each part of a table may start with its own total.
        return TotalWords.IsOne(_signs.LabelOf(entry.Row)) && (entry == _largest || _labelled.Count > 1);
    }

    private Guess? UnweightedDoubt(string remedy)
    {
        if (IsAfterTotal && _columns.Origin.MayHaveFooter && _labelled.Count == 1 && TotalWords.Open(_labelled[0].Row[_columns.Margin]))
        {
            return About(_labelled[0], "looks like a total, but no column was found to add up to it, so it was kept", remedy);
        }

        return _isSumKnown && _largest is not null && IsAtEnd(_largest) ? UnlabelledSum() : null;
    }

    private Guess? UnlabelledSum()
    {
        const int FewestOthers = 3;
        if (_largest is null || DroppedAny || _rows <= FewestOthers)
        {
            return null;
        }

        // Among shares that make a whole, one of exactly half is common.
        bool areShares = Math.Abs(_sum - 100) < 1e-9 || Math.Abs(_sum - 1) < 1e-9;
        double others = _sum - _largest.Size;
        if (areShares || Math.Abs(_largest.Size - others) > UnlabelledNearness * others)
        {
            return null;
        }

        return About(
            _largest,
            $"is the sum of the other {Show.Many(_rows - 1, "row")}, but was kept as a value",
            $"remove it if it is their total, or confirm it with {Setting.KeepTotals}");
    }

    private Guess About(Entry entry, string taken, string otherwise) =>
        new(_columns.Origin.Place(entry.Row.Line), $"{Show.Quoted(_signs.LabelOf(entry.Row))} {taken}", otherwise);

    /// <summary>A row that is kept, with its index among the rows of data.</summary>
    private sealed class Entry(Row row, Amount weight, double size, long index)
    {
        public Row Row => row;

        public Amount Weight => weight;

        public double Size => size;

        public long Index => index;

        /// <summary>Whether it is labelled, and is the sum of the rows since the last such row.</summary>
        public bool IsSubtotal { get; set; }
    }
}
