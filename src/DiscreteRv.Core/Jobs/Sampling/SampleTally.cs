namespace DiscreteRv;

/// <summary>Passes the result of <c>sample</c> on, and tallies it for a picture.</summary>
internal sealed class SampleTally(ISampleWriter next, Columns? rows) : ISampleWriter
{
    private readonly HistogramBuilder _tally = new();

    public Histogram Build() => _tally.Build();

    public void Items(Pool pool, DrawRun<int> draws)
    {
        int[] cells = Cells(pool);
        draws.Observer = index => _tally.Add(cells[index], 1L);
        next.Items(pool, draws);
    }

    public void Chosen(Pool pool, IEnumerable<int> indexes, double[]? inclusion)
    {
        int[] cells = Cells(pool), chosen = [.. indexes];
        Array.ForEach(chosen, index => _tally.Add(cells[index], 1L));
        next.Chosen(pool, chosen, inclusion);
    }

    public void Counts(Pool pool, long[] counts)
    {
        foreach ((int cell, long count) in Cells(pool).Zip(counts))
        {
            _tally.Add(cell, count);
        }

        next.Counts(pool, counts);
    }

    public void Numbers(string? group, DrawRun<long> draws)
    {
        draws.Observer = value => Add(Show.Number(value), 1);
        next.Numbers(group, draws);
    }

    public void Numbers(string? group, DrawRun<double> draws)
    {
        draws.Observer = value => Add(Show.Rounded(value), 1);
        next.Numbers(group, draws);
    }

    public void Counts(IEnumerable<(long Value, long Count)> counts) => next.Counts(counts.Select(row =>
    {
        Add(Show.Number(row.Value), row.Count);
        return row;
    }));

    private void Add(string value, long count) => _tally.Add(_tally.IndexOf(value), count);

    private int[] Cells(Pool pool) =>
        [.. Enumerable.Range(0, pool.Count)
            .Select(index => _tally.IndexOf(pool.Values is not null ? pool.Values.Utf8Value(index) : rows is null ? [] : rows.Label(pool.Rows[index], index)))];
}
