using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DiscreteRv;

/// <summary>All the bytes of a short text, in two words. With its length they tell it from any other.</summary>
/// <remarks>
/// Four reads of four bytes, which may overlap, cover a text of 4 to 15 with no branch on its length, as in Wang Yi's
/// wyhash.
/// </remarks>
internal readonly struct LabelWords(ulong head, ulong tail)
{
    /// <summary>The most bytes that a short text has.</summary>
    public const int Longest = 15;

    private const int ReadLength = sizeof(uint);

    public ulong Head { get; } = head;

    public ulong Tail { get; } = tail;

    /// <summary>The words of a text, which are zero unless it is short.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LabelWords Of(ReadOnlySpan<byte> text)
    {
        if (text.Length is >= ReadLength and <= Longest)
        {
            // How far the second read is from the first: 4 in a text of 8 or more bytes, and otherwise 0.
            int step = (text.Length >> 3) * ReadLength;
            int last = text.Length - ReadLength;
            return new LabelWords(TwoReads(text, 0, step), TwoReads(text, last, last - step));
        }

        return text.Length is > 0 and < ReadLength
            ? new LabelWords((ulong)((text[0] << 16) | (text[text.Length / 2] << 8) | text[^1]), 0)
            : default;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Are(in LabelWords other) => ((Head ^ other.Head) | (Tail ^ other.Tail)) == 0;

    // The reads are unchecked. Both offsets are from 0 to the length of the text less 4.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong TwoReads(ReadOnlySpan<byte> text, int first, int second)
    {
        ref byte start = ref MemoryMarshal.GetReference(text);
        ulong high = Unsafe.ReadUnaligned<uint>(ref Unsafe.Add(ref start, first));
        return (high << 32) | Unsafe.ReadUnaligned<uint>(ref Unsafe.Add(ref start, second));
    }
}
