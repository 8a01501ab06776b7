using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DiscreteRv;

/// <summary>The hash of a <see cref="LabelSet"/>. Its low four bits are the length of a short text, or else 0.</summary>
internal static class LabelHash
{
    private const int LengthBits = 4;

    // The key differs from run to run, so no file can be made to collide. Numbering does not depend on it.
    private static readonly ulong Key = (ulong)Random.Shared.NextInt64() | 1;

    /// <param name="text">The text.</param>
    /// <param name="words">Its words.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Of(ReadOnlySpan<byte> text, LabelWords words) => text.Length <= LabelWords.Longest
        ? HighBits(Fold(Fold(Key ^ words.Head) ^ words.Tail)) | (uint)text.Length
        : OfLongText(text);

    /// <summary>Whether a hash is that of a text of 1 to <see cref="LabelWords.Longest"/> bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsOfShortText(uint hash) => hash % (1 << LengthBits) != 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static uint OfLongText(ReadOnlySpan<byte> text)
    {
        ulong state = Fold(Key + (ulong)text.Length);
        ulong last = MemoryMarshal.Read<ulong>(text[^sizeof(ulong)..]);
        for (; text.Length > sizeof(ulong); text = text[sizeof(ulong)..])
        {
            state = Fold(state ^ MemoryMarshal.Read<ulong>(text));
        }

        return HighBits(Fold(state ^ last));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint HighBits(ulong state) => (uint)(Fold(state) >> (32 + LengthBits)) << LengthBits;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Fold(ulong value) => (value ^ (value >> 32)) * 0x9E3779B97F4A7C15;
}
