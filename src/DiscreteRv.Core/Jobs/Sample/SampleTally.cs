namespace DiscreteRv;

/// <summary>Passes the result of <c>sample</c> on, and tallies each group's for a picture.</summary>
internal sealed class SampleTally(ISampleWriter next, Columns? rows) : ISampleWriter
{
    private readonly List<(GroupKey Key, HistogramBuilder Drawn)> _groups = [];

    public Grouped<Histogram> Build(Schema schema) => new(schema, [.. _groups.Select(group => (group.Key, group.Drawn.Build()))]);

    public void Items(Pool pool, DrawRun<int> draws)
    {
        (HistogramBuilder drawn, int[] cells) = Start(pool);
        draws.Observer = index => drawn.Add(cells[index], 1L);
        next.Items(pool, draws);
    }

    public void Chosen(Pool pool, IEnumerable<int> indexes, double[]? inclusion)
    {
        (HistogramBuilder drawn, int[] cells) = Start(pool);
        int[] chosen = [.. indexes];
        Array.ForEach(chosen, index => drawn.Add(cells[index], 1L));
        next.Chosen(pool, chosen, inclusion);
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
        HistogramBuilder drawn = Start(group);
        draws.Observer = value => drawn.Add(drawn.IndexOf(Show.Number(value)), 1L);
        next.Numbers(group, draws);
    }

    public void Numbers(GroupKey group, DrawRun<double> draws)
    {
        HistogramBuilder drawn = Start(group);
        draws.Observer = value => drawn.Add(drawn.IndexOf(Show.Rounded(value)), 1L);
        next.Numbers(group, draws);
    }

    public void Counts(IEnumerable<(long Value, long Count)> counts)
    {
        HistogramBuilder drawn = Start(GroupKey.None);
        next.Counts(counts.Select(row =>
        {
            drawn.Add(drawn.IndexOf(Show.Number(row.Value)), row.Count);
            return row;
        }));
    }

    private HistogramBuilder Start(GroupKey group)
    {
        _groups.Add((group, new HistogramBuilder()));
        return _groups[^1].Drawn;
    }

    // The tally of a pool, and the cell of it that each item falls in.
    private (HistogramBuilder Drawn, int[] Cells) Start(Pool pool)
    {
        HistogramBuilder drawn = Start(pool.Group);
        int[] cells = new int[pool.Count];
        for (int index = 0; index < cells.Length; index++)
        {
            cells[index] = drawn.IndexOf(rows is null ? pool.Label(index) : rows.Label(pool.Rows[index], index));
        }

        return (drawn, cells);
    }
}
