namespace DiscreteRv;

/// <summary>A wide table with no weights, in which each column of numbers lists the observations of a group.</summary>
internal static class WideObservations
{
    private static readonly string[] SubjectNames =
    [
        "subject", "subj", "participant", "patient", "respondent", "student", "person", "case", "pair", "trial", "run",
        "rep", "replicate", "sample", "obs", "observation", "row", "index", "no", "nr",
    ];

    /// <summary>The columns with those of the observations.</summary>
    /// <exception cref="DiscreteRvException">There are none.</exception>
    public static Columns Choose(Columns columns, ColumnProfile[] free, ReadOptions options, RunContext context)
    {
        ColumnProfile[] rest = WithoutSubjects(columns, free, options, context);
        if (rest is [ColumnProfile first, ColumnProfile second, ..] && first == free[0] && IsCounter(first, second))
        {
            context.Report(new Guess(
                columns.Origin.Name,
                $"{columns.Describe(first.Index)} counts up by 1, so it is taken for an identifier and is no group",
                "call it id to hide this note, or move it to the right if it is a group"));
            rest = rest[1..];
        }

        int[] observed = WideGroups.Choose(columns, rest, options, context);
        return columns with { Value = observed[0], Observed = observed, IsWide = true };
    }

    /// <summary>Tells if a table that was read as values and their weights looks like such a one.</summary>
    /// <returns>Whether it does.</returns>
    public static bool Doubt(Columns columns, ColumnProfile value, IReadOnlyList<Row> sample, RunContext context)
    {
        if (!NamesSubjects(value) && !MayBeObserved(value, columns, sample))
        {
            return false;
        }

        context.Report(new Guess(
            columns.Origin.Name,
            $"the values are in {columns.Describe(value.Index)}, and the other columns are read as their weights",
            $"add {Setting.Unweighted} if each column lists observations, or confirm the values with {Setting.Value}"));
        return true;
    }

    // Such a name may also be that of a group, as in "case,control" and "yes,no". Subjects come before the groups, and
    // are whole numbers that are in order or do not recur.
    private static ColumnProfile[] WithoutSubjects(
        Columns columns, ColumnProfile[] free, ReadOptions options, RunContext context)
    {
        List<ColumnProfile> rest = [.. free];
        while (rest.FindAll(column => column.IsNumeric) is [ColumnProfile first, _, ..] numeric
            && NamesSubjects(first)
            && !first.HasFractions)
        {
            bool isInOrder = first.Amounts.SequenceEqual(first.Amounts.Order());
            bool leavesGroups = numeric.Count > 2;
            bool isSure = first.CountsUp || (isInOrder && leavesGroups);
            bool isLikely = isInOrder || (!first.HasRepeats && leavesGroups);
            if (!isSure && (!isLikely || options.KeepsTotals))
            {
                break;
            }

            if (!isSure)
            {
                WideGroups.ReportNoGroup(first, columns, context);
            }

            rest.Remove(first);
        }

        return [.. rest];
    }

    // "Subject A" and "run1" are groups.
    private static bool NamesSubjects(ColumnProfile column) =>
        !column.Header.Any(char.IsAsciiDigit)
        && Vocabulary.Words(column.Header) is [_] or [_, "no" or "nr" or "number"]
        && SubjectNames.Contains(Vocabulary.Words(column.Header)[0]);

    private static bool IsCounter(ColumnProfile column, ColumnProfile next) =>
        column.CountsUp && !column.IsNamedAsKey && !AreSiblings(column.Header, next.Header);

    // Such as A and B, or "Group 1" and "Group 2".
    private static bool AreSiblings(string header, string next) =>
        header.Length > 0 && header.Length == next.Length && header[..^1] == next[..^1] && header[^1] + 1 == next[^1];

    private static bool MayBeObserved(ColumnProfile value, Columns columns, IReadOnlyList<Row> sample)
    {
        ColumnProfile[] weights = ColumnProfile.Of(columns, columns.Weights, sample);
        bool areMeasures = weights.Any(column => column.HasFractions && !column.AreShares);
        if (!value.IsNumeric || value.HasWords)
        {
            return areMeasures && (value.IsNamedAsIdentifier || Columns.Matches(value.Header, "name"));
        }

        bool isIndex = columns.Names is not null && Vocabulary.IsRowNumberName(value.Header) && value.NumbersRows;
        if (isIndex || value.IsNamedAsIdentifier || AreSiblings(value.Header, weights[0].Header))
        {
            return true;
        }

        bool mayNumberRows = value.NumbersRows && value.Amounts[0] == 1;
        bool isIrregular = value.HasFractions && !value.HasEvenSteps;
        return !IsInOrder(value, weights, columns, sample) || (areMeasures && (mayNumberRows || isIrregular));
    }

    // A histogram gives each value once for each label, and sorts by the values or by their weights.
    private static bool IsInOrder(
        ColumnProfile value, ColumnProfile[] weights, Columns columns, IReadOnlyList<Row> sample)
    {
        IEnumerable<ColumnProfile> others = ColumnProfile.Of(columns, Enumerable.Range(0, columns.Width), sample)
            .Where(column => column.Index != value.Index && column.HasRepeats)
            .Where(column => !column.IsNumeric || column.IsNamedAsKey);
        List<int>[] series = TableSeries.Split(sample, [.. columns.By.Union(others.Select(column => column.Index))]);
        return series.All(rows =>
        {
            double[] values = [.. rows.Select(row => value.Amounts[row])];
            double[] sums = [.. rows.Select(row => weights.Sum(column => column.Amounts[row]))];
            double[] firsts = [.. rows.Select(row => weights[0].Amounts[row])];
            bool isSorted = Falls(values) || Falls([.. Enumerable.Reverse(values)]) || Falls(sums) || Falls(firsts);
            return isSorted && values.Distinct().Count() == values.Length;
        });
    }

    private static bool Falls(double[] numbers) => numbers.SequenceEqual(numbers.OrderDescending());
}
