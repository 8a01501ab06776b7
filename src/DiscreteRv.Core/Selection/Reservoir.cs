using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Draws without replacement in one pass, in memory that depends only on the sample. The caller keeps the items, by slot.</summary>
/// <remarks>
/// Efraimidis and Spirakis (2006): each item gets the key E / weight, with E exponential, and the smallest keys in
/// order are the successive draws. Keys are logarithms, so weights may have any size. An item's key does not depend on
/// the size of the sample, so the first m of n draws are the m draws, which exponential jumps would not give. A bound
/// on the key turns most items away with one multiplication.
/// </remarks>
/// <param name="side">From <see cref="RandomStream.NextSide"/>. Any number of reservoirs may share it.</param>
/// <param name="size">How many to draw. Memory is taken only as items arrive.</param>
internal sealed class Reservoir(RandomStream side, long size)
{
    // Far above the rounding of a key, so that a bound never turns away an item that its key would let in.
    private const double Slack = 1e-9;
    private const double LeastCutoff = 1e-307;

    // Once it is full, a heap with the largest key first.
    private Entry[] _entries = [];

    // At least the largest key that is held, not as a logarithm.
    private double _cutoff = double.PositiveInfinity;

    /// <summary>How many of the items so far could be drawn.</summary>
    public long Positive { get; private set; }

    /// <summary>How many slots are in use. A new slot is always the next one from 0.</summary>
    public int Count { get; private set; }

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
        double u = side.FineUnit();
        return u > weight * _cutoff ? -1 : Admit(u, Portable.Log(weight));
    }

    /// <summary>Offers an item by the natural logarithm of its weight, which is finite or -inf.</summary>
    public int OfferLog(double logWeight)
    {
        if (!(logWeight > double.NegativeInfinity))
        {
            return -1;
        }

        Positive++;
        double u = side.FineUnit();
        return Count > 0 && Count == size && (Math.ILogB(u) * Portable.Ln2) - Slack - logWeight > _entries[0].Key ? -1 : Admit(u, logWeight);
    }

    /// <summary>The slots, in the order of drawing.</summary>
    public int[] Order()
    {
        Entry[] sorted = _entries[..Count];
        Array.Sort(sorted);
        return Array.ConvertAll(sorted, entry => entry.Slot);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Admit(double u, double logWeight)
    {
        var entry = Entry.Of(Portable.Log(-Portable.Log1p(-u)), -logWeight, Count);
        if (Count < size)
        {
            Append(entry);
        }
        else if (Count > 0 && _entries[0].IsAfter(entry))
        {
            entry = entry with { Slot = _entries[0].Slot };
            Sink(0, entry);
        }
        else
        {
            return -1;
        }

        if (Count == size)
        {
            _cutoff = Math.Max(Portable.Exp(_entries[0].Key + Slack), LeastCutoff);
        }

        return entry.Slot;
    }

    private void Append(Entry entry)
    {
        if (Count == Limits.DistinctValues)
        {
            throw new DiscreteRvException(ErrorKind.LimitExceeded, "more than 100,000,000 draws without replacement, which is the limit; lower --count");
        }

        if (Count == _entries.Length)
        {
            Array.Resize(ref _entries, (int)Math.Min(size, Math.Max(2, 2 * Count)));
        }

        _entries[Count++] = entry;
        for (int at = Count == size ? (Count / 2) - 1 : -1; at >= 0; at--)
        {
            Sink(at, _entries[at]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sink(int at, Entry entry)
    {
        Span<Entry> heap = _entries.AsSpan(0, Count);
        for (int child = (2 * at) + 1; child < heap.Length; child = (2 * at) + 1)
        {
            if (child + 1 < heap.Length)
            {
                child += heap[child + 1].IsAfter(heap[child]) ? 1 : 0;
            }

            if (!heap[child].IsAfter(entry))
            {
                break;
            }

            heap[at] = heap[child];
            at = child;
        }

        heap[at] = entry;
    }

    /// <summary>A key with its rounding error, which keeps the draw random among log-weights such as -1e18.</summary>
    private readonly record struct Entry(double Key, float Error, int Slot) : IComparable<Entry>
    {
        public static Entry Of(double first, double second, int slot)
        {
            double key = first + second, taken = key - second;
            return new Entry(key, (float)((first - taken) + (second - (key - taken))), slot);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool IsAfter(in Entry other) => (Key > other.Key) | ((Key == other.Key) & (Error > other.Error));

        public int CompareTo(Entry other) => IsAfter(other) ? 1 : other.IsAfter(this) ? -1 : Slot - other.Slot;
    }
}
