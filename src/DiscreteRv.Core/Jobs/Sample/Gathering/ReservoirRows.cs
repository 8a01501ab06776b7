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

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool TryAddRun(Columns columns, PlainRun run)
    {
        if (areLogs)
        {
            return false;
        }

        ReadOnlySpan<double> weights = run.Weights;
        int index = reservoir.TurnAway(weights);
        while (index < weights.Length)
        {
            int slot = reservoir.Offer(weights[index]);
            if (slot >= 0)
            {
                // With no groups, a row's place in its group is its place in the input.
                Keep(slot, run.At(index), new RowPosition(Rows + index, Rows + index));
            }

            index++;
            index += reservoir.TurnAway(weights[index..]);
        }

        return true;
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
