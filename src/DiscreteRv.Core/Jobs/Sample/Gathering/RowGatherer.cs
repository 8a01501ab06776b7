namespace DiscreteRv;

/// <summary>Gathers a group for drawing whole rows.</summary>
internal abstract class RowGatherer : Gatherer
{
    public abstract Pool Build();

    /// <summary>The pool of rows that were drawn as they passed, in the order of drawing.</summary>
    protected static Pool PoolOf(RowStore store, IReadOnlyList<DrawnRow> rows)
    {
        var numbers = new PagedList<int>();
        foreach (DrawnRow row in rows)
        {
            numbers.Add(row.Stored);
        }

        return new Pool
        {
            Rows = new RowList(store, numbers),
            Positions = [.. rows.Select(row => row.Position)],
            Drawn = [.. Enumerable.Range(0, rows.Count)],
        };
    }

    /// <param name="Stored">Its number in the store.</param>
    /// <param name="Position">Where it was.</param>
    protected readonly record struct DrawnRow(int Stored, RowPosition Position);
}
