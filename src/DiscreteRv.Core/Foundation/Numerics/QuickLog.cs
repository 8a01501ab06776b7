using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Logarithms from a table and a short series, in half the time of <see cref="Portable.Log"/>.</summary>
/// <remarks>
/// Their error is absolute and not relative, and their last bits differ from Portable's. So a sampler uses them only to
/// settle comparisons that are not close, and its draws stay what the careful calculation alone would give.
/// </remarks>
internal static class QuickLog
{
    /// <summary>Up to this count, a log-factorial is good to 1e-5.</summary>
    public const long LargestCount = 1_000_000_000;

    /// <summary>Sums of a few log-factorials that differ by more than this are in the right order.</summary>
    public const double Doubt = 1e-4;

    private const int TableBits = 7;
    private const int FractionBits = 52;
    private const int ExponentBias = 1023;
    private const int TabledFactorials = 128;

    private static readonly (double Reciprocal, double Log)[] Knots = [.. Enumerable.Range(0, 1 << TableBits).Select(Knot)];

    private static readonly double[] SmallFactorials =
        [.. Enumerable.Range(0, TabledFactorials).Select(n => SaddlePoint.LogFactorial(n))];

    /// <summary>log x, for a positive and normal x, to within 1e-15 and its own rounding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Of(double x)
    {
        long bits = BitConverter.DoubleToInt64Bits(x);
        long exponent = (bits >> FractionBits) - ExponentBias;
        double mantissa = BitConverter.Int64BitsToDouble(bits - (exponent << FractionBits));
        (double reciprocal, double log) = Knots[(int)(bits >> (FractionBits - TableBits)) & ((1 << TableBits) - 1)];

        // The series of log(1 + r), where r is at most 1/256.
        double r = (mantissa * reciprocal) - 1;
        double square = r * r;
        double series = r + (square * (-0.5 + (r * (1.0 / 3)) + (square * (-0.25 + (r * 0.2)))));
        return (exponent * Portable.Ln2) + log + series;
    }

    /// <summary>log n!, by Stirling's formula past the table.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double OfFactorial(long n)
    {
        if (n < TabledFactorials)
        {
            return SmallFactorials[n];
        }

        double x = n;
        return ((x + 0.5) * Of(x)) - x + SaddlePoint.HalfLogTwoPi + (1 / (12 * x));
    }

    // The middle of one of the equal parts of the range from 1 to 2.
    private static (double Reciprocal, double Log) Knot(int part)
    {
        double reciprocal = 1 / (1 + ((part + 0.5) / (1 << TableBits)));
        return (reciprocal, -Portable.Log(reciprocal));
    }
}
