namespace DiscreteRv;

/// <summary>Passes the result of <c>sample</c> on, and tallies each group's for a picture.</summary>
internal sealed class SampleTally(ISampleWriter next, InputRows? rows) : ISampleWriter
{
    private readonly List<(GroupKey Key, HistogramBuilder Drawn)> _groups = [];
    private readonly Dictionary<GroupKey, HistogramBuilder> _byKey = [];
    private long _rowsWritten;

    public Grouped<Histogram> Build(Schema schema) =>
        new(schema, [.. _groups.Select(group => (group.Key, group.Drawn.Build()))]);

    public void Items(Pool pool, DrawRun<int> draws)
    {
        (HistogramBuilder drawn, int[] cells) = Start(pool);
        draws.Observer = index => drawn.Add(cells[index], 1L);
        next.Items(pool, draws);
    }

    public void Chosen(Choice choice)
    {
        (HistogramBuilder drawn, int[] cells) = Start(choice.Pool);
        Array.ForEach(choice.Indexes, index => drawn.Add(cells[index], 1L));
        next.Chosen(choice);
    }

    public void Row(GroupKey group, Row row, double? inclusion = null)
    {
        HistogramBuilder drawn = TallyOf(group);
        drawn.Add(drawn.IndexOf(Label(row, _rowsWritten++)), 1L);
        next.Row(group, row, inclusion);
    }

    public void Counts(Pool pool, long[] counts)
    {
        (HistogramBuilder drawn, int[] cells) = Start(pool);
        foreach ((int cell, long count) in cells.Zip(counts))
        {
            drawn.Add(cell, count);
        }

        next.Counts(pool, counts);
    }

    public void Numbers(GroupKey group, DrawRun<long> draws)
    {
        HistogramBuilder drawn = TallyOf(group);
        draws.Observer = value => drawn.Add(drawn.IndexOf(Show.Number(value)), 1L);
        next.Numbers(group, draws);
    }

    public void Numbers(GroupKey group, DrawRun<double> draws)
    {
        HistogramBuilder drawn = TallyOf(group);
        draws.Observer = value => drawn.Add(drawn.IndexOf(Show.Rounded(value)), 1L);
        next.Numbers(group, draws);
    }

    public void Counts(IEnumerable<(long Value, long Count)> counts)
    {
        HistogramBuilder drawn = TallyOf(GroupKey.None);
        next.Counts(counts.Select(row =>
        {
            drawn.Add(drawn.IndexOf(Show.Number(row.Value)), row.Count);
            return row;
        }));
    }

    private HistogramBuilder TallyOf(GroupKey group)
    {
        if (!_byKey.TryGetValue(group, out HistogramBuilder? drawn))
        {
            drawn = _byKey[group] = new HistogramBuilder();
            _groups.Add((group, drawn));
        }

        return drawn;
    }

    // The tally of a pool, and the cell of it that each item falls in.
    private (HistogramBuilder Drawn, int[] Cells) Start(Pool pool)
    {
        HistogramBuilder drawn = TallyOf(pool.Group);
        int[] cells = new int[pool.Count];
        for (int index = 0; index < cells.Length; index++)
        {
            cells[index] = drawn.IndexOf(rows is null ? pool.Label(index) : Label(pool.Row(index), index));
        }

        return (drawn, cells);
    }

    private ReadOnlySpan<byte> Label(Row row, long index) =>
        rows?.Columns is Columns columns ? columns.Label(row, index) : [];
}
