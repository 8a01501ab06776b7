using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Adds up the rows of a table, and judges which of them are totals and which only may be.</summary>
internal sealed class TotalLedger(Columns columns, TotalSigns signs)
{
    // Published shares are rounded, so they miss their total by a little.
    private const double Nearness = 0.01;

    // A row with no word for a total has to be much nearer, and to more rows.
    private const double UnlabelledNearness = 0.0005;
    private const int FewestUnlabelledParts = 3;
    private const int FewestParts = 2;
    private const int MostLabelled = 10_000;

    // Rounding each row to a whole number moves their sum, though seldom by more than this share.
    private const double RoundingNearness = 0.002;
    private const int MostNestedRows = 100;

    private readonly List<LedgerRow> _labelled = [];
    private readonly List<double> _firstSizes = [];
    private LedgerRow? _largest;
    private double _sinceSubtotal;
    private long _rowsSinceSubtotal;
    private bool _isSumKnown = true;

    public long Rows { get; private set; }

    public double Sum { get; private set; }

    public bool HasSubtotal { get; private set; }

    public bool DroppedAny { get; private set; }

    /// <summary>Whether the latest row was labelled as a total.</summary>
    public bool IsAfterTotal => _labelled.Count > 0 && _labelled[^1].Index == Rows - 1;

    public static bool IsNear(double total, double sum) => sum != 0 && Math.Abs(total - sum) <= Nearness * Math.Abs(sum);

    /// <summary>Whether the next row says that it is a total. Spreadsheets often put one under no label at all.</summary>
    public bool IsLabelled(Row row, double size) => signs.IsLabelled(row) || (IsSubtotal(size) && signs.LacksLabel(row));

    /// <summary>Whether the next row is as large as all the rows so far.</summary>
    public bool OutweighsAll(double size) => size >= Sum * (1 - Nearness) && size > (_largest?.Size ?? 0);

    public bool OutweighsOthers(LedgerRow row) => row.Size >= (Sum - row.Size) * (1 - Nearness);

    /// <summary>Counts rows by the sum of their weights, which tells nothing of their sizes if they have none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CountUnseen(long rows, double sum)
    {
        Count(sum, rows);
        _isSumKnown = columns.Weight >= 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Count(double size, long rows = 1)
    {
        if (Rows < MostNestedRows && rows == 1)
        {
            _firstSizes.Add(size);
        }

        Rows += rows;
        _rowsSinceSubtotal += rows;
        Sum += size;
        _sinceSubtotal += size;
    }

    public void Count(LedgerRow row, bool isLabelled)
    {
        _largest = OutweighsAll(row.Size) ? row : _largest;
        row.IsSubtotal = isLabelled && IsSubtotal(row.Size);
        Count(row.Size);
        if (!isLabelled)
        {
            return;
        }

        if (row.IsSubtotal || row.Index == 0)
        {
            (_sinceSubtotal, _rowsSinceSubtotal) = (0, 0);
            HasSubtotal |= row.IsSubtotal;
        }

        // A table with very many has a category of that name, and only the last can still be a total.
        if (_labelled.Count == MostLabelled)
        {
            _labelled.RemoveAt(MostLabelled - 1);
        }

        _labelled.Add(row);
    }

    /// <summary>Ends the table, and takes its totals out of the sum.</summary>
    /// <param name="held">The rows that can still be left out.</param>
    public (LedgerRow[] Totals, List<Guess> Guesses) Close(IEnumerable<LedgerRow> held)
    {
        LedgerRow[] candidates = _isSumKnown && _labelled.Count > 0 ? [.. _labelled.Intersect(held)] : [];
        LedgerRow[] totals = FindMargin(candidates);
        var guesses = new List<Guess>();
        if (totals.Length > 0)
        {
            string taken = $"marks {Show.Many(totals.Length, "row")} that are the totals of the others, and were dropped";
            guesses.Add(About(totals[0], taken, $"{Setting.KeepTotals} keeps them"));
        }
        else if (candidates.Length > 0)
        {
            totals = FindTotals(candidates);
            guesses.AddRange(totals.Select(
                total => About(total, "is the total of the other rows, and was dropped", $"{Setting.KeepTotals} keeps it")));
        }

        foreach (LedgerRow total in totals)
        {
            Count(-total.Size, rows: -1);
            _labelled.Remove(total);
            DroppedAny = true;
        }

        if ((KeptSubtotal() ?? KeptLabel() ?? KeptSum()) is Guess doubt)
        {
            guesses.Add(doubt);
        }

        return (totals, guesses);
    }

    private bool IsSubtotal(double size) =>
        _isSumKnown && _rowsSinceSubtotal >= FewestParts && IsNear(size, _sinceSubtotal);

    private bool IsAtEnd(LedgerRow row) => row.Index == 0 || row.Index == Rows - 1;

    // Rows such as "Total,young" and "Total,old", which together repeat the whole table.
    private LedgerRow[] FindMargin(LedgerRow[] candidates)
    {
        bool isMargin = columns.Weight >= 0
            && candidates.Length > 1
            && candidates.Length == _labelled.Count
            && Rows >= (FewestParts + 1) * candidates.Length
            && candidates.All(row => signs.IsLabelledAside(row.Row))
            && candidates.DistinctBy(row => signs.LabelOf(row.Row)).Count() == 1;
        double sum = candidates.Sum(row => row.Size);
        return isMargin && IsNear(sum, Sum - sum) ? candidates : [];
    }

    private LedgerRow[] FindTotals(LedgerRow[] candidates)
    {
        LedgerRow[] ends = Array.FindAll(candidates, IsAtEnd);
        double between = Sum - ends.Sum(end => end.Size);
        double subtotals = _labelled.Where(row => row.IsSubtotal && !IsAtEnd(row)).Sum(row => row.Size);
        LedgerRow[] totals = Array.FindAll(ends, end => IsNear(end.Size, between) || IsNear(end.Size, between - subtotals));
        if (totals.Length > 0 && Rows - ends.Length >= FewestParts)
        {
            return totals;
        }

        // Sorting a table can move its total anywhere.
        LedgerRow? largest = candidates.MaxBy(row => row.Size);
        return largest is not null && Rows > FewestParts && IsNear(largest.Size, Sum - largest.Size) ? [largest] : [];
    }

    private Guess? KeptSubtotal()
    {
        List<LedgerRow> subtotals = _labelled.FindAll(row => row.IsSubtotal);
        if (subtotals.Count == 0)
        {
            return null;
        }

        string others = subtotals.Count > 1 ? $", like {Show.Many(subtotals.Count - 1, "later row")}," : "";
        return Kept(subtotals[0], $"looks like a subtotal{others} but is not the total of the table, so it was kept");
    }

    private Guess? KeptLabel()
    {
        if (columns.Weight < 0)
        {
            bool endsInTotal = IsAfterTotal && _labelled.Count == 1 && TotalWords.Open(_labelled[0].Row[columns.Margin]);
            return endsInTotal && columns.Origin.MayHaveFooter
                ? Kept(_labelled[0], "looks like a total, but no column was found to add up to it, so it was kept")
                : null;
        }

        if (_labelled.Find(MayBeTotal) is not LedgerRow suspect)
        {
            return null;
        }

        string others = Rows > FewestParts ? $"the other rows, {Show.Rounded(Sum - suspect.Size)}" : "several rows";
        return Kept(suspect, $"was kept as a value, since its {suspect.Weight} is not the total of {others}");
    }

    private bool MayBeTotal(LedgerRow row)
    {
        // A name such as requests_total is that of a counter.
        string label = signs.LabelOf(row.Row);
        bool isCounter = label.EndsWith("_total", StringComparison.Ordinal) && label is not ("grand_total" or "sub_total");
        if (IsAtEnd(row) && row.Size > (Sum - row.Size) / 2 && !isCounter)
        {
            return true;
        }

        // Each part of a table may start with its own total.
        return TotalWords.IsOne(label)
            && (row == _largest || _labelled.Exists(other => other != row && TotalWords.IsOne(signs.LabelOf(other.Row))));
    }

    private Guess? KeptSum()
    {
        if (_largest is null || DroppedAny || !_isSumKnown || Rows <= FewestUnlabelledParts || signs.HasNumberedValues)
        {
            return null;
        }

        // Among shares that make a whole, one of exactly half is common. So is a chance sum among other numbers than
        // weights.
        bool areShares = Math.Round(Sum, 9) is 1 or 100;
        bool mayBeChance = areShares || (columns.Weight < 0 && !IsAtEnd(_largest));
        double others = Sum - _largest.Size;
        double rounding = IsAtEnd(_largest) ? Math.Min(Rows / 2.0, RoundingNearness * others) : 0;
        if (!mayBeChance && Math.Abs(_largest.Size - others) <= Math.Max(UnlabelledNearness * others, rounding))
        {
            return Kept(_largest, $"is the sum of the other {Show.Many(Rows - 1, "row")}, but was kept as a value");
        }

        return !mayBeChance && _largest.Index == 0 && HasSubtotalOf(others - _largest.Size)
            ? Kept(_largest, "is the sum of the other rows apart from a subtotal among them, but both were kept as values")
            : null;
    }

    // Whether a row after the first has some size, and the next three or more add up to just that.
    private bool HasSubtotalOf(double size)
    {
        int subtotal = size > 0 && _firstSizes.Count == Rows ? _firstSizes.IndexOf(size, 1) : -1;
        if (subtotal < 0)
        {
            return false;
        }

        double sum = 0;
        int parts = 0;
        while (sum < size && subtotal + parts + 1 < _firstSizes.Count)
        {
            parts++;
            sum += _firstSizes[subtotal + parts];
        }

        return sum == size && parts >= FewestUnlabelledParts;
    }

    private Guess Kept(LedgerRow row, string taken) =>
        About(row, taken, $"remove it if it is a total, or confirm it with {Setting.KeepTotals}");

    private Guess About(LedgerRow row, string taken, string otherwise) =>
        new(columns.Origin.Place(row.Row.Line), $"{Show.Quoted(signs.LabelOf(row.Row))} {taken}", otherwise);
}
