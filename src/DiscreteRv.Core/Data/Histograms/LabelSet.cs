using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace DiscreteRv;

/// <summary>Some texts that can be got in any order, and more than once.</summary>
internal interface ITextBatch
{
    ReadOnlySpan<byte> this[int index] { get; }
}

/// <summary>Distinct texts, numbered in order of first appearance, and kept as UTF-8 without an object for each.</summary>
internal sealed class LabelSet
{
    /// <summary>The most texts that <see cref="FindAll"/> takes.</summary>
    public const int BatchLength = 128;

    // Up to this many texts stay in the cache.
    private const int MostCached = 1 << 12;

    // The hash key differs from run to run, so no file can be made to collide. Numbering does not depend on it.
    private static readonly ulong HashKey = (ulong)Random.Shared.NextInt64() | 1;

    private readonly TextList _texts = new();

    // Open addressing. A slot holds the hash in its high half and the number plus one in its low half.
    private ulong[] _slots = new ulong[8];

    // The words of each text, which only a large set that is searched in batches has.
    private PagedList<Words>? _words;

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
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int IndexOf(ReadOnlySpan<byte> text) => (int)Find(text, Hash(text)) - 1;

    /// <summary>
    /// The numbers of several texts. Each is right or is -1, which a text that is there gets only by rare chance.
    /// </summary>
    /// <remarks>
    /// A look-up waits for memory several times. Each step is taken for all the texts together, so the waits overlap.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FindAll<TBatch>(TBatch texts, Span<int> numbers)
        where TBatch : struct, ITextBatch
    {
        if (Count <= MostCached)
        {
            for (int i = 0; i < numbers.Length; i++)
            {
                numbers[i] = IndexOf(texts[i]);
            }

            return;
        }

        Span<uint> hashes = stackalloc uint[BatchLength];
        for (int i = 0; i < numbers.Length; i++)
        {
            hashes[i] = Hash(texts[i]);
            LargeArray.Prefetch(in _slots[Home(hashes[i])]);
        }

        PagedList<Words> words = ListWords();
        for (int i = 0; i < numbers.Length; i++)
        {
            numbers[i] = FirstWithHash(hashes[i]);
            LargeArray.Prefetch(in words[Math.Max(numbers[i], 0)]);
        }

        for (int i = 0; i < numbers.Length; i++)
        {
            if (numbers[i] >= 0 && !IsShort(texts[i]))
            {
                _texts.Prefetch(numbers[i]);
            }
        }

        // Short texts with one hash have one length, so their words tell them apart.
        for (int i = 0; i < numbers.Length; i++)
        {
            ReadOnlySpan<byte> text = texts[i];
            int number = numbers[i];
            bool isSame = number >= 0 && (IsShort(text) ? words[number] == WordsOf(text) : _texts[number].SequenceEqual(text));
            numbers[i] = isSame ? number : -1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Hash(ReadOnlySpan<byte> text)
    {
        ulong state = Fold(HashKey + (ulong)text.Length);
        if (IsShort(text))
        {
            return HashOf(Fold(Fold(state ^ Head(text)) ^ Tail(text))) | (uint)text.Length;
        }

        ulong last = 0;
        if (text.Length >= sizeof(ulong))
        {
            last = MemoryMarshal.Read<ulong>(text[^sizeof(ulong)..]);
            for (; text.Length > sizeof(ulong); text = text[sizeof(ulong)..])
            {
                state = Fold(state ^ MemoryMarshal.Read<ulong>(text));
            }
        }
        else if (text.Length > 0)
        {
            last = (ulong)((text[0] << 16) | (text[text.Length / 2] << 8) | text[^1]);
        }

        return HashOf(Fold(state ^ last));
    }

    // The low four bits are left for the length of a short text.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint HashOf(ulong state) => (uint)(Fold(state) >> 36) << 4;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Words WordsOf(ReadOnlySpan<byte> text) => IsShort(text) ? new Words(Head(text), Tail(text)) : default;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreEqual(ReadOnlySpan<byte> one, ReadOnlySpan<byte> other) => one.Length == other.Length && IsShort(one)
        ? ((Head(one) ^ Head(other)) | (Tail(one) ^ Tail(other))) == 0
        : one.SequenceEqual(other);

    // Four reads of four bytes, which may overlap, cover a text of 4 to 15 with no branch on its length, as in Wang
    // Yi's wyhash.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsShort(ReadOnlySpan<byte> text) => text.Length is >= 4 and < 16;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Head(ReadOnlySpan<byte> text) => TwoReads(text, 0, SecondRead(text));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Tail(ReadOnlySpan<byte> text) =>
        TwoReads(text, text.Length - 4, text.Length - 4 - SecondRead(text));

    // How far the second read is from the first: 4 in a text of 8 or more bytes, and otherwise 0.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SecondRead(ReadOnlySpan<byte> text) => (text.Length >> 3) << 2;

    // The reads are unchecked. In a short text, both offsets are from 0 to its length less 4.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong TwoReads(ReadOnlySpan<byte> text, int first, int second)
    {
        ref byte start = ref MemoryMarshal.GetReference(text);
        ulong high = Unsafe.ReadUnaligned<uint>(ref Unsafe.Add(ref start, first));
        return (high << 32) | Unsafe.ReadUnaligned<uint>(ref Unsafe.Add(ref start, second));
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
            if (slot == 0 || (slot >> 32 == hash && AreEqual(_texts[(int)slot - 1], text)))
            {
                return ref slot;
            }
        }
    }

    private PagedList<Words> ListWords()
    {
        _words ??= new PagedList<Words>();
        while (_words.Count < Count)
        {
            _words.Add(WordsOf(_texts[_words.Count]));
        }

        return _words;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FirstWithHash(uint hash)
    {
        int at = Home(hash);
        while (_slots[at] != 0 && _slots[at] >> 32 != hash)
        {
            at = (at + 1) & (_slots.Length - 1);
        }

        return (int)_slots[at] - 1;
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

    /// <summary>All the bytes of a short text, in one place.</summary>
    private readonly record struct Words(ulong Head, ulong Tail);
}
