using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Where a text lies among some bytes.</summary>
internal readonly record struct TextPlace(int Start, int Length)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> In(ReadOnlySpan<byte> bytes) => bytes.Slice(Start, Length);
}
