using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Logarithms and exponentials that give the same bits on every platform.</summary>
/// <remarks>
/// <see cref="Math.Log(double)"/> and <see cref="Math.Exp"/> call the platform's C library, whose last bit varies, and
/// one bit can turn an acceptance into a rejection. These use only IEEE 754 arithmetic, and are within 2 ulps.
/// Everything on a seeded path uses them.
/// </remarks>
internal static class Portable
{
    public const double Ln2 = 0.6931471805599453;

    // ln 2 in two parts. The first has 32 significant bits, so its product with an exponent is exact.
    private const double Ln2High = 2977044471.0 / 4294967296;
    private const double Ln2Low = 1.9082149292705877e-10;
    private const double SmallestNormal = 2.2250738585072014e-308;
    private const long RootHalfBits = 0x3FE6A09E667F3BCD;

    public static double Log(double x)
    {
        if (!(x >= SmallestNormal && x <= double.MaxValue))
        {
            return x switch
            {
                0 => double.NegativeInfinity,
                double.PositiveInfinity => x,
                > 0 => LogOfNormal(x * (1L << 54), -54),
                _ => double.NaN,
            };
        }

        return LogOfNormal(x, 0);
    }

    /// <summary>log(1 + x), accurate near 0.</summary>
    public static double Log1p(double x)
    {
        double sum = 1 + x;
        return sum > 0 && sum < 1e17 ? Log(sum) + ((x - (sum - 1)) / sum) : Log(sum);
    }

    public static double Exp(double x)
    {
        if (!(Math.Abs(x) < 750))
        {
            return x > 0 ? double.PositiveInfinity : x < 0 ? 0 : double.NaN;
        }

        double fraction = 1 + Reduce(x, out int k);
        return Math.Abs(k) < 1022 ? fraction * PowerOfTwo(k) : fraction * PowerOfTwo(k / 2) * PowerOfTwo(k - (k / 2));
    }

    /// <summary>exp(x) - 1, accurate near 0.</summary>
    public static double Expm1(double x)
    {
        if (!(Math.Abs(x) < 36))
        {
            return Exp(x) - 1;
        }

        double rest = Reduce(x, out int k);
        return (PowerOfTwo(k) - 1) + (PowerOfTwo(k) * rest);
    }

    /// <summary>2^k, for k from -1022 to 1023.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double PowerOfTwo(int k) => BitConverter.Int64BitsToDouble((long)(k + 1023) << 52);

    // With x = 2^e (1 + f) and s = f / (2 + f), log(1 + f) = 2 atanh(s), whose series needs 11 terms for |s| < 0.172.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double LogOfNormal(double x, int extraExponent)
    {
        long bits = BitConverter.DoubleToInt64Bits(x);
        long shift = (bits - RootHalfBits) >> 52;
        double f = BitConverter.Int64BitsToDouble(bits - (shift << 52)) - 1;
        double e = shift + extraExponent;
        double s = f / (2 + f), z = s * s, z2 = z * z, z4 = z2 * z2;
        double series = z * ((2.0 / 3) + (z * (2.0 / 5)) + (z2 * ((2.0 / 7) + (z * (2.0 / 9))))
            + (z4 * ((2.0 / 11) + (z * (2.0 / 13)) + (z2 * ((2.0 / 15) + (z * (2.0 / 17)))) + (z4 * ((2.0 / 19) + (z * (2.0 / 21)))))));
        double halfSquare = 0.5 * f * f;
        return (e * Ln2High) + (f - (halfSquare - ((s * (halfSquare + series)) + (e * Ln2Low))));
    }

    // Writes exp(x) as 2^k (1 + result), by the Taylor series of degree 13 on |r| <= ln(2) / 2.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Reduce(double x, out int k)
    {
        double whole = Math.Round(x * (1 / Ln2));
        k = (int)whole;
        double high = x - (whole * Ln2High), low = whole * Ln2Low;
        double r = high - low, r2 = r * r, r4 = r2 * r2;
        double series = (1.0 / 2) + (r * (1.0 / 6)) + (r2 * ((1.0 / 24) + (r * (1.0 / 120))))
            + (r4 * ((1.0 / 720) + (r * (1.0 / 5040)) + (r2 * ((1.0 / 40320) + (r * (1.0 / 362880))))
            + (r4 * ((1.0 / 3628800) + (r * (1.0 / 39916800)) + (r2 * ((1.0 / 479001600) + (r * (1.0 / 6227020800))))))));
        return high + ((r2 * series) - low);
    }
}
