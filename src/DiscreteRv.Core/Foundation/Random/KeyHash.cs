using System.IO.Hashing;

namespace DiscreteRv;

/// <summary>Turns a key, such as a user's id, into a uniform 64-bit word that depends only on the key and a seed.</summary>
/// <remarks>
/// It is XXH64 (Collet, 2012), which most languages have, so that other programs can repeat a choice of keys.
/// </remarks>
internal static class KeyHash
{
    /// <summary>The word of a key, whose text is UTF-8.</summary>
    public static ulong Of(ulong seed, ReadOnlySpan<byte> key) => XxHash64.HashToUInt64(key, unchecked((long)seed));
}
