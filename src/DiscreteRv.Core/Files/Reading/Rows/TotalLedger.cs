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

    private readonly List<LedgerRow> _labelled = [];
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
        LedgerRow[] totals = _isSumKnown && _labelled.Count > 0 ? FindTotals([.. _labelled.Intersect(held)]) : [];
        var guesses = new List<Guess>();
        foreach (LedgerRow total in totals)
        {
            guesses.Add(About(total, "is the total of the other rows, and was dropped", $"{Setting.KeepTotals} keeps it"));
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
        if (IsAtEnd(row) && row.Size > (Sum - row.Size) / 2)
        {
            return true;
        }

        // Each part of a table may start with its own total.
        return TotalWords.IsOne(signs.LabelOf(row.Row)) && (row == _largest || _labelled.Count > 1);
    }

    private Guess? KeptSum()
    {
        if (_largest is null || DroppedAny || !_isSumKnown || Rows <= FewestUnlabelledParts)
        {
            return null;
        }

        // Among shares that make a whole, one of exactly half is common. So is a chance sum among other numbers than weights.
        bool areShares = Math.Round(Sum, 9) is 1 or 100;
        bool mayBeChance = areShares || (columns.Weight < 0 && !IsAtEnd(_largest));
        double others = Sum - _largest.Size;
        return !mayBeChance && Math.Abs(_largest.Size - others) <= UnlabelledNearness * others
            ? Kept(_largest, $"is the sum of the other {Show.Many(Rows - 1, "row")}, but was kept as a value")
            : null;
    }

    private Guess Kept(LedgerRow row, string taken) =>
        About(row, taken, $"remove it if it is a total, or confirm it with {Setting.KeepTotals}");

    private Guess About(LedgerRow row, string taken, string otherwise) =>
        new(columns.Origin.Place(row.Row.Line), $"{Show.Quoted(signs.LabelOf(row.Row))} {taken}", otherwise);
}
