using static DiscreteRv.TotalLedger;

namespace DiscreteRv;

/// <summary>Finds the rows of a finished table that were kept, though they may be totals.</summary>
internal sealed class KeptTotals(TotalLedger ledger, Columns columns, TotalSigns signs)
{
    private const int FewestUnlabelledParts = 3;
    private const int MostLevels = 5;

    // Rounding each row to a whole number moves their sum, though seldom by more than this share.
    private const double RoundingNearness = 0.002;

    private long Rows => ledger.Rows;

    private double Sum => ledger.Sum;

    private IReadOnlyList<LedgerRow> Labelled => ledger.Labelled;

    /// <summary>The note on the surest sign of one, or null.</summary>
    /// <param name="margins">The labels of the first rows, if the table can have a margin.</param>
    /// <param name="dropped">The totals that were left out.</param>
    public Guess? Doubt(Margins? margins, LedgerRow[] dropped) =>
        KeptSubtotal() ?? KeptLevels() ?? KeptLabel() ?? margins?.Find(dropped) ?? KeptSum() ?? KeptOutline();

    private Guess? KeptSubtotal()
    {
        List<LedgerRow> subtotals = [.. Labelled.Where(row => row.IsSubtotal)];
        if (subtotals.Count == 0)
        {
            return null;
        }

        string others = subtotals.Count > 1 ? $", like {Show.Many(subtotals.Count - 1, "later row")}," : "";
        return Kept(subtotals[0], $"looks like a subtotal{others} but is not the total of the table, so it was kept");
    }

    // A pivot table gives each amount once on every level of its outline.
    private Guess? KeptLevels()
    {
        if (!ledger.IsSumKnown || Labelled.FirstOrDefault(IsAboveLevels) is not LedgerRow total)
        {
            return null;
        }

        string times = Show.Number(LevelsBelow(total));
        return ledger.About(
            total,
            $"was kept, and the other rows add up to {times} times as much, as if some were subtotals",
            $"remove the totals and subtotals, or confirm them with {Setting.KeepTotals}");
    }

    private double LevelsBelow(LedgerRow row) => Math.Round((Sum - row.Size) / row.Size);

    private bool IsAboveLevels(LedgerRow row)
    {
        double levels = LevelsBelow(row);
        if (!ledger.IsAtEnd(row) || levels is not (> 1 and <= MostLevels) || Rows <= levels + 1)
        {
            return false;
        }

        string label = signs.LabelOf(row.Row);
        Func<double, double, bool> isNear = TotalWords.IsOne(label) || TotalWords.IsGrand(label) ? IsNear : IsSame;
        return isNear(levels * row.Size, Sum - row.Size) && ledger.FirstSizes.All(size => size <= row.Size);
    }

    private Guess? KeptOutline()
    {
        bool isSeenWhole = columns.Weight >= 0 && !ledger.DroppedAny && ledger.FirstSizes.Count == Rows;
        if (!isSeenWhole || signs.HasNumberedValues || ledger.First is not LedgerRow first)
        {
            return null;
        }

        return NestedSums.AreAll(ledger.FirstSizes)
            ? ledger.About(
                first,
                "is the sum of the rows just below it, and so are later rows, but all were kept as values",
                $"remove them if they are subtotals, or confirm them with {Setting.KeepTotals}")
            : null;
    }

    private Guess? KeptLabel()
    {
        if (columns.Weight < 0)
        {
            bool endsInTotal = ledger.IsAfterTotal && Labelled.Count == 1 && LooksLikeTotal(Labelled[0].Row);
            return endsInTotal && columns.Origin.MayHaveFooter
                ? Kept(Labelled[0], "looks like a total, but no column was found to add up to it, so it was kept")
                : null;
        }

        // A margin with too many rows to hold back.
        bool areHalf = IsNear(ledger.LabelledSum, Sum - ledger.LabelledSum);
        if (areHalf && Labelled.Count > 1 && !ledger.DroppedAny && Rows > MostLabelled)
        {
            return ledger.About(
                Labelled[0],
                "marks rows that are the totals of the others, but in so long a table they were kept",
                $"remove them, or confirm them with {Setting.KeepTotals}");
        }

        if (Labelled.FirstOrDefault(MayBeTotal) is not LedgerRow suspect)
        {
            return null;
        }

        string others = Rows > FewestParts ? $"the other rows, {Show.Rounded(Sum - suspect.Size)}" : "several rows";
        return Kept(suspect, $"was kept as a value, since its {suspect.Weight} is not the total of {others}");
    }

    // Its label starts with the word, or has it anywhere in a row that is mostly empty.
    private bool LooksLikeTotal(Row row)
    {
        bool isMostlyEmpty = 2 * Enumerable.Range(0, columns.Width).Count(row.IsBlank) > columns.Width;
        return isMostlyEmpty ? TotalWords.AreIn(row[columns.Margin]) : TotalWords.Open(row[columns.Margin]);
    }

    private bool MayBeTotal(LedgerRow row)
    {
        // A name such as requests_total is that of a counter.
        string label = signs.LabelOf(row.Row);
        bool isCounter = label.EndsWith("_total", StringComparison.Ordinal) && label is not ("grand_total" or "sub_total");
        bool isLarge = row.Size > (Sum - row.Size) / 2 && !isCounter;
        if (ledger.IsAtEnd(row) && (isLarge || TotalWords.IsGrand(label)))
        {
            return true;
        }

        // Each part of a table may start with its own total.
        return TotalWords.IsOne(label)
            && (row == ledger.Largest
                || Labelled.Any(other => other != row && TotalWords.IsOne(signs.LabelOf(other.Row))));
    }

    private Guess? KeptSum()
    {
        if (ledger.Largest is not LedgerRow largest || ledger.DroppedAny || !ledger.IsSumKnown || signs.HasNumberedValues)
        {
            return null;
        }

        bool isSuggested = columns.Weight >= 0 && TotalWords.MayStandForOne(signs.LabelOf(largest.Row));
        if (Rows - ledger.ZeroRows <= (isSuggested ? FewestParts : FewestUnlabelledParts))
        {
            return null;
        }

        // Among shares that make a whole, one of exactly half is common. So is a chance sum among other numbers than
        // weights.
        bool areShares = Math.Round(Sum, 9) is 1 or 100;
        bool mayBeChance = areShares || (columns.Weight < 0 && !ledger.IsAtEnd(largest));
        double others = Sum - largest.Size;
        double rounding = ledger.IsAtEnd(largest) ? Math.Min(Rows / 2.0, RoundingNearness * others) : 0;
        if (!mayBeChance && (IsSame(largest.Size, others) || Math.Abs(largest.Size - others) <= rounding))
        {
            return signs.IsInsideRun(largest.Row)
                ? null
                : Kept(largest, $"is the sum of the other {Show.Many(Rows - 1, "row")}, but was kept as a value");
        }

        return !mayBeChance && largest.Index == 0 && HasSubtotalOf(others - largest.Size)
            ? Kept(largest, "is the sum of the other rows apart from a subtotal among them, but both were kept as values")
            : null;
    }

    // Whether a row after the first has some size, and the next three or more add up to just that.
    private bool HasSubtotalOf(double size)
    {
        int subtotal =
            size > 0 && ledger.FirstSizes.Count == Rows ? ledger.FirstSizes.ToList().IndexOf(size, 1) : -1;
        return subtotal >= 0 && NestedSums.PartsOf(ledger.FirstSizes, subtotal) >= FewestUnlabelledParts;
    }

    private Guess Kept(LedgerRow row, string taken) =>
        ledger.About(row, taken, $"remove it if it is a total, or confirm it with {Setting.KeepTotals}");
}
