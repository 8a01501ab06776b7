namespace DiscreteRv;

/// <summary>That the data follows a table of weights, or has all its values equally often.</summary>
internal static class TableHypothesis
{
    public static Hypothesis Create(DataGroup observed, DataGroup? expected, GoodnessOptions options, RunContext context)
    {
        var matched = new MatchedValues(observed, expected);
        (string, long)[] impossible = [.. matched.Values.Where(value => expected is not null && value is { Weight: 0, Observed: > 0 })
            .Select(value => (value.Label, value.Observed))];
        double total = observed.Histogram.TotalCount, each = total / matched.Values.Count;
        bool isUnrelated = expected is not null && !matched.Values.Any(value => value is { Weight: > 0, Observed: > 0 });
        string? gap = expected is null ? FindGap(matched) : null;
        matched.Merge(value => expected is null ? each : total * value.Weight, options, context);

        CellTable table = matched.Tabulate(value => value.Weight) with { Impossible = impossible };
        if (isUnrelated)
        {
            table.Warnings.Add($"no observed value is among the expected ones; values match by their exact text, so check the spelling and {Setting.Value}");
        }

        if (gap is not null)
        {
            table.Warnings.Add($"{gap} never occurs, so it has no cell; if it could have, use {Setting.Distribution} uniform with {Setting.Min} and {Setting.Max}");
        }

        return new Hypothesis(Wording.Fit(expected is null ? "equal frequencies" : "the expected weights"), table);
    }

    // A face that never came up is the strongest evidence against a die, and a tally does not list it.
    private static string? FindGap(MatchedValues matched)
    {
        long[] values = [.. matched.Values.Select(value => value.Range).TakeWhile(range => range is { IsSingle: true, Low.IsWhole: true })
            .Select(range => range.GetValueOrDefault().Low.Whole)];
        return values.Length == matched.Values.Count && LawSums.Distance(values[^1], values[0]) < 2.0 * values.Length
            ? values.Zip(values.Skip(1)).Where(pair => pair.Second - pair.First > 1).Select(pair => Show.Number(pair.First + 1)).FirstOrDefault()
            : null;
    }
}
