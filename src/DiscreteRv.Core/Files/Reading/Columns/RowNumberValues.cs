namespace DiscreteRv;

/// <summary>
/// Judges a table whose only columns, apart from its groups, are row numbers and one with a usual name for weights.
/// </summary>
/// <remarks>
/// pandas writes the values of a tally in the same place as the numbers of rows. But the values of a tally recur from
/// group to group, and row numbers never do.
/// </remarks>
internal static class RowNumberValues
{
    /// <summary>The columns as they are, or with the weights as observations if the values number the rows.</summary>
    public static Columns Judge(
        Columns columns, ColumnProfile numbers, IReadOnlyList<Row> sample, ReadOptions options, RunContext context)
    {
        bool spansGroups = TableSeries.Split(sample, columns.By).Length > 1;
        bool isSaidToNumber = numbers.Header.Length > 0 && Vocabulary.Words(numbers.Header) is not ["unnamed"];
        bool mayBeBodyWeight = Columns.Matches(columns.Header(columns.Weight), "weight");
        bool areRowNumbers = !numbers.HasRepeats
            && (spansGroups || (numbers.NumbersRows && (isSaidToNumber || mayBeBodyWeight)));
        var weights = new ColumnProfile(columns.Weight, columns.Header(columns.Weight), sample);
        if (!areRowNumbers || sample.Count < 2 || Vocabulary.IsChanceName(weights.Header) || weights.AreShares)
        {
            return columns;
        }

        (string rows, string other) = (columns.Describe(numbers.Index), columns.Describe(weights.Index));
        if (options.MeasuresValues && columns.By.Length > 0)
        {
            context.Report(new Guess(
                columns.Origin.Name,
                $"{rows} is read as row numbers, and {other} as observations",
                $"{Setting.Weight} {weights.Index + 1} reads it as weights, and {Setting.Unweighted} hides this note"));
            return columns with { Value = weights.Index, Weights = [] };
        }

        context.Report(new Guess(
            columns.Origin.Name,
            $"the values are the row numbers in {rows}, weighted by {other}",
            $"{Setting.Unweighted} reads that column as observations, and {Setting.Weight} confirms it"));
        return columns;
    }
}
