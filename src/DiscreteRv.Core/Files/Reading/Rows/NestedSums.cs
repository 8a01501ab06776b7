namespace DiscreteRv;

/// <summary>Finds subtotals that have no word for a total, and stand above their parts as in a pivot table.</summary>
internal static class NestedSums
{
    private const int FewestParts = 2;

    /// <summary>How many rows after one add up to just its size, or 0.</summary>
    public static int PartsOf(IReadOnlyList<double> sizes, int head)
    {
        double sum = 0;
        for (int row = head + 1; row < sizes.Count && sum < sizes[head]; row++)
        {
            sum += sizes[row];
            if (TotalLedger.IsSame(sizes[head], sum))
            {
                return row - head;
            }
        }

        return 0;
    }

    /// <summary>Whether the rows are nothing but two or more subtotals, each with its parts.</summary>
    public static bool AreAll(IReadOnlyList<double> sizes)
    {
        var subtotals = new List<double>();
        int head = 0;
        while (head < sizes.Count && PartsOf(sizes, head) is int parts and > 0)
        {
            if (parts >= FewestParts)
            {
                subtotals.Add(sizes[head]);
            }

            head += parts + 1;
        }

        return head == sizes.Count && subtotals.Count > 1 && TotalLedger.IsBeyondChance(subtotals.Distinct());
    }
}
