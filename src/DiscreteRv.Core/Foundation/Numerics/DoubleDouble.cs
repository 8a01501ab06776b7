using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>A number kept as the sum of two doubles, good to about 31 digits (Dekker, 1971).</summary>
/// <remarks>For differences that doubles would lose, such as k - np with n near 1e18. Only finite values work.</remarks>
internal readonly record struct DoubleDouble(double High, double Low)
{
    public static readonly DoubleDouble Ln2 = new(0.6931471805599453, 2.3190468138462996e-17);

    // The logarithms of 45/64 to 91/64 are kept, which leaves a short series for any number from 1/sqrt(2) to sqrt(2).
    private const int Knots = 64;
    private const int FirstKnot = 45;

    private static readonly DoubleDouble[] OddReciprocals =
        [.. Enumerable.Range(0, 24).Select(i => (DoubleDouble)1.0 / ((2.0 * i) + 1))];
    private static readonly DoubleDouble[] KnotLogs =
        [.. Enumerable.Range(FirstKnot, 47).Select(knot => LogRatio((double)knot / Knots, 1, preciseTerms: 11))];

    public double Value => High + Low;

    public static implicit operator DoubleDouble(double value) => new(value, 0);

    public static implicit operator DoubleDouble(long value) => Sum(value & ~0xFFFFFFFFL, value & 0xFFFFFFFFL);

    public static DoubleDouble operator -(DoubleDouble a) => new(-a.High, -a.Low);

    public static DoubleDouble operator -(DoubleDouble a, DoubleDouble b) => a + -b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator +(DoubleDouble a, DoubleDouble b)
    {
        DoubleDouble high = Sum(a.High, b.High), low = Sum(a.Low, b.Low);
        high = Sum(high.High, high.Low + low.High);
        return Sum(high.High, high.Low + low.Low);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator *(DoubleDouble a, DoubleDouble b)
    {
        double product = a.High * b.High;
        return Sum(product, Math.FusedMultiplyAdd(a.High, b.High, -product) + ((a.High * b.Low) + (a.Low * b.High)));
    }

    public static DoubleDouble operator /(DoubleDouble a, DoubleDouble b)
    {
        double first = a.High / b.High;
        return Sum(first, (a - (b * first)).High / b.High);
    }

    /// <summary>The logarithm of a positive number, or NaN for any other.</summary>
    public static DoubleDouble Log(DoubleDouble x)
    {
        if (!(x.High is > 0 and <= double.MaxValue))
        {
            return double.NaN;
        }

        int exponent = Math.ILogB(x.High);
        exponent += Math.ScaleB(x.High, -exponent) > Math.Sqrt(2) ? 1 : 0;
        DoubleDouble near1 = x.ScaleB(-exponent);
        int knot = (int)Math.Round(near1.High * Knots);
        return (Ln2 * (double)exponent) + KnotLogs[knot - FirstKnot] + LogRatio(near1, (double)knot / Knots, preciseTerms: 3);
    }

    public DoubleDouble ScaleB(int exponent) => new(Math.ScaleB(High, exponent), Math.ScaleB(Low, exponent));

    /// <summary>The whole part, rounded down, and the rest. The value must fit in 64 bits.</summary>
    public (long Whole, double Fraction) Split()
    {
        double high = Math.Floor(High), rest = (High - high) + Low, low = Math.Floor(rest);
        return ((long)high + (long)low, rest - low);
    }

    // log(x / y) by the series of atanh. The terms after the precise ones are small enough for plain doubles.
    private static DoubleDouble LogRatio(DoubleDouble x, double y, int preciseTerms)
    {
        DoubleDouble s = (x - y) / (x + y), square = s * s;
        double smallTerms = 0;
        for (int i = (2 * preciseTerms) + 1; i >= preciseTerms; i--)
        {
            smallTerms = (smallTerms * square.High) + OddReciprocals[i].High;
        }

        DoubleDouble series = smallTerms;
        for (int i = preciseTerms - 1; i >= 0; i--)
        {
            series = (series * square) + OddReciprocals[i];
        }

        return series * s * 2.0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DoubleDouble Sum(double a, double b)
    {
        double sum = a + b, taken = sum - a;
        return new(sum, (a - (sum - taken)) + (b - taken));
    }
}
