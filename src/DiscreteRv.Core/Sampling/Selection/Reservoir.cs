using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>
/// Draws without replacement in one pass, in memory that depends only on the sample. The caller keeps the items, by
/// slot.
/// </summary>
/// <remarks>
/// Efraimidis and Spirakis (2006): each item gets the key E / weight, with E exponential, and the smallest keys in
/// order are the successive draws. Keys are logarithms, so weights may have any size. An item's key does not depend on
/// the size of the sample, so the first m of n draws are the m draws, which exponential jumps would not give. A bound
/// on the key turns most items away with one multiplication. The rest gather in half as many spare slots as the
/// sample has, and are pruned together, which took half the time of a heap.
/// </remarks>
/// <param name="keys">The words of the pass.</param>
/// <param name="size">How many to draw. Memory is taken only as items arrive.</param>
internal sealed class Reservoir(KeyStream keys, long size)
{
    // The first _held are candidates. Those after them, up to Slots, were pruned, and their slots are free.
    private ExponentialKey[] _entries = [];
    private int _held;

    // No larger key can be drawn. The cutoff is just above the same key, not as a logarithm.
    private double _largestKey = double.PositiveInfinity;
    private double _cutoff = double.PositiveInfinity;

    /// <summary>How many of the items so far could be drawn.</summary>
    public long Positive { get; private set; }

    /// <summary>
    /// How many slots have been given out: at most 1.5 times the size, plus 1. A new one is always the next from 0.
    /// </summary>
    public int Slots { get; private set; }

    /// <summary>Offers an item with a finite weight, 0 or more. Returns the slot to keep it in, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Offer(double weight)
    {
        if (!(weight > 0))
        {
            return -1;
        }

        // E = -log(1 - u) is at least u.
        Positive++;
        double u = keys.Words.FineUnit();
        return u > weight * _cutoff ? -1 : AdmitWeight(u, weight);
    }

    /// <summary>Turns away the leading items that <see cref="Offer"/> would, in less time. Returns how many.</summary>
    /// <remarks>It stops at a weight that is not positive and finite, and may stop sooner than it need.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int TurnAway(ReadOnlySpan<double> weights)
    {
        ReadOnlySpan<ulong> words = keys.Words.Peek();
        int most = Math.Min(words.Length, weights.Length);
        double cutoff = _cutoff;
        int count = 0;
        while (count < most
            && RandomStream.ToOpenUnit(words[count]) > weights[count] * cutoff
            && weights[count] > 0
            && words[count] >= Variates.LeastPlainWord)
        {
            count++;
        }

        keys.Words.Advance(count);
        Positive += count;
        return count;
    }

    /// <summary>Offers an item by the natural logarithm of its weight, which is finite or -inf.</summary>
    public int OfferLog(double logWeight)
    {
        if (!(logWeight > double.NegativeInfinity))
        {
            return -1;
        }

        Positive++;
        double u = keys.Words.FineUnit();
        return (Math.ILogB(u) * Portable.Ln2) - ExponentialKey.Slack - logWeight > _largestKey
            ? -1
            : Admit(ExponentialKey.OfLogWeight(u, logWeight));
    }

    /// <summary>The slots of the sample, in the order of drawing.</summary>
    public int[] Order()
    {
        Prune();
        ExponentialKey[] sorted = _entries[.._held];
        Array.Sort(sorted);
        return Array.ConvertAll(sorted, entry => entry.Slot);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int AdmitWeight(double u, double weight) => Admit(ExponentialKey.OfWeight(u, weight));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Admit(ExponentialKey key)
    {
        if (_held - size > size / 2)
        {
            Prune();
        }

        int slot = _held < Slots ? _entries[_held].Slot : NewSlot();
        _entries[_held++] = key with { Slot = slot };
        return slot;
    }

    private int NewSlot()
    {
        if (Math.Min(Slots + 1, size) > Limits.DistinctValues)
        {
            throw Limits.TooManyDistinctDraws();
        }

        if (Slots == _entries.Length)
        {
            Array.Resize(ref _entries, (int)Math.Min((1.5 * size) + 1, Math.Max(2, 2 * Slots)));
        }

        return Slots++;
    }

    // Hoare's selection brings the smallest keys to the front. Hashed pivots keep it linear for weights in any order.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Prune()
    {
        if (_held <= size)
        {
            return;
        }

        int low = 0, high = _held, split;
        do
        {
            int pivot = (int)(GeneratorFamily.SplitMix((ulong)low, (ulong)high) % (ulong)(high - low));
            split = low + Partition(_entries.AsSpan(low..high), pivot);
            (low, high) = split < size ? (split + 1, high) : (low, split);
        }
        while (split != size);

        (_held, _largestKey) = (split, _entries[split].Key);
        _cutoff = _entries[split].Cutoff;
    }

    // Lomuto's scheme, which can do without a branch. Returns the pivot's new place.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Partition(Span<ExponentialKey> entries, int at)
    {
        ExponentialKey pivot = entries[at];
        entries[at] = entries[^1];
        int below = 0;
        for (int i = 0; i < entries.Length - 1; i++)
        {
            int step = entries[i].Key < pivot.Key ? 1 : 0;
            if (entries[i].Key == pivot.Key && entries[i].CompareTo(pivot) < 0)
            {
                step = 1;
            }

            (entries[i], entries[below]) = (entries[below], entries[i]);
            below += step;
        }

        entries[^1] = entries[below];
        entries[below] = pivot;
        return below;
    }
}
