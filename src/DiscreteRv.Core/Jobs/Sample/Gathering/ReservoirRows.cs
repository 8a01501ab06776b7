using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Draws a known number of a group's rows as they pass, and holds little more than those.</summary>
internal sealed class ReservoirRows(Reservoir reservoir, RowStore store, bool areLogs) : RowGatherer
{
    private readonly List<DrawnRow> _slots = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Add(Columns columns, Row row, in Amount weight, long number)
    {
        int slot = areLogs ? reservoir.OfferLog(weight.Value) : reservoir.Offer(weight.Value);
        if (slot >= 0)
        {
            Keep(slot, row, new RowPosition(Rows, number));
        }
    }

    public override Pool Build() => PoolOf(store, Array.ConvertAll(reservoir.Order(), slot => _slots[slot]));

    private void Keep(int slot, Row row, RowPosition position)
    {
        if (slot == _slots.Count)
        {
            _slots.Add(new DrawnRow(store.Add(row), position));
        }
        else
        {
            store.Remove(_slots[slot].Stored);
            _slots[slot] = new DrawnRow(store.Add(row), position);
        }
    }
}
