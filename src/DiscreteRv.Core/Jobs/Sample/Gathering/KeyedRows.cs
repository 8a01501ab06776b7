using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Keeps the rows of a group whose keys have the least hashes.</summary>
internal sealed class KeyedRows(RowKeys keys, long size, RowStore store) : RowGatherer
{
    private readonly LeastHashes<DrawnRow> _least = new(size, row => store.Remove(row.Stored));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Add(Columns columns, Row row, in Amount weight, long number)
    {
        ulong hash = keys.HashOf(columns, row);
        if (_least.Admits(hash))
        {
            _least.Add(hash, new DrawnRow(store.Add(row), new RowPosition(Rows, number)));
        }
    }

    public override Pool Build()
    {
        (DrawnRow[] rows, int keyCount) = _least.Finish();
        return PoolOf(store, rows) with { DrawnKeys = keyCount };
    }
}
