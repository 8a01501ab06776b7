using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace DiscreteRv;

/// <summary>Checks weights, and turns them into exact shares of the 2^64 random words.</summary>
internal static class Weights
{
    /// <summary>The chance of one word, 2^-64.</summary>
    public const double OneWord = 0.5 / TwoTo63;

    private const double TwoTo52 = 1L << 52;
    private const double TwoTo63 = 9223372036854775808.0;

    /// <summary>Why a number is no weight, to follow the number in a message; null when it is one.</summary>
    public static string? Fault(double weight) => weight switch
    {
        >= 0 and <= double.MaxValue => null,
        < 0 => "is negative; a weight must be 0 or more",
        > 0 => "is infinite or too large; a weight must be below 1.8e308",
        _ => "is not a number; a weight must be a number, 0 or more",
    };

    /// <summary>
    /// Refuses anything but finite weights, 0 or more, with a positive total. Returns the index of the first largest.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Check(ReadOnlySpan<double> weights)
    {
        if (weights.Length > Limits.DistinctValues)
        {
            throw Limits.TooManyValues();
        }

        // Blocks in which every weight is from 0 to the largest so far are passed over in one step.
        int largestAt = -1;
        double largest = 0;
        for (int i = 0; (i += CountWithin(weights[i..], largest)) < weights.Length; i++)
        {
            double weight = weights[i];
            if (!(weight >= 0 && weight <= largest))
            {
                if (Fault(weight) is string fault)
                {
                    throw new DiscreteRvException(ErrorKind.InvalidWeight, $"index {i}: {Show.Number(weight)} {fault}");
                }

                (largestAt, largest) = (i, weight);
            }
        }

        return largestAt >= 0 ? largestAt : throw new DiscreteRvException(
            ErrorKind.NothingToDraw, $"{(weights.IsEmpty ? "there are no weights" : "every weight is 0")}; at least one must be positive");
    }

    /// <summary>
    /// A power of two that brings the largest weight near 1, so that sums neither overflow nor lose subnormals.
    /// </summary>
    public static double ScaleFor(double largest) => Portable.PowerOfTwo(Math.Clamp(-Math.ILogB(largest), -1022, 1023));

    /// <summary>Each weight over the total.</summary>
    public static double[] Probabilities(ReadOnlySpan<double> weights)
    {
        double scale = ScaleFor(weights[Check(weights)]);
        double total = ScaledTotal(weights, scale);
        double[] result = new double[weights.Length];
        for (int i = 0; i < result.Length; i++)
        {
            result[i] = weights[i] * scale / total;
        }

        return result;
    }

    /// <summary>
    /// Gives each weight its number of words: none for 0, at least one for any other, and 2^64 in all. Each is within
    /// K words and a few ulps of its true share. Returns the index of the largest, whose count wraps to 0 when it has them all.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int ShareWords(ReadOnlySpan<double> weights, Span<ulong> words)
    {
        int largest = Check(weights);
        double scale = ScaleFor(weights[largest]);
        double total = ScaledTotal(weights, scale);
        double factor = 2 * TwoTo63 / total;

        // Sums wrap at 2^64, so what is left over is the negated sum.
        ulong given = 0;
        bool allAreSmall = weights[largest] * scale * factor < TwoTo52;
        int done = allAreSmall ? ShareSmall(weights, scale, factor, words, out given) : 0;
        for (int i = done; i < weights.Length; i++)
        {
            double share = weights[i] * scale * factor;
            ulong count = share >= 1 && share < TwoTo63 ? (ulong)(long)share : ExtremeShare(share, weights[i]);
            words[i] = count;
            given += count;
        }

        // Rounding the factor misplaces up to a few thousand words. In a small table that is too many for one weight to
        // absorb.
        long left = (long)(0 - given);
        if (Math.Abs(left) > weights.Length)
        {
            for (int i = 0; i < weights.Length; i++)
            {
                ulong correction = (ulong)(long)(left * (weights[i] * scale / total));
                words[i] += correction;
                given += correction;
            }
        }

        words[largest] -= given;
        return largest;
    }

    /// <summary>The sum of the weights times a scale, right to about an ulp.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double ScaledTotal(ReadOnlySpan<double> weights, double scale)
    {
        // Knuth's two-sum in four lanes, whatever the processor's vectors hold, so that the result is the same everywhere.
        ReadOnlySpan<Vector256<double>> blocks = MemoryMarshal.Cast<double, Vector256<double>>(weights);
        Vector256<double> sums = default, errors = default;
        foreach (Vector256<double> block in blocks)
        {
            Vector256<double> scaled = block * scale, next = sums + scaled, taken = next - sums;
            errors += (sums - (next - taken)) + (scaled - taken);
            sums = next;
        }

        CompensatedSum total = default;
        for (int lane = 0; lane < 4; lane++)
        {
            total.Add(sums[lane]);
            total.Add(errors[lane]);
        }

        foreach (double weight in weights[(4 * blocks.Length)..])
        {
            total.Add(weight * scale);
        }

        return total.Value;
    }

    // The same shares a vector at a time, when all are below 2^52. Returns how many weights it has done.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int ShareSmall(ReadOnlySpan<double> weights, double scale, double factor, Span<ulong> words, out ulong given)
    {
        ReadOnlySpan<Vector<double>> blocks = MemoryMarshal.Cast<double, Vector<double>>(weights);
        Span<Vector<ulong>> counts = MemoryMarshal.Cast<ulong, Vector<ulong>>(words);

        // Added to 2^52, a smaller whole number is the low bits of the sum.
        var offset = new Vector<double>(TwoTo52);
        Vector<ulong> sums = Vector<ulong>.Zero;
        for (int i = 0; i < blocks.Length; i++)
        {
            Vector<double> share = Vector.Floor(blocks[i] * scale * factor);
            Vector<ulong> count = Vector.AsVectorUInt64(share + offset) - Vector.AsVectorUInt64(offset);
            Vector<long> needsOne = Vector.Equals(share, Vector<double>.Zero) & Vector.GreaterThan(blocks[i], Vector<double>.Zero);
            counts[i] = count | (Vector.AsVectorUInt64(needsOne) & Vector<ulong>.One);
            sums += counts[i];
        }

        given = Vector.Sum(sums);
        return blocks.Length * Vector<double>.Count;
    }

    // A share of less than one word, or of more than a signed integer holds.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong ExtremeShare(double share, double weight)
    {
        if (share < 1)
        {
            return weight > 0 ? 1UL : 0;
        }

        return (2 * (ulong)(long)((share / 2) - (TwoTo63 / 2))) + (1UL << 63);
    }

    // How many weights at the start are from 0 to the largest, in whole vectors.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CountWithin(ReadOnlySpan<double> weights, double largest)
    {
        ReadOnlySpan<Vector<double>> blocks = MemoryMarshal.Cast<double, Vector<double>>(weights);
        var most = new Vector<double>(largest);
        int passed = 0;
        while (passed < blocks.Length
            && Vector.GreaterThanOrEqualAll(blocks[passed], Vector<double>.Zero)
            && Vector.LessThanOrEqualAll(blocks[passed], most))
        {
            passed++;
        }

        return Vector<double>.Count * passed;
    }
}
