using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Adds up the rows of a table, and judges which of them are totals.</summary>
internal sealed class TotalLedger(Columns columns, TotalSigns signs, Margins? margins)
{
    public const int FewestParts = 2;
    public const int MostLabelled = 10_000;

    // Published shares are rounded, so they miss their total by a little.
    private const double Nearness = 0.01;

    // A row with no word for a total has to be much nearer.
    private const double UnlabelledNearness = 0.0005;
    private const int MostNestedRows = 100;

    // Counts near N add up to it by chance about once in N tries. Fractions are taken to have two digits.
    private const double LeastOdds = 300;
    private const double OddsOfFraction = 100;

    private readonly List<LedgerRow> _labelled = [];
    private readonly List<double> _firstSizes = [];
    private double _sinceSubtotal;
    private long _rowsSinceSubtotal;

    public long Rows { get; private set; }

    public double Sum { get; private set; }

    /// <summary>Whether every row's size was seen.</summary>
    public bool IsSumKnown { get; private set; } = true;

    public long ZeroRows { get; private set; }

    public LedgerRow? First { get; private set; }

    /// <summary>The latest row that was as large as all those before it.</summary>
    public LedgerRow? Largest { get; private set; }

    /// <summary>The rows that say that they are totals.</summary>
    public IReadOnlyList<LedgerRow> Labelled => _labelled;

    public double LabelledSum { get; private set; }

    /// <summary>The size of each of the first rows.</summary>
    public IReadOnlyList<double> FirstSizes => _firstSizes;

    public bool HasSubtotal { get; private set; }

    public bool DroppedAny { get; private set; }

    /// <summary>Whether the latest row was labelled as a total.</summary>
    public bool IsAfterTotal => _labelled.Count > 0 && _labelled[^1].Index == Rows - 1;

    public static bool IsNear(double total, double sum) => sum != 0 && Math.Abs(total - sum) <= Nearness * Math.Abs(sum);

    /// <summary>Whether a sum is near enough for a total that has no word for one.</summary>
    public static bool IsSame(double total, double sum) =>
        sum != 0 && Math.Abs(total - sum) <= UnlabelledNearness * Math.Abs(sum);

    /// <summary>Whether some numbers are so many or so large that they would seldom all be sums by chance.</summary>
    public static bool IsBeyondChance(IEnumerable<double> totals) =>
        totals.Sum(total => Math.Log(double.IsInteger(total) ? Math.Max(total, 1) : OddsOfFraction))
        >= Math.Log(LeastOdds);

    /// <summary>Whether the next row says that it is a total. Spreadsheets often put one under no label at all.</summary>
    public bool IsLabelled(Row row, double size) => signs.IsLabelled(row) || (IsSubtotal(size) && signs.LacksLabel(row));

    /// <summary>Whether the next row is as large as all the rows so far.</summary>
    public bool OutweighsAll(double size) => size >= Sum * (1 - Nearness) && size > (Largest?.Size ?? 0);

    public bool OutweighsOthers(LedgerRow row) => row.Size >= (Sum - row.Size) * (1 - Nearness);

    /// <summary>Counts rows by the sum of their weights, which tells nothing of their sizes if they have none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CountUnseen(long rows, double sum)
    {
        Count(sum, rows);
        IsSumKnown = columns.Weight >= 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Count(double size, long rows = 1)
    {
        if (Rows < MostNestedRows && rows == 1)
        {
            _firstSizes.Add(size);
        }

        ZeroRows += size == 0 && rows == 1 ? 1 : 0;
        Rows += rows;
        _rowsSinceSubtotal += rows;
        Sum += size;
        _sinceSubtotal += size;
    }

    public void Count(LedgerRow row, bool isLabelled)
    {
        First = row.Index == 0 ? row : First;
        Largest = OutweighsAll(row.Size) ? row : Largest;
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
        LabelledSum += row.Size;
    }

    /// <summary>Ends the table, and takes its totals out of the sum.</summary>
    /// <param name="held">The rows that can still be left out.</param>
    public (LedgerRow[] Totals, List<Guess> Guesses) Close(IEnumerable<LedgerRow> held)
    {
        LedgerRow[] candidates = IsSumKnown && _labelled.Count > 0 ? [.. _labelled.Intersect(held)] : [];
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

        if (new KeptTotals(this, columns, signs).Doubt(margins, totals) is Guess doubt)
        {
            guesses.Add(doubt);
        }

        return (totals, guesses);
    }

    private bool IsSubtotal(double size) =>
        IsSumKnown && _rowsSinceSubtotal >= FewestParts && IsNear(size, _sinceSubtotal);

    public bool IsAtEnd(LedgerRow row) => row.Index == 0 || row.Index == Rows - 1;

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

    public Guess About(LedgerRow row, string taken, string otherwise) =>
        new(columns.Origin.Place(row.Row.Line), $"{Show.Quoted(signs.LabelOf(row.Row))} {taken}", otherwise);
}
