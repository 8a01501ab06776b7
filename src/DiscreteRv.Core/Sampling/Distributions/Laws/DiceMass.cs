using System.Numerics;

namespace DiscreteRv;

/// <summary>The chance that n dice, numbered from 0, sum to m.</summary>
/// <remarks>
/// A few dice are counted exactly, by inclusion and exclusion. For more, the generating function is inverted by the
/// trapezoid rule on a circle through its saddle point, where the integrand is a narrow bell and nothing cancels.
/// </remarks>
internal static class DiceMass
{
    public const int MostCounted = 40;

    // The Taylor coefficients of log(sinh(w) / w) in w^2, which are (-1)^(j+1) zeta(2j) / (j pi^(2j)).
    private static readonly double[] LogSinhSeries = LogSinhCoefficients(18);

    /// <summary>The log-probability of a sum in the lower half.</summary>
    public static double Log(long n, long sides, long m)
    {
        if (n <= MostCounted)
        {
            return LogShare(Count((int)n, sides, m, (int)n - 1), n, sides);
        }

        // No die can reach its top side, so every split of m among the dice counts.
        return m < sides
            ? (SaddlePoint.PreciseLogFactorial(m + n - 1) - SaddlePoint.PreciseLogFactorial(m) - SaddlePoint.PreciseLogFactorial(
                n - 1) - (DoubleDouble.Log(sides) * n)).Value
            : Invert(n, sides, m);
    }

    /// <summary>The probability of a range of sums, for at most <see cref="MostCounted"/> dice.</summary>
    public static double Between(long n, long sides, long low, long high) =>
        Portable.Exp(LogShare(Count((int)n, sides, high, (int)n) - Count((int)n, sides, low - 1, (int)n), n, sides));

    // The sum over j of (-1)^j C(n, j) C(m - j sides + order, order): the outcomes at m for order n - 1, and up to m
    // for order n.
    private static BigInteger Count(int n, long sides, long m, int order)
    {
        BigInteger sum = 0, ways = 1, factorial = 1;
        for (int j = 0; m >= 0 && j <= n; m -= sides, j++)
        {
            BigInteger term = ways;
            for (int i = 1; i <= order; i++)
            {
                term *= (ulong)m + (ulong)i;
            }

            (sum, ways) = (sum + term, -ways * (n - j) / (j + 1));
        }

        for (int i = 2; i <= order; i++)
        {
            factorial *= i;
        }

        return sum / factorial;
    }

    private static double LogShare(BigInteger outcomes, long n, long sides)
    {
        int dropped = (int)Math.Max(outcomes.GetBitLength() - 62, 0);
        return (DoubleDouble.Log((long)(outcomes >> dropped)) + (DoubleDouble.Ln2 * (double)dropped) - (DoubleDouble.Log(sides) * n)).Value;
    }

    private static double Invert(long n, long sides, long m)
    {
        double deficit = ((n * (sides - 1)) - (2 * m)) / 2.0, tilt = Tilt(n, sides, m, deficit);
        bool nearCentre = tilt * sides < 2;
        double top = Exponent(tilt).Real;
        double deviation = Math.Sqrt(n * (nearCentre
            ? ((double)sides * sides * Curvature(tilt * sides / 2)) - Curvature(tilt / 2)
            : InverseSinhSquared(tilt / 2) - ((double)sides * sides * InverseSinhSquared(tilt * sides / 2))) / 4);

        // The log is then so large that the correction to the saddle-point value is lost in its rounding.
        if (m > 1e9 && top < -1e9)
        {
            return top - SaddlePoint.HalfLogTwoPi - Math.Log(deviation);
        }

        // The rule with this many points adds the tilted masses at m plus multiples of the number, which are negligible.
        double points = (2 * Math.Ceiling((9 * deviation) + 20)) + 1, sum = 1, size = 1;
        for (int j = 1; 2 * j < points && size > 1e-18 && j < 2000; j++)
        {
            Complex term = Complex.Exp(Exponent(new Complex(tilt, 2 * Math.PI * j / points)) - top);
            (sum, size) = (sum + (2 * term.Real), term.Magnitude);
        }

        return top + Math.Log(sum / points);

        // log E exp(-z (sum - m)), from the middle of the range or from its edge, whichever cancels less.
        Complex Exponent(Complex z) => nearCentre
            ? (n * (LogSinhRatio(z * sides / 2) - LogSinhRatio(z / 2))) - (z * deficit)
            : (n * (LogOneLessExp(z * sides) - LogOneLessExp(z) - Math.Log(sides))) + (z * m);
    }

    // The tilt under which the mean sum is m. Any tilt gives the right answer, and this one the fewest terms.
    private static double Tilt(long n, long sides, long m, double deficit)
    {
        double low = Math.Log(1e-40), high = Math.Log(50);
        for (int i = 0; i < 52; i++)
        {
            double middle = (low + high) / 2, tilt = Math.Exp(middle);
            bool isShort = tilt * sides < 2
                ? n * ((sides * Slope(tilt * sides / 2)) - Slope(tilt / 2)) / 2 < deficit
                : n * ((1 / Portable.Expm1(tilt)) - (sides / Portable.Expm1(tilt * sides))) > m;
            (low, high) = isShort ? (middle, high) : (low, middle);
        }

        return Math.Exp(high);
    }

    private static double InverseSinhSquared(double w) => 1 / (Math.Sinh(w) * Math.Sinh(w));

    // The first two derivatives of log(sinh(w) / w).
    private static double Slope(double w) =>
        w < 0.02 ? w / 3 * (1 - (w * w / 15 * (1 - (2 * w * w / 21)))) : (1 / Math.Tanh(w)) - (1 / w);

    private static double Curvature(double w) => w < 0.02 ? (1 - (w * w / 5)) / 3 : (1 / (w * w)) - InverseSinhSquared(w);

    private static Complex LogSinhRatio(Complex w)
    {
        if (w.Magnitude > 1)
        {
            return Complex.Log(Complex.Sinh(w) / w);
        }

        Complex sum = 0;
        for (int j = LogSinhSeries.Length - 1; j > 0; j--)
        {
            sum = (sum + LogSinhSeries[j]) * w * w;
        }

        return sum;
    }

    // log(1 - exp(-z)), accurate for small and for large z.
    private static Complex LogOneLessExp(Complex z)
    {
        if (z.Real < 1)
        {
            return Complex.Log(2 * Complex.Sinh(z / 2)) - (z / 2);
        }

        Complex x = -Complex.Exp(-z);
        return new Complex(
            Portable.Log1p((x.Real * (2 + x.Real)) + (x.Imaginary * x.Imaginary)) / 2, Math.Atan2(x.Imaginary, 1 + x.Real));
    }

    // The logarithm of the series of sinh(w) / w, term by term.
    private static double[] LogSinhCoefficients(int count)
    {
        double[] sinh = new double[count], log = new double[count];
        sinh[0] = 1;
        for (int j = 1; j < count; j++)
        {
            log[j] = sinh[j] = sinh[j - 1] / (2 * j * ((2 * j) + 1));
            for (int i = 1; i < j; i++)
            {
                log[j] -= i * log[i] * sinh[j - i] / j;
            }
        }

        return log;
    }
}
