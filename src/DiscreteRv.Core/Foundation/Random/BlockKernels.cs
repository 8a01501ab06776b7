using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace DiscreteRv;

/// <summary>Fills one block of a stream from eight interleaved xoshiro256++ lanes.</summary>
/// <remarks>
/// Word i of block b is output i / 8 of generator 8b + i % 8. The unchecked stores stay below the length that
/// <see cref="Fill"/> checks.
/// </remarks>
internal static class BlockKernels
{
    public const int Words = 1024;
    private const int Lanes = 8;

    public static void Fill(Kernel kernel, in GeneratorFamily family, ulong block, Span<ulong> words)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(words.Length, Words);
        if (kernel == Kernel.Scalar)
        {
            Scalar(family, block, words);
            return;
        }

        Span<ulong> state = stackalloc ulong[4 * Lanes];
        for (int lane = 0; lane < Lanes; lane++)
        {
            Xoshiro start = family.Start((block * Lanes) + (ulong)lane);
            (state[lane], state[Lanes + lane], state[(2 * Lanes) + lane], state[(3 * Lanes) + lane]) = (start.S0, start.S1, start.S2, start.S3);
        }

        if (kernel == Kernel.Vector256)
        {
            Wide(MemoryMarshal.Cast<ulong, Vector256<ulong>>(state), ref words[0]);
        }
        else
        {
            Narrow(MemoryMarshal.Cast<ulong, Vector128<ulong>>(state), ref words[0]);
            Narrow(MemoryMarshal.Cast<ulong, Vector128<ulong>>(state[4..]), ref words[4]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Scalar(in GeneratorFamily family, ulong block, Span<ulong> words)
    {
        for (int lane = 0; lane < Lanes; lane++)
        {
            Xoshiro generator = family.Start((block * Lanes) + (ulong)lane);
            for (int i = lane; i < words.Length; i += Lanes)
            {
                words[i] = generator.Next();
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Wide(ReadOnlySpan<Vector256<ulong>> state, ref ulong words)
    {
        Vector256<ulong> a0 = state[0], b0 = state[1], a1 = state[2], b1 = state[3], a2 = state[4], b2 = state[5], a3 = state[6], b3 = state[7];
        for (nuint i = 0; i < Words; i += Lanes)
        {
            Step(ref a0, ref a1, ref a2, ref a3).StoreUnsafe(ref words, i);
            Step(ref b0, ref b1, ref b2, ref b3).StoreUnsafe(ref words, i + 4);
        }
    }

    // Four of the eight lanes.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Narrow(ReadOnlySpan<Vector128<ulong>> state, ref ulong words)
    {
        Vector128<ulong> a0 = state[0], b0 = state[1], a1 = state[4], b1 = state[5], a2 = state[8], b2 = state[9], a3 = state[12], b3 = state[13];
        for (nuint i = 0; i < Words; i += Lanes)
        {
            Step(ref a0, ref a1, ref a2, ref a3).StoreUnsafe(ref words, i);
            Step(ref b0, ref b1, ref b2, ref b3).StoreUnsafe(ref words, i + 2);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<ulong> Step(ref Vector256<ulong> s0, ref Vector256<ulong> s1, ref Vector256<ulong> s2, ref Vector256<ulong> s3)
    {
        Vector256<ulong> sum = s0 + s3, word = ((sum << 23) | (sum >>> 41)) + s0, even = s2 ^ s0, odd = s3 ^ s1;
        (s0, s1, s2, s3) = (s0 ^ odd, s1 ^ even, even ^ (s1 << 17), (odd << 45) | (odd >>> 19));
        return word;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ulong> Step(ref Vector128<ulong> s0, ref Vector128<ulong> s1, ref Vector128<ulong> s2, ref Vector128<ulong> s3)
    {
        Vector128<ulong> sum = s0 + s3, word = ((sum << 23) | (sum >>> 41)) + s0, even = s2 ^ s0, odd = s3 ^ s1;
        (s0, s1, s2, s3) = (s0 ^ odd, s1 ^ even, even ^ (s1 << 17), (odd << 45) | (odd >>> 19));
        return word;
    }
}
