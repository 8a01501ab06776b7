using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;

namespace DiscreteRv;

/// <summary>Distinct texts, numbered in order of first appearance, and kept as UTF-8 without an object for each.</summary>
/// <remarks>
/// One thread may add texts while others call <see cref="FindAll"/>. For that, a slot is filled only after its text is
/// stored, and an array that grows is copied whole before it replaces the old one.
/// </remarks>
internal sealed class LabelSet
{
    /// <summary>The most texts that <see cref="FindAll"/> takes.</summary>
    public const int BatchLength = 128;

    // In so many slots a few texts seldom collide, and a collision is a branch that the processor cannot foresee.
    private const int LeastSparseSlots = 1 << 12;

    private const int MostCached = 1 << 12;

    private readonly TextList _texts = new();

    // Open addressing. A slot holds the hash in its high half and the number plus one in its low half.
    private ulong[] _slots = new ulong[8];

    // The words of each text, which only a set that expects repeats has.
    private PagedList<LabelWords>? _words;

    public int Count => _texts.Count;

    /// <summary>Whether the set is too large to stay in the cache.</summary>
    public bool IsLarge => Count > MostCached;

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
        _words?.Add(LabelWords.Of(text));
        Volatile.Write(ref slot, ((ulong)hash << 32) | (uint)Count);
        if (Count > _slots.Length / 2)
        {
            Grow(_slots.Length * (_slots.Length < 1 << 20 ? 4 : 2));
        }

        return Count - 1;
    }

    public int Add(string text) => Add(Encoding.UTF8.GetBytes(text));

    /// <summary>The number of a text, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int IndexOf(ReadOnlySpan<byte> text) => (int)Find(text, Hash(text)) - 1;

    /// <summary>The hash that <see cref="Prefetch"/> takes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Hash(ReadOnlySpan<byte> text) => LabelHash.Of(text, LabelWords.Of(text));

    /// <summary>Starts to bring into the cache the slots where some texts are, or would be added.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(ReadOnlySpan<uint> hashes)
    {
        ulong[] slots = _slots;
        foreach (uint hash in hashes)
        {
            LargeArray.Prefetch(in slots[Home(slots, hash)]);
        }
    }

    /// <summary>Makes <see cref="FindAll"/> faster for texts that are there, at 16 more bytes for each.</summary>
    public void ExpectRepeats()
    {
        if (_words is not null)
        {
            return;
        }

        var words = new PagedList<LabelWords>();
        while (words.Count < Count)
        {
            words.Add(LabelWords.Of(_texts[words.Count]));
        }

        Volatile.Write(ref _words, words);
        if (_slots.Length < LeastSparseSlots)
        {
            Grow(LeastSparseSlots);
        }
    }

    /// <summary>
    /// The numbers of several texts. Each is right or is -1, which a text that is there gets only if it has just been
    /// added, or by rare chance.
    /// </summary>
    /// <remarks>
    /// A look-up waits for memory several times. Each step is taken for all the texts together, so the waits overlap.
    /// Most of them overlap in a loop that does nothing but ask for the memory.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FindAll(ReadOnlySpan<byte> bytes, ReadOnlySpan<TextPlace> texts, Span<int> numbers)
    {
        Span<uint> hashes = stackalloc uint[texts.Length];
        Span<LabelWords> words = stackalloc LabelWords[texts.Length];
        bool areAllShort = true;
        for (int i = 0; i < texts.Length; i++)
        {
            ReadOnlySpan<byte> text = texts[i].In(bytes);
            LabelWords own = LabelWords.Of(text);
            words[i] = own;
            hashes[i] = LabelHash.Of(text, own);
            areAllShort &= LabelHash.IsOfShortText(hashes[i]);
        }

        ProposeByHash(hashes, numbers);
        if (areAllShort && Volatile.Read(ref _words) is PagedList<LabelWords> known)
        {
            ConfirmByWords(known, words, numbers);
        }
        else
        {
            ConfirmByText(bytes, texts, numbers);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ProposeByHash(ReadOnlySpan<uint> hashes, Span<int> numbers)
    {
        if (IsLarge)
        {
            Prefetch(hashes);
        }

        ulong[] slots = Volatile.Read(ref _slots);
        for (int i = 0; i < hashes.Length; i++)
        {
            numbers[i] = FirstWithHash(slots, hashes[i]);
        }
    }

    // Short texts with one hash have one length, so their words tell them apart.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ConfirmByWords(PagedList<LabelWords> known, ReadOnlySpan<LabelWords> words, Span<int> numbers)
    {
        if (IsLarge)
        {
            foreach (int number in numbers)
            {
                LargeArray.Prefetch(in known[Math.Max(number, 0)]);
            }
        }

        for (int i = 0; i < numbers.Length; i++)
        {
            if (numbers[i] >= 0 && !known[numbers[i]].Are(words[i]))
            {
                numbers[i] = -1;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ConfirmByText(ReadOnlySpan<byte> bytes, ReadOnlySpan<TextPlace> texts, Span<int> numbers)
    {
        if (IsLarge)
        {
            _texts.Prefetch(numbers);
        }

        for (int i = 0; i < numbers.Length; i++)
        {
            if (numbers[i] >= 0 && !_texts[numbers[i]].SequenceEqual(texts[i].In(bytes)))
            {
                numbers[i] = -1;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FirstWithHash(ulong[] slots, uint hash)
    {
        for (int at = Home(slots, hash); ; at = (at + 1) & (slots.Length - 1))
        {
            ulong slot = Volatile.Read(ref slots[at]);
            if (slot >> 32 == hash || slot == 0)
            {
                return (int)slot - 1;
            }
        }
    }

    // The high bits of the hash choose the slot, so that growing reads and writes in order.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Home(ulong[] slots, uint hash) => (int)(hash >> (32 - BitOperations.Log2((uint)slots.Length)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref ulong Find(ReadOnlySpan<byte> text, uint hash)
    {
        for (int at = Home(_slots, hash); ; at = (at + 1) & (_slots.Length - 1))
        {
            ref ulong slot = ref _slots[at];
            if (slot == 0 || (slot >> 32 == hash && _texts[(int)slot - 1].SequenceEqual(text)))
            {
                return ref slot;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Grow(int length)
    {
        ulong[] slots = LargeArray.Extended<ulong>([], length);
        foreach (ulong slot in _slots)
        {
            if (slot != 0)
            {
                int at = Home(slots, (uint)(slot >> 32));
                while (slots[at] != 0)
                {
                    at = (at + 1) & (slots.Length - 1);
                }

                slots[at] = slot;
            }
        }

        Volatile.Write(ref _slots, slots);
    }
}
