namespace DiscreteRv;

/// <summary>A double with an exponent of its own, so that 4^k / factorial(k) holds where both parts overflow.</summary>
/// <remarks>The value is Fraction * 2^Exponent. While the fraction is of moderate size, the arithmetic is that of plain doubles.</remarks>
internal readonly record struct WideNumber(double Fraction, double Exponent)
{
    private const int LargestExactFactorial = 170;
    private static readonly double[] Factorials = ExactFactorials();

    public double Value => Exponent == 0 ? Fraction : Math.ScaleB(Fraction, (int)Math.Clamp(Exponent, -4000, 4000));

    public static implicit operator WideNumber(double value) => Balanced(value, 0);

    public static WideNumber operator -(WideNumber a) => new(-a.Fraction, a.Exponent);

    public static WideNumber operator *(WideNumber a, WideNumber b) => Balanced(a.Fraction * b.Fraction, a.Exponent + b.Exponent);

    public static WideNumber operator /(WideNumber a, WideNumber b) => Balanced(a.Fraction / b.Fraction, a.Exponent - b.Exponent);

    public static WideNumber operator +(WideNumber a, WideNumber b)
    {
        double exponent = a.Fraction == 0 ? b.Exponent : b.Fraction == 0 ? a.Exponent : Math.Max(a.Exponent, b.Exponent);
        return Balanced((a with { Exponent = a.Exponent - exponent }).Value + (b with { Exponent = b.Exponent - exponent }).Value, exponent);
    }

    public static WideNumber Log(WideNumber x) => Portable.Log(x.Fraction) + (x.Exponent * Portable.Ln2);

    public static WideNumber Exp(WideNumber x) => ExpOf(x.Value);

    public static WideNumber Sqrt(WideNumber x) => Balanced(Math.Sqrt(x.Exponent % 2 == 0 ? x.Fraction : 2 * x.Fraction), Math.Floor(x.Exponent / 2));

    public static WideNumber Power(WideNumber x, WideNumber power)
    {
        double y = power.Value;
        if (double.IsInteger(y) && Math.Abs(y) <= 64)
        {
            WideNumber product = 1;
            for (int bits = (int)Math.Abs(y); bits > 0; bits /= 2, x *= x)
            {
                product = bits % 2 == 1 ? product * x : product;
            }

            return y < 0 ? 1 / product : product;
        }

        if (x.Fraction < 0)
        {
            return !double.IsInteger(y) ? double.NaN : y % 2 == 0 ? Power(-x, power) : -Power(-x, power);
        }

        double rough = Log(x).Value * y;
        return Math.Abs(rough) is > 50 and < 1e300 ? ExpOf((DoubleDouble.Log(x.Fraction) + (DoubleDouble.Ln2 * x.Exponent)) * y) : ExpOf(rough);
    }

    /// <summary>x!, by the gamma function between the integers. It is infinite at the negative integers, so 1 / x! is 0 there.</summary>
    public static WideNumber Factorial(WideNumber argument) => argument.Value switch
    {
        double x and < 0 when double.IsInteger(x) => double.PositiveInfinity,
        double x and <= LargestExactFactorial when double.IsInteger(x) => Factorials[(int)x],
        double x and > 0 and < 1e300 => ExpOf(SaddlePoint.PreciseLogFactorial(x)),
        double x and > -1 and < 0 => Factorial(x + 1) / (x + 1),
        _ => double.NaN,
    };

    public static WideNumber Choose(WideNumber top, WideNumber bottom)
    {
        double n = top.Value, k = bottom.Value, fewer = double.IsInteger(n) && n >= 0 ? Math.Min(k, n - k) : k;
        if (!double.IsInteger(fewer) || fewer > 30)
        {
            return Factorial(n) / Factorial(k) / Factorial(n - k);
        }

        WideNumber product = fewer < 0 ? 0 : 1;
        for (int i = 0; i < fewer; i++)
        {
            product = product * (n - i) / (i + 1.0);
        }

        return product;
    }

    private static WideNumber ExpOf(DoubleDouble x)
    {
        if (Math.Abs(x.High) is not (> 300 and < 1e300))
        {
            return Portable.Exp(x.High) * (1 + x.Low);
        }

        double exponent = Math.Round(x.High / Portable.Ln2), rest = (x - (DoubleDouble.Ln2 * exponent)).Value;
        return new WideNumber(Math.Abs(rest) < 300 ? Portable.Exp(rest) : 1, exponent);
    }

    private static WideNumber Balanced(double fraction, double exponent)
    {
        if (Math.Abs(fraction) is > 1e-140 and < 1e140)
        {
            return new(fraction, exponent);
        }

        return fraction == 0 || !double.IsFinite(fraction) ? new(fraction, 0) : new(Math.ScaleB(fraction, -Math.ILogB(fraction)), exponent + Math.ILogB(fraction));
    }

    private static double[] ExactFactorials()
    {
        double[] factorials = new double[LargestExactFactorial + 1];
        DoubleDouble product = factorials[0] = 1;
        for (int i = 1; i < factorials.Length; i++)
        {
            factorials[i] = (product *= (double)i).High;
        }

        return factorials;
    }
}
