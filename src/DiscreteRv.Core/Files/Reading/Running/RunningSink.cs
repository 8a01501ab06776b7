namespace DiscreteRv;

/// <summary>
/// Holds back the rows of a table, and passes them on with running totals made into weights and upper edges into
/// bins.
/// </summary>
/// <remarks>
/// Neither can be done row by row: the edges may come in any order, and falling totals are read from the end.
/// </remarks>
internal sealed class RunningSink(RowSink next, Columns columns, RunningPlan plan, RunContext context) : RowSink(next.Purpose)
{
    private readonly List<Row> _rows = [];
    private readonly List<Amount> _weights = [];

    public override void Add(Row row, in Amount weight)
    {
        // A last row "Total" adds nothing to a running total, and is no value.
        bool repeatsTotal = plan.HasTotals && _weights.Count > 0 && (weight == _weights[^1] || weight == _weights[0]);
        if (repeatsTotal && columns.Value >= 0 && TotalWords.AreIn(row[columns.Value]))
        {
            context.Note($"{columns.Origin.Place(row.Line)} is the total of the other rows, and was dropped");
            return;
        }

        _rows.Add(_rows.Count < Limits.DistinctValues ? row.Keep() : throw Limits.TooManyValues());
        _weights.Add(weight);
    }

    public void Finish()
    {
        if (_rows.Count == 0)
        {
            return;
        }

        List<int>[] series = plan.HasEdges ? MakeBuckets() : RunningSeries.Find(_rows, _weights, columns, context);
        if (plan.HasTotals)
        {
            TakeDifferences(series);
        }

        for (int i = 0; i < _rows.Count; i++)
        {
            next.Add(_rows[i], _weights[i]);
        }
    }

    // Returns the series, each by rising edge.
    private List<int>[] MakeBuckets()
    {
        Amount[] edges = UpperEdges.Read(_rows, columns, plan.Options.Values, context);
        List<int> keyColumns = TableSeries.KeyColumns(_rows, edges, columns);
        DoubtRepeatedScrapes(keyColumns);
        List<int>[] series = TableSeries.Split(_rows, keyColumns);
        Array.ForEach(series, RefuseMissingEdge);
        series = Array.ConvertAll(series, rows => rows.OrderBy(row => edges[row].Value).ToList());
        foreach (List<int> rows in series)
        {
            RefuseRepeatedEdge(rows, edges);
            Bucket[] buckets = Bucket.UpTo([.. rows.Select(row => edges[row]).Distinct()], plan.Options.Values.Bins.Min);
            Dictionary<Amount, Bucket> byEdge = buckets.ToDictionary(bucket => bucket.Upper);
            rows.ForEach(row => _rows[row] = new BucketRow(_rows[row], columns.Value, byEdge[edges[row]]));
        }

        return series;
    }

    // The series of several machines add up, but a later scrape of a counter includes the earlier ones.
    private void DoubtRepeatedScrapes(List<int> keyColumns)
    {
        int time = keyColumns.Except(columns.By).FirstOrDefault(column => TableSeries.IsTime(_rows[0], columns, column), -1);
        if (plan.HasTotals && time >= 0)
        {
            context.Report(new Guess(
                columns.Origin.Name,
                $"the histograms of the times in {columns.Describe(time)} were added up",
                "if each includes those before it, keep only the latest, "
                + $"or part them by that column with {Setting.By}"));
        }
    }

    // Counts of one bin add up, but totals that disagree must belong to several series.
    private void RefuseRepeatedEdge(List<int> rows, Amount[] edges)
    {
        foreach ((int before, int after) in rows.Zip(rows.Skip(1)))
        {
            bool isRestated = after == before + 1 && _weights[before] == _weights[after];
            if (plan.HasTotals && edges[before] == edges[after] && !isRestated)
            {
                throw Refusal.OfInput(
                    $"{columns.Origin.Place(_rows[after].Line)}: the edge {edges[after]} "
                    + $"was given in {columns.Origin.Unit} "
                    + $"{_rows[before].Line} too; if there are several histograms, part them with {Setting.By}");
            }
        }
    }

    // Only the last bin can be open, so an empty edge in any other row is a gap in the data.
    private void RefuseMissingEdge(List<int> rows)
    {
        if (rows.SkipLast(1).Select(row => _rows[row]).FirstOrDefault(row => Vocabulary.IsMissing(row.Text(columns.Value))) is Row gap)
        {
            throw Refusal.OfInput(
                $"{columns.Origin.Place(gap.Line)}, "
                + $"{columns.Describe(columns.Value)}: the edge is missing; fill it in");
        }
    }

    private void TakeDifferences(List<int>[] series)
    {
        List<RunningTotal>[] totals =
            Array.ConvertAll(series, rows => rows.ConvertAll(row => new RunningTotal(_weights[row], _rows[row].Line)));
        bool fall = !plan.IsImplied && RunningTotals.Fall(totals);
        string remedy = plan.IsImplied
            ? $"a column \"le\" means running totals, so if these are plain counts, give {Setting.Upper} le or {Setting.Value} le"
            : $"mend it, or part several histograms with {Setting.By}, or leave out {Setting.Cumulative}";
        for (int i = 0; i < series.Length; i++)
        {
            Amount[] weights = RunningTotals.Differences(totals[i], fall, columns.Origin, remedy);
            for (int place = 0; place < weights.Length; place++)
            {
                _weights[series[i][place]] = weights[place];
            }
        }
    }
}
