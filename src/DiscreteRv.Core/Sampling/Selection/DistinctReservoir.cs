using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>
/// Draws distinct values without replacement in one pass, when a value may come in many rows whose weights add up.
/// </summary>
/// <remarks>
/// The least of several exponential keys is the key of their total weight, so each value keeps its least. Where no
/// value repeats, the draws are those of a <see cref="Reservoir"/>. At most about twice the sample is held.
/// </remarks>
/// <param name="keys">The words of the pass.</param>
/// <param name="size">How many to draw.</param>
internal sealed class DistinctReservoir(KeyStream keys, long size)
{
    // A small sample would otherwise be pruned at nearly every row.
    private const int SpareValues = 8;

    private LabelSet _values = new();
    private List<(ExponentialKey Key, object? Payload)> _held = [];
    private double _cutoff = double.PositiveInfinity;

    /// <summary>Offers a row by its weight, or by the logarithm of it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Offer(ReadOnlySpan<byte> value, double weight, bool isLog, object? payload)
    {
        if (!(weight > (isLog ? double.NegativeInfinity : 0)))
        {
            return;
        }

        double u = keys.Words.FineUnit();
        if (!isLog && u > weight * _cutoff)
        {
            return;
        }

        int index = _values.Add(value);
        ExponentialKey key = isLog ? ExponentialKey.OfLogWeight(u, weight) : ExponentialKey.OfWeight(u, weight);
        key = key with { Slot = index };
        if (index == _held.Count)
        {
            _held.Add((key, payload));
        }
        else if (_held[index].Key.CompareTo(key) > 0)
        {
            _held[index] = (key, _held[index].Payload);
        }

        if ((_held.Count / 2) - SpareValues > size)
        {
            Prune();
            _cutoff = _held.Count > 0 ? _held[^1].Key.Cutoff : 0;
        }
    }

    /// <summary>The values and their payloads, in the order of drawing.</summary>
    public (LabelSet Values, List<object> Payloads) Finish()
    {
        Prune();
        return (_values, [.. _held.Select(item => item.Payload).OfType<object>()]);
    }

    private void Prune()
    {
        _held.Sort((a, b) => a.Key.CompareTo(b.Key));
        var kept = new LabelSet();
        int count = (int)Math.Min(size, _held.Count);
        _held = [.. _held.Take(count).Select(item => (item.Key with { Slot = kept.Add(_values[item.Key.Slot]) }, item.Payload))];
        _values = kept;
    }
}
