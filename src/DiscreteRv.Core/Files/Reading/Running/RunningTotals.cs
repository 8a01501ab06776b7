namespace DiscreteRv;

/// <summary>A running total, and the line or row that gives it.</summary>
internal readonly record struct RunningTotal(Amount Total, long Line);

/// <summary>Turns running totals back into the weights that were added up.</summary>
internal static class RunningTotals
{
    // The range in which a decimal holds all the digits that a double converts with.
    private const double LeastDecimal = 1e-12;
    private const double GreatestDecimal = 1e15;

    /// <summary>
    /// Whether totals were added up from the last row: most of their steps are down, or in a tie the first is.
    /// </summary>
    public static bool Fall(IEnumerable<IReadOnlyList<RunningTotal>> series)
    {
        int[] steps =
        [
            .. series.SelectMany(totals => totals.Zip(totals.Skip(1), (before, after) => Compare(after.Total, before.Total)))
                .Where(step => step != 0),
        ];
        int balance = steps.Sum();
        return balance < 0 || (balance == 0 && steps is [< 0, ..]);
    }

    /// <summary>The weight that each row adds.</summary>
    /// <param name="totals">One series, in order.</param>
    /// <param name="fall">Whether they were added up from the last row.</param>
    /// <param name="origin">The input.</param>
    /// <param name="remedy">What to do about a total that goes the wrong way.</param>
    public static Amount[] Differences(IReadOnlyList<RunningTotal> totals, bool fall, Origin origin, string remedy)
    {
        for (int i = 1; i < totals.Count; i++)
        {
            (RunningTotal before, RunningTotal after) = (totals[i - 1], totals[i]);
            if (Compare(after.Total, before.Total) == (fall ? 1 : -1))
            {
                (string does, string should) = fall ? ("rises", "fall") : ("falls", "rise");
                throw new DiscreteRvException(
                    ErrorKind.InvalidWeight,
                    $"{origin.Place(after.Line)}: the running total {does} to {after.Total} from {before.Total} "
                    + $"({origin.Unit} {before.Line}), where it should {should}; {remedy}");
            }
        }

        var weights = new Amount[totals.Count];
        for (int i = 0; i < weights.Length; i++)
        {
            int earlier = fall ? i + 1 : i - 1;
            bool isFirst = earlier < 0 || earlier == weights.Length;
            weights[i] = isFirst ? totals[i].Total : Subtract(totals[i].Total, totals[earlier].Total);
        }

        return weights;
    }

    private static int Compare(Amount a, Amount b) =>
        Math.Sign(a.IsWhole && b.IsWhole ? a.Whole.CompareTo(b.Whole) : a.Value.CompareTo(b.Value));

    // Totals that were written as decimals are subtracted as decimals, so that 0.3 less 0.1 is 0.2.
    private static Amount Subtract(Amount total, Amount earlier)
    {
        if (total.IsWhole && earlier.IsWhole)
        {
            return Amount.Of(total.Whole - earlier.Whole);
        }

        return IsShortDecimal(total.Value) && IsShortDecimal(earlier.Value)
            ? Amount.Of((double)((decimal)total.Value - (decimal)earlier.Value))
            : Amount.Of(total.Value - earlier.Value);
    }

    private static bool IsShortDecimal(double value) =>
        value is > LeastDecimal and < GreatestDecimal && (double)(decimal)value == value;
}
