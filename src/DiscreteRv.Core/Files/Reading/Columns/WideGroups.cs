namespace DiscreteRv;

/// <summary>Chooses the columns of a wide table that are its groups.</summary>
internal static class WideGroups
{
    private static readonly string[] DerivedWords =
        ["percent", "percentage", "pct", "share", "proportion", "ratio", "mean", "average", "avg", "prozent", "anteil"];

    /// <summary>The indexes of the columns of numbers among some, apart from keys, shares and totals.</summary>
    /// <exception cref="DiscreteRvException">There are none.</exception>
    public static int[] Choose(Columns columns, ColumnProfile[] free, ReadOptions options, RunContext context)
    {
        List<ColumnProfile> groups = WithoutKeys([.. free.Where(column => column.IsNumeric)], columns, options, context);
        if (groups.Count == 0)
        {
            string beside = options.IsUnweighted ? "that are no identifiers" : "beside the values";
            throw columns.Origin.Refusal(
                ErrorKind.InvalidInput,
                $"{Setting.Wide} needs columns of numbers {beside}; the columns are {columns.Listed}");
        }

        if (!options.KeepsTotals)
        {
            DropDerived(groups, columns, context);
            new TotalColumns(groups, columns, context).Drop();
        }

        string[] unread = [.. free.Where(HasFewNumbers).Select(column => columns.HeaderOrPosition(column.Index))];
        if (unread.Length > 0)
        {
            string taken = $"the first rows of {Show.QuotedList(unread)} are mostly not numbers, so that is no group";
            context.Report(new Guess(columns.Origin.Name, taken, "mend them if it is one"));
        }

        string[] shared = [.. groups
            .GroupBy(group => columns.HeaderOrPosition(group.Index))
            .Where(same => same.Count() > 1)
            .Select(same => same.Key)];
        if (shared.Length > 0)
        {
            string taken = $"the columns that share a header ({Show.QuotedList(shared)}) are added up as one group";
            context.Report(new Guess(columns.Origin.Name, taken, "give each its own header to keep them apart"));
        }

        return [.. groups.Select(group => group.Index)];
    }

    // Keys stand before the groups. Among them, "code", "zip" or "ID" may as well be the name of one.
    private static List<ColumnProfile> WithoutKeys(
        ColumnProfile[] numeric, Columns columns, ReadOptions options, RunContext context)
    {
        List<ColumnProfile> groups = [.. numeric.SkipWhile(MayBeKey)];
        List<ColumnProfile> late = options.KeepsTotals ? [] : groups.FindAll(MayBeKey);
        foreach (ColumnProfile key in late)
        {
            ReportNoGroup(key, columns, context);
        }

        return [.. groups.Except(late)];

        static bool MayBeKey(ColumnProfile column) => column.IsNamedAsKey && !column.HasFractions;
    }

    /// <summary>Tells of a column that is left out for its name, though it may be a group.</summary>
    public static void ReportNoGroup(ColumnProfile column, Columns columns, RunContext context) => context.Report(new Guess(
        columns.Origin.Name,
        $"{columns.Describe(column.Index)} is named like an identifier, so it is no group",
        $"{Setting.KeepTotals} keeps every column"));

    private static bool HasFewNumbers(ColumnProfile column) =>
        !column.IsNumeric && (column.HasNumbers || column.Cells.Length == 0);

    // "Average" is also a rating, between "Poor" and "Good", and "5%" a dose.
    private static bool IsDerived(ColumnProfile column)
    {
        List<string> words = Vocabulary.Words(column.Header);
        bool mayBeRating = words.Contains("average") && column.HasOnlyWholeNumbers;
        bool hasSign = column.Header.Contains('%', StringComparison.Ordinal);
        bool mayBeDose = column.Header.Any(char.IsAsciiDigit) && !words.Exists(DerivedWords.Contains);
        return (hasSign || words.Exists(DerivedWords.Contains)) && !mayBeRating && !mayBeDose;
    }

    // A table may be all shares. Beside two or more columns of other numbers, they are worked out from those.
    private static void DropDerived(List<ColumnProfile> groups, Columns columns, RunContext context)
    {
        List<ColumnProfile> derived = groups.FindAll(IsDerived);
        if (derived.Count == 0 || groups.Count(group => !IsDerived(group) && !TotalWords.AreIn(group.Header)) < 2)
        {
            return;
        }

        string names = Show.QuotedList([.. derived.Select(column => column.Header)]);
        context.Report(new Guess(
            columns.Origin.Name,
            $"dropped {Show.Many(derived.Count, "column")} of shares or means ({names})",
            $"{Setting.KeepTotals} keeps every column"));
        groups.RemoveAll(IsDerived);
    }
}
