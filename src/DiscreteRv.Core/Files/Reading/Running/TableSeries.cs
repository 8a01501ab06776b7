namespace DiscreteRv;

/// <summary>Finds the series in a table of upper edges or running totals: the rows that follow one another.</summary>
internal static class TableSeries
{
    private static readonly string[] TimeWords =
        ["t", "ts", "time", "timestamp", "date", "datetime", "epoch", "scrape", "scraped", "snapshot", "minute", "hour", "day"];

    /// <summary>
    /// Whether a column says when its row was measured, by its name or by a cell such as 2024-03-01 or 09:00.
    /// </summary>
    public static bool IsTime(Row row, Columns columns, int column)
    {
        string shape = string.Concat(row.Text(column).Trim().Select(letter => char.IsAsciiDigit(letter) ? '0' : letter));
        return Vocabulary.Words(columns.Header(column)).Any(TimeWords.Contains)
            || shape.StartsWith("0000-00-00", StringComparison.Ordinal)
            || shape.StartsWith("00:00", StringComparison.Ordinal);
    }

    public static string KeyOf(Row row, IEnumerable<int> columns) =>
        string.Join('\0', columns.Select(column => row.Text(column).Trim()));

    /// <summary>The indexes of the rows of each series, in the order of the input.</summary>
    public static List<int>[] Split(IReadOnlyList<Row> rows, IReadOnlyList<int> keyColumns) =>
        [.. Enumerable.Range(0, rows.Count).GroupBy(index => KeyOf(rows[index], keyColumns)).Select(series => series.ToList())];

    /// <summary>
    /// The columns of the groups, and as many others as it takes to tell apart rows that have the same value.
    /// </summary>
    public static List<int> KeyColumns<T>(IReadOnlyList<Row> rows, IReadOnlyList<T> values, Columns columns)
    {
        List<int> keys = [.. columns.By];
        int distinct = CountDistinct(keys);
        if (distinct == rows.Count || columns.Weight < 0)
        {
            return keys;
        }

        // Labels have few values. A column such as a percentage, which would leave most rows alone in their series, is
        // no label.
        int[] taken = [columns.Value, .. columns.Weights, .. columns.By];
        IEnumerable<int> others = Enumerable.Range(0, columns.Width).Except(taken).OrderBy(column => Split(rows, [column]).Length);
        foreach (int column in others)
        {
            List<int> more = [.. keys, column];
            int withColumn = CountDistinct(more);
            if (withColumn > distinct && 2 * Split(rows, more).Length <= rows.Count)
            {
                (keys, distinct) = (more, withColumn);
            }
        }

        return keys;

        int CountDistinct(List<int> by) =>
            Enumerable.Range(0, rows.Count).DistinctBy(index => (KeyOf(rows[index], by), values[index])).Count();
    }
}
