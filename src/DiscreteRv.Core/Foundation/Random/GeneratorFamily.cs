using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>2^64 numbered xoshiro256++ generators that come from one seed, any of which starts in constant time.</summary>
/// <remarks>
/// Four outputs of SplitMix64 (Steele, Lea and Flood, 2014) on the seed are the keys. State word j of generator n is
/// output n of SplitMix64 on key j. The keys differ, so no state is all zeros, and they are hashes of the seed, so
/// neighbouring seeds share nothing.
/// </remarks>
internal readonly struct GeneratorFamily(ulong seed, ulong family)
{
    private readonly ulong _key0 = SplitMix(seed, 4 * family);
    private readonly ulong _key1 = SplitMix(seed, (4 * family) + 1);
    private readonly ulong _key2 = SplitMix(seed, (4 * family) + 2);
    private readonly ulong _key3 = SplitMix(seed, (4 * family) + 3);

    /// <summary>Output <paramref name="index"/>, from 0, of SplitMix64 started at <paramref name="state"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong SplitMix(ulong state, ulong index)
    {
        ulong z = state + ((index + 1) * 0x9E3779B97F4A7C15);
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Xoshiro Start(ulong number) =>
        new(SplitMix(_key0, number), SplitMix(_key1, number), SplitMix(_key2, number), SplitMix(_key3, number));
}
