using System.Runtime.InteropServices;

namespace DiscreteRv;

/// <summary>Keeps the items that have one of the n least hashes, in one pass. Many items may share a hash.</summary>
/// <remarks>
/// A bottom-k sketch (Cohen and Kaplan, 2007): the sketch of several parts' sketches is that of the whole. It holds at
/// most about twice the items of the sample so far.
/// </remarks>
/// <param name="size">How many different hashes to keep.</param>
/// <param name="release">Told of each item that was added and is no longer kept.</param>
internal sealed class LeastHashes<T>(long size, Action<T> release)
{
    private const int LeastBatch = 8;

    private readonly List<Entry> _held = [];
    private long _added;
    private long _pruneAt = Math.Max(LeastBatch, 2 * Math.Min(size, int.MaxValue));
    private ulong _largest = ulong.MaxValue;

    /// <summary>Whether an item with some hash could still be in the sample.</summary>
    public bool Admits(ulong hash) => hash <= _largest && size > 0;

    public void Add(ulong hash, T item)
    {
        _held.Add(new Entry(hash, _added++, item));
        if (_held.Count >= _pruneAt)
        {
            Prune();
            _pruneAt = Math.Max(_pruneAt, 2L * _held.Count);
        }
    }

    /// <summary>
    /// The items by rising hash, those of one hash in the order in which they came, and how many hashes they have.
    /// </summary>
    public (T[] Items, int Hashes) Finish()
    {
        int hashes = Prune();
        return ([.. _held.Select(entry => entry.Item)], hashes);
    }

    private int Prune()
    {
        Span<Entry> held = CollectionsMarshal.AsSpan(_held);
        held.Sort();
        int hashes = 0;
        int kept = 0;
        for (; kept < held.Length; kept++)
        {
            bool isNew = kept == 0 || held[kept].Hash != held[kept - 1].Hash;
            if (isNew && hashes == size)
            {
                break;
            }

            hashes += isNew ? 1 : 0;
        }

        if (hashes == size && kept > 0)
        {
            _largest = held[kept - 1].Hash;
        }

        foreach (Entry entry in held[kept..])
        {
            release(entry.Item);
        }

        _held.RemoveRange(kept, _held.Count - kept);
        return hashes;
    }

    private readonly record struct Entry(ulong Hash, long Turn, T Item) : IComparable<Entry>
    {
        public int CompareTo(Entry other) => Hash != other.Hash ? Hash.CompareTo(other.Hash) : Turn.CompareTo(other.Turn);
    }
}
