using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace DiscreteRv;

/// <summary>Distinct texts, numbered in order of first appearance, and kept as UTF-8 without an object for each.</summary>
internal sealed class LabelSet
{
    // The hash key differs from run to run, so no file can be made to collide. Numbering does not depend on it.
    private static readonly ulong HashKey = (ulong)Random.Shared.NextInt64() | 1;

    private readonly TextList _texts = new();

    // Open addressing. A slot holds the hash in its high half and the number plus one in its low half.
    private ulong[] _slots = new ulong[64];

    public int Count => _texts.Count;

    public ReadOnlySpan<byte> this[int index] => _texts[index];

    /// <summary>The number of a text, which is added if it is new.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Add(ReadOnlySpan<byte> text)
    {
        uint hash = Hash(text);
        ref ulong slot = ref Find(text, hash);
        if (slot != 0)
        {
            return (int)slot - 1;
        }

        if (Count == Limits.DistinctValues)
        {
            throw Limits.TooManyValues();
        }

        _texts.Add(text);
        slot = ((ulong)hash << 32) | (uint)Count;
        if (Count > _slots.Length / 2)
        {
            Grow();
        }

        return Count - 1;
    }

    public int Add(string text) => Add(Encoding.UTF8.GetBytes(text));

    /// <summary>The number of a text, or -1.</summary>
    public int IndexOf(ReadOnlySpan<byte> text) => (int)Find(text, Hash(text)) - 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Hash(ReadOnlySpan<byte> text)
    {
        ulong state = HashKey + (ulong)text.Length, last = 0;
        if (text.Length >= 8)
        {
            last = MemoryMarshal.Read<ulong>(text[^8..]);
            for (; text.Length > 8; text = text[8..])
            {
                state = Fold(state ^ MemoryMarshal.Read<ulong>(text));
            }
        }
        else if (text.Length >= 4)
        {
            last = MemoryMarshal.Read<uint>(text) | ((ulong)MemoryMarshal.Read<uint>(text[^4..]) << 32);
        }
        else if (text.Length > 0)
        {
            last = (ulong)((text[0] << 16) | (text[text.Length / 2] << 8) | text[^1]);
        }

        return (uint)(Fold(Fold(state ^ last)) >> 32);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Fold(ulong value) => (value ^ (value >> 32)) * 0x9E3779B97F4A7C15;

    // The high bits of the hash choose the slot, so that growing reads and writes in order.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Home(uint hash) => (int)(hash >> (32 - BitOperations.Log2((uint)_slots.Length)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref ulong Find(ReadOnlySpan<byte> text, uint hash)
    {
        for (int at = Home(hash); ; at = (at + 1) & (_slots.Length - 1))
        {
            ref ulong slot = ref _slots[at];
            if (slot == 0 || (slot >> 32 == hash && _texts[(int)slot - 1].SequenceEqual(text)))
            {
                return ref slot;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Grow()
    {
        ulong[] old = _slots;
        _slots = LargeArray.Extended<ulong>([], old.Length * (old.Length < 1 << 20 ? 4 : 2));
        foreach (ulong slot in old)
        {
            if (slot != 0)
            {
                int at = Home((uint)(slot >> 32));
                while (_slots[at] != 0)
                {
                    at = (at + 1) & (_slots.Length - 1);
                }

                _slots[at] = slot;
            }
        }
    }
}
