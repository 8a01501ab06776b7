namespace DiscreteRv;

/// <summary>Chooses the columns of a wide table that are its groups.</summary>
internal static class WideGroups
{
    // A total has at least two parts.
    private const int FewestWithTotal = 3;

    /// <summary>The indexes of the columns of numbers among some, apart from identifiers and a total.</summary>
    /// <exception cref="DiscreteRvException">There are none.</exception>
    public static int[] Choose(Columns columns, ColumnProfile[] free, ReadOptions options, RunContext context)
    {
        List<ColumnProfile> groups = [.. free.Where(column => column.IsNumeric && !column.IsNamedAsIdentifier)];
        if (groups.Count == 0)
        {
            throw columns.Origin.Refusal(
                ErrorKind.InvalidInput,
                $"{Setting.Wide} needs columns of numbers beside the values; the columns are {columns.Listed}");
        }

        if (!options.KeepsTotals && groups.Count >= FewestWithTotal && FindTotal(groups) is ColumnProfile total)
        {
            string taken = $"{columns.Describe(total.Index)} is the total of the other columns, and was dropped";
            context.Report(new Guess(columns.Origin.Name, taken, $"{Setting.KeepTotals} keeps it"));
            groups.Remove(total);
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

    private static bool HasFewNumbers(ColumnProfile column) =>
        !column.IsNumeric && (column.HasNumbers || column.Cells.Length == 0);

    private static ColumnProfile? FindTotal(List<ColumnProfile> groups)
    {
        double sum = groups.Sum(group => group.Sum);
        return groups.Find(group => TotalWords.AreIn(group.Header) && TotalLedger.IsNear(group.Sum, sum - group.Sum));
    }
}
