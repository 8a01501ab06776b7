namespace DiscreteRv;

/// <summary>Finds the series in a table of running totals whose values are no edges.</summary>
/// <remarks>
/// Where values recur, another column may part several series. But one total may also run on through all the rows, as it
/// does from the months of one year to those of the next.
/// </remarks>
internal static class RunningSeries
{
    private static readonly string[] PeriodWords = ["year", "quarter", "month", "week"];

    /// <summary>The indexes of the rows of each series, in the order of the input.</summary>
    public static List<int>[] Find(List<Row> rows, List<Amount> totals, Columns columns, RunContext context)
    {
        List<int>[] whole = TableSeries.Split(rows, columns.By);
        if (columns.Value < 0)
        {
            return whole;
        }

        List<int> keys = TableSeries.KeyColumns(rows, rows.ConvertAll(row => row.Text(columns.Value).Trim()), columns);
        int[] added = [.. keys.Except(columns.By)];
        if (added.Length == 0)
        {
            return whole;
        }

        List<int>[] parted = TableSeries.Split(rows, keys);
        if (!RunOneWay(whole, totals))
        {
            return parted;
        }

        string column = columns.Describe(added[0]);
        bool areBlocks = parted.All(series => series[^1] - series[0] == series.Count - 1);
        if (areBlocks && !added.Any(key => IsPeriod(rows[0], columns, key)))
        {
            Report($"each label in {column} has running totals of its own, and they were added up",
                $"{Setting.By} keeps them apart; if one total runs through them all, remove that column");
            return parted;
        }

        Report($"one total is taken to run through all the labels in {column}",
            $"if each has its own, part them by that column with {Setting.By}");
        return whole;

        void Report(string taken, string otherwise) => context.Report(new Guess(columns.Origin.Name, taken, otherwise));
    }

    private static bool IsPeriod(Row row, Columns columns, int column) =>
        TableSeries.IsTime(row, columns, column)
        || Vocabulary.Words(columns.Header(column)).Exists(PeriodWords.Contains);

    private static bool RunOneWay(List<int>[] series, List<Amount> totals)
    {
        double[] steps = [.. series
            .SelectMany(rows => rows.Zip(rows.Skip(1), (row, next) => totals[next].Value - totals[row].Value))];
        return steps.All(step => step >= 0) || steps.All(step => step <= 0);
    }
}
