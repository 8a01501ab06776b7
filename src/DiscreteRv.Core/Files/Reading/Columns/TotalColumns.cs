namespace DiscreteRv;

/// <summary>Judges which groups of a wide table are totals of others and which only may be, by the first rows.</summary>
/// <param name="groups">The groups, from which the totals are taken.</param>
/// <param name="columns">The table's columns.</param>
/// <param name="context">The run.</param>
internal sealed class TotalColumns(List<ColumnProfile> groups, Columns columns, RunContext context)
{
    private const int FewestParts = 2;
    private const int MostNamed = 6;

    // The search takes the square of this many steps.
    private const int MostSearched = 300;
    private const int MostSearchedInSteps = 30;

    public void Drop()
    {
        if (groups.Count <= FewestParts)
        {
            return;
        }

        List<ColumnProfile> labelled = groups.FindAll(group => TotalWords.AreIn(group.Header));
        List<ColumnProfile> totals = labelled.Count > MostSearched ? [] : labelled.FindAll(IsTotal);
        if (totals.Count > 0)
        {
            string taken = totals is [ColumnProfile only]
                ? $"{columns.Describe(only.Index)} is the total of other columns, and was dropped"
                : $"the columns {Listed(totals)} are totals of other columns, and were dropped";
            Report(taken, $"{Setting.KeepTotals} keeps {(totals.Count == 1 ? "it" : "them")}");
            groups.RemoveAll(totals.Contains);
        }

        if ((KeptLabel([.. labelled.Except(totals)]) ?? KeptSum()) is string doubt)
        {
            Report(doubt, $"remove it if it is a total, or confirm it with {Setting.KeepTotals}");
        }

        // A grand total passes over the subtotals among its parts.
        bool IsTotal(ColumnProfile total) => IsTotalOf(total, [.. groups.Where(group => group != total)])
            || IsTotalOf(total, [.. groups.Except(labelled)]);
    }

    private static bool IsTotalOf(ColumnProfile total, ColumnProfile[] others) =>
        (others.Length >= FewestParts && TotalLedger.IsNear(total.Sum, others.Sum(other => other.Sum)))
        || FindParts(total, others, TotalLedger.IsNear) is not null;

    // The parts stand side by side, or at even steps as in "men 2020, men 2021, women 2020, women 2021".
    private static ColumnProfile[]? FindParts(
        ColumnProfile total, ColumnProfile[] others, Func<double, double, bool> isNear)
    {
        int longestStep = others.Length <= MostSearchedInSteps ? others.Length - 1 : 1;
        for (int step = 1; step <= longestStep; step++)
        {
            for (int first = 0; first < others.Length; first++)
            {
                if (PartsFrom(first, step) is ColumnProfile[] parts)
                {
                    return parts;
                }
            }
        }

        return null;

        ColumnProfile[]? PartsFrom(int first, int step)
        {
            var parts = new List<ColumnProfile>();
            double sum = 0;
            for (int at = first; at < others.Length && sum < total.Sum; at += step)
            {
                if (others[at].Sum == 0)
                {
                    continue;
                }

                parts.Add(others[at]);
                sum += others[at].Sum;
                if (parts.Count >= FewestParts && isNear(total.Sum, sum) && AddsUpInEachRow(total, parts, isNear))
                {
                    return [.. parts];
                }
            }

            return null;
        }
    }

    private static bool AddsUpInEachRow(
        ColumnProfile total, List<ColumnProfile> parts, Func<double, double, bool> isNear)
    {
        for (int row = 0; row < total.Amounts.Length; row++)
        {
            double sum = parts.Sum(part => part.Amounts[row]);
            if (total.Amounts[row] != sum && !isNear(total.Amounts[row], sum))
            {
                return false;
            }
        }

        return true;
    }

    // Where every column has such a word, as in "Total 2020" and "Total 2021", it sets none apart.
    private string? KeptLabel(ColumnProfile[] labelled)
    {
        double largestOther = groups.Except(labelled).Select(group => group.Sum).DefaultIfEmpty(double.NaN).Max();
        ColumnProfile? suspect = Array.Find(labelled, group => group.Sum > largestOther);
        return suspect is null
            ? null
            : $"{columns.Describe(suspect.Index)} was kept as a group, since it is not the total of other columns";
    }

    private string? KeptSum()
    {
        foreach (ColumnProfile group in groups.Count > MostSearched ? [] : groups)
        {
            ColumnProfile[] others = [.. groups.Where(other => other != group)];
            if (TotalLedger.IsBeyondChance(group.Amounts) && FindParts(group, others, TotalLedger.IsSame) is { } parts)
            {
                return $"{columns.Describe(group.Index)} is the sum of {Listed(parts)}, but was kept as a group";
            }
        }

        return null;
    }

    private string Listed(IEnumerable<ColumnProfile> some) =>
        Show.QuotedList([.. some.Select(column => columns.HeaderOrPosition(column.Index))], MostNamed);

    private void Report(string taken, string otherwise) =>
        context.Report(new Guess(columns.Origin.Name, taken, otherwise));
}
