using System.Numerics;
using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>xoshiro256++ (Blackman and Vigna, 2021), one word at a time.</summary>
internal struct Xoshiro(ulong s0, ulong s1, ulong s2, ulong s3)
{
    public ulong S0 = s0, S1 = s1, S2 = s2, S3 = s3;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Next()
    {
        // Locals, because updating the fields in place makes each step wait for the store before it.
        ulong a = S0, b = S1, c = S2 ^ a, d = S3 ^ b, word = BitOperations.RotateLeft(a + S3, 23) + a;
        (S0, S1, S2, S3) = (a ^ d, b ^ c, c ^ (b << 17), BitOperations.RotateLeft(d, 45));
        return word;
    }

    /// <summary>The next words, from a copy of the state that can stay in registers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(Span<ulong> words)
    {
        Xoshiro copy = this;
        for (int i = 0; i < words.Length; i++)
        {
            words[i] = copy.Next();
        }

        this = copy;
    }
}
