namespace DiscreteRv;

/// <summary>The number that formulas work in: about 31 digits, and an exponent of its own.</summary>
/// <remarks>
/// The value is Fraction * 2^Exponent. So 4^k / factorial(k) holds where both parts overflow a double, and
/// 1/k - 1/(k+1) keeps its digits at every k. Infinities and NaN behave as those of doubles do.
/// </remarks>
internal readonly record struct WideNumber(DoubleDouble Fraction, double Exponent)
{
    private const int LargestExactFactorial = 170;

    // A sum this much smaller than its terms is rounding error. Taking it as 0 keeps 1 - 0.1*10 from being negative.
    private const double Cancelled = 1e-29;

    private static readonly DoubleDouble[] Factorials = ExactFactorials();

    public static WideNumber Pi => new(new DoubleDouble(Math.PI, 1.2246467991473532e-16), 0);

    public double Value => Precise.High;

    public DoubleDouble Precise => Scaled(Exponent);

    private bool IsOrdinary => Fraction.High != 0 && double.IsFinite(Fraction.High);

    public static implicit operator WideNumber(double value) => Balanced(value, 0);

    public static implicit operator WideNumber(long value) => new(value, 0);

    public static WideNumber operator -(WideNumber a) => new(-a.Fraction, a.Exponent);

    public static WideNumber operator -(WideNumber a, WideNumber b) => a + -b;

    public static WideNumber operator *(WideNumber a, WideNumber b) => a.IsOrdinary && b.IsOrdinary
        ? Balanced(a.Fraction * b.Fraction, a.Exponent + b.Exponent)
        : a.Fraction.High * b.Fraction.High;

    public static WideNumber operator /(WideNumber a, WideNumber b) => a.IsOrdinary && b.IsOrdinary
        ? Balanced(a.Fraction / b.Fraction, a.Exponent - b.Exponent)
        : a.Fraction.High / b.Fraction.High;

    public static WideNumber operator +(WideNumber a, WideNumber b)
    {
        if (a.Fraction.High == 0 || b.Fraction.High == 0)
        {
            return a.Fraction.High == 0 ? b : a;
        }

        if (!a.IsOrdinary || !b.IsOrdinary)
        {
            return a.Fraction.High + b.Fraction.High;
        }

        double exponent = Math.Max(a.Exponent, b.Exponent);
        DoubleDouble first = a.Scaled(a.Exponent - exponent);
        DoubleDouble sum = first + b.Scaled(b.Exponent - exponent);
        return Math.Abs(sum.High) < Cancelled * Math.Abs(first.High) ? 0.0 : Balanced(sum, exponent);
    }

    public static WideNumber Abs(WideNumber x) => x.Fraction.High < 0 ? -x : x;

    /// <summary>The smaller of two numbers, or NaN if either is.</summary>
    public static WideNumber Min(WideNumber a, WideNumber b) => (a - b).Fraction.High < 0 || double.IsNaN(a.Value) ? a : b;

    public static WideNumber Max(WideNumber a, WideNumber b) => -Min(-a, -b);

    public static WideNumber Log(WideNumber x) => x.IsOrdinary && x.Fraction.High > 0
        ? Balanced(DoubleDouble.Log(x.Fraction) + (DoubleDouble.Ln2 * x.Exponent), 0)
        : Portable.Log(x.Fraction.High);

    public static WideNumber Exp(WideNumber x)
    {
        if (!(Math.Abs(x.Value) < 1e300))
        {
            return Portable.Exp(x.Value);
        }

        double exponent = Math.Round(x.Value / Portable.Ln2);
        DoubleDouble rest = x.Precise - (DoubleDouble.Ln2 * exponent);
        if (!(Math.Abs(rest.High) < 300))
        {
            return new WideNumber(1.0, exponent);
        }

        // One step of Newton's method doubles the digits.
        double rough = Portable.Exp(rest.High);
        return new WideNumber((rest - DoubleDouble.Log(rough) + 1.0) * rough, exponent);
    }

    public static WideNumber Sqrt(WideNumber x)
    {
        DoubleDouble even = x.Scaled(Math.Abs(x.Exponent % 2));
        double rough = Math.Sqrt(even.High);
        return x.IsOrdinary && rough > 0 ? Balanced(((even / rough) + rough) * 0.5, Math.Floor(x.Exponent / 2)) : rough;
    }

    public static WideNumber Power(WideNumber x, WideNumber power)
    {
        double y = power.Value;
        if (double.IsInteger(y) && Math.Abs(y) <= 64)
        {
            WideNumber product = 1.0;
            for (int bits = (int)Math.Abs(y); bits > 0; bits /= 2, x *= x)
            {
                product = bits % 2 == 1 ? product * x : product;
            }

            return y < 0 ? 1.0 / product : product;
        }

        bool isOdd = y % 2 != 0 || Math.Abs(power.Precise.Low % 2) == 1;
        WideNumber size = Abs(x) == 1.0 ? 1.0 : Exp(Log(Abs(x)) * power);
        if (!(x.Fraction.High < 0))
        {
            return size;
        }

        WideNumber signed = isOdd ? -size : size;
        return double.IsInteger(y) ? signed : double.NaN;
    }

    /// <summary>x!, by the gamma function between the integers. At the negative integers 1 / x! is 0.</summary>
    public static WideNumber Factorial(WideNumber argument) => argument.Value switch
    {
        double x and < 0 when double.IsInteger(x) => double.PositiveInfinity,
        double x and <= LargestExactFactorial when double.IsInteger(x) => Balanced(Factorials[(int)x], 0),
        > 0 and < 1e300 => Exp(Balanced(SaddlePoint.PreciseLogFactorial(argument.Precise), 0)),
        > -LargestExactFactorial and < 0 => Factorial(argument + 1.0) / (argument + 1.0),
        _ => double.NaN,
    };

    public static WideNumber Choose(WideNumber n, WideNumber k)
    {
        double fewer = double.IsInteger(n.Value) && n.Value >= 0 ? Math.Min(k.Value, (n - k).Value) : k.Value;
        if (!double.IsInteger(fewer) || (fewer > 30 && k.Value < n.Value + 1))
        {
            return Factorial(n) / Factorial(k) / Factorial(n - k);
        }

        // With k past n, the factorial of n - k would be that of a negative number.
        if (fewer > 30)
        {
            return Power(-1.0, k) * Factorial(k - n - 1.0) / Factorial(k) / Factorial(-n - 1.0);
        }

        WideNumber product = fewer < 0 ? 0.0 : 1.0;
        for (double i = 0; i < fewer; i++)
        {
            product = product * (n - i) / (i + 1);
        }

        return product;
    }

    private static WideNumber Balanced(DoubleDouble fraction, double exponent)
    {
        var number = new WideNumber(fraction, exponent);
        if (Math.Abs(fraction.High) is > 1e-130 and < 1e130)
        {
            return number;
        }

        int shift = Math.ILogB(fraction.High);
        return number.IsOrdinary ? new(number.Scaled(-shift), exponent + shift) : new(fraction.High, 0);
    }

    private static DoubleDouble[] ExactFactorials()
    {
        var factorials = new DoubleDouble[LargestExactFactorial + 1];
        factorials[0] = 1.0;
        for (int i = 1; i < factorials.Length; i++)
        {
            factorials[i] = factorials[i - 1] * (double)i;
        }

        return factorials;
    }

    private DoubleDouble Scaled(double exponent) =>
        exponent == 0 ? Fraction : Fraction.ScaleB((int)Math.Clamp(exponent, -4000, 4000));
}
