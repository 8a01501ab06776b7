namespace DiscreteRv;

/// <summary>That the data follows a table of weights, or has all its values equally often.</summary>
internal static class TableHypothesis
{
    public static Hypothesis OfWeights(
        DataGroup data, DataGroup weights, Wording wording, GoodnessOptions options, RunContext context)
    {
        var matched = new MatchedValues([data], weights);
        List<MatchedValue> seen = matched.Values.FindAll(value => value.Observed > 0);
        (string, long)[] impossible = [.. seen.Where(value => value.Weight == 0).Select(value => (value.Label, value.Observed))];

        double total = data.Histogram.TotalCount;
        matched.Merge(value => total * value.Weight, options, context);
        CellTable table = matched.Tabulate(value => value.Weight) with { Impossible = impossible };
        if (impossible.Length == seen.Count)
        {
            table.Warnings.Add(
                "no observed value is among the expected ones; values match by their exact text, "
                + $"so check the spelling and {Setting.Value}");
        }

        return new Hypothesis(wording, table);
    }

    public static Hypothesis OfEqualFrequencies(DataGroup data, GoodnessOptions options, RunContext context)
    {
        var matched = new MatchedValues([data]);
        if (matched.Values.TrueForAll(value => value.Observed == 1))
        {
            throw Refusal.OfInput(
                "each value is seen once, so they cannot fail to be equally frequent; "
                + $"if they are counts, add {Setting.Weight} 1, "
                + $"or else say what to expect with {Setting.Distribution} or {Setting.Expected}");
        }

        string? doubt = FindDoubt(matched.Values);
        double each = (double)data.Histogram.TotalCount / matched.Values.Count;
        matched.Merge(_ => each, options, context);
        CellTable table = matched.Tabulate(value => value.Weight);
        if (doubt is not null)
        {
            table.Warnings.Add(doubt);
        }

        return new Hypothesis(Wording.EqualFrequencies, table);
    }

    /// <summary>A sign that the values which were seen are not all that could have been.</summary>
    private static string? FindDoubt(List<MatchedValue> values)
    {
        if (FindGap(values) is long gap)
        {
            return $"{Show.Number(gap)} never occurs, so it has no cell; "
                + $"if it could have, use {Setting.Distribution} uniform with {Setting.Min} and {Setting.Max}";
        }

        int seenOnce = values.Count(value => value.Observed == 1);
        bool isTally = values.Exists(value => value.Observed == 0);
        bool areMostlyUnique = !isTally && seenOnce > values.Sum(value => value.Observed) / 2;
        return areMostlyUnique
            ? "most values are seen once, so they can hardly fail to be equally frequent; "
                + $"if they are counts, add {Setting.Weight} 1"
            : null;
    }

    // A face that never came up is the strongest evidence against a die, and a tally does not list it.
    private static long? FindGap(List<MatchedValue> sorted)
    {
        if (!sorted.TrueForAll(value => value.Range is { IsSingle: true, Low.IsWhole: true }))
        {
            return null;
        }

        long[] values = [.. sorted.Select(value => value.Range.GetValueOrDefault().Low.Whole)];
        bool isDense = LawSums.Distance(values[^1], values[0]) < 2.0 * values.Length;
        for (int i = 1; isDense && i < values.Length; i++)
        {
            if (values[i] - values[i - 1] > 1)
            {
                return values[i - 1] + 1;
            }
        }

        return null;
    }
}
