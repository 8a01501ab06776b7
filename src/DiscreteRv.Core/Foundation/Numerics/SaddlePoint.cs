namespace DiscreteRv;

/// <summary>
/// Log-masses without cancellation, after Loader (2000), "Fast and accurate computation of binomial probabilities".
/// </summary>
/// <remarks>
/// Each takes the distance from the mean as an argument of its own, because only the caller can work it out exactly.
/// </remarks>
internal static class SaddlePoint
{
    public const double HalfLogTwoPi = 0.9189385332046728;
    private const int SeriesFrom = 16;
    private const double LargestPreciseFactorial = 4e18;

    private static readonly double[] SmallErrors =
        [0, .. Enumerable.Range(1, SeriesFrom - 1).Select(k => ShiftedStirlingError(k))];

    /// <summary>log x! less Stirling's formula for it, for x above 0.</summary>
    public static double StirlingError(double x)
    {
        if (x < SeriesFrom)
        {
            return double.IsInteger(x) ? SmallErrors[(int)x] : ShiftedStirlingError(x);
        }

        double r = 1 / x, r2 = r * r;
        return r * ((1.0 / 12) - (r2 * ((1.0 / 360) - (r2 * ((1.0 / 1260) - (r2 * ((1.0 / 1680) - (r2 * ((1.0 / 1188) - (r2 * (691.0 / 360360)))))))))));
    }

    /// <summary>log x!, for x of 0 or more.</summary>
    public static double LogFactorial(double x) =>
        x is 0 or 1 ? 0 : ((x + 0.5) * Portable.Log(x)) - x + HalfLogTwoPi + StirlingError(x);

    /// <summary>log x! with an error below 1e-12 even near 1e18, so that differences of it keep their digits.</summary>
    public static DoubleDouble PreciseLogFactorial(DoubleDouble x) =>
        x.High == 0 ? 0.0 : ((x + 0.5) * DoubleDouble.Log(x)) - x + (HalfLogTwoPi + StirlingError(x.High));

    /// <summary>log(x (x + 1) ... (x + count - 1)), as precisely, for any x above 0.</summary>
    public static DoubleDouble PreciseLogRising(DoubleDouble x, long count)
    {
        if (x.High < LargestPreciseFactorial)
        {
            DoubleDouble end = x + count;
            return PreciseLogFactorial(end) - DoubleDouble.Log(end) - (PreciseLogFactorial(x) - DoubleDouble.Log(x));
        }

        // With t = count / x, Stirling's formula leaves count (log x + t/2 - t^2/6 + t^3/12 - ...) - log(1 + t) / 2.
        DoubleDouble ratio = count / x;
        DoubleDouble series = DoubleDouble.Log(x);
        DoubleDouble power = ratio;
        for (double order = 1; Math.Abs(power.High) > 1e-33; order++)
        {
            series += power / (order * (order + 1));
            power *= -ratio;
        }

        return (series * count) - (0.5 * Portable.Log1p(ratio.Value));
    }

    /// <summary>x log(x / mean) - distance, where distance = x - mean.</summary>
    public static double Deviance(double x, double mean, double distance)
    {
        double v = distance / (x + mean);
        if (!(Math.Abs(v) < 0.34))
        {
            double ratio = x / mean;
            return x == 0
                ? mean
                : (x * (double.IsNormal(ratio) ? Portable.Log(ratio) : Portable.Log(x) - Portable.Log(mean))) - distance;
        }

        double square = v * v, series = 0, power = square;
        for (double odd = 3; power > 1e-17 * square; odd += 2, power *= square)
        {
            series += power / odd;
        }

        return v * (distance + (2 * x * series));
    }

    /// <summary>log(mean^x e^-mean / x!).</summary>
    public static double LogPoisson(double x, double mean, double distance) =>
        x == 0 ? -mean : -StirlingError(x) - Deviance(x, mean, distance) - HalfLogTwoPi - (0.5 * Portable.Log(x));

    /// <summary>The log of the binomial mass, for successes and failures above 0.</summary>
    /// <remarks>The complement is 1 - p, and the distance is successes - np.</remarks>
    public static double LogBinomial(
        double successes, double failures, double probability, double complement, double distance) =>
        LogBinomial(successes, StirlingError(successes), failures, probability, complement, distance);

    /// <summary>The same, for a caller that keeps the <see cref="StirlingError"/> of the successes.</summary>
    public static double LogBinomial(
        double successes, double successesError, double failures, double probability, double complement, double distance)
    {
        double n = successes + failures;
        return StirlingError(n) - successesError - StirlingError(failures)
            - Deviance(successes, n * probability, distance) - Deviance(failures, n * complement, -distance)
            - HalfLogTwoPi - (0.5 * Portable.Log(successes * (failures / n)));
    }

    private static double ShiftedStirlingError(double x)
    {
        double sum = 0;
        for (; x < SeriesFrom; x++)
        {
            sum += ((x + 0.5) * (x < 1 ? Portable.Log1p(x) - Portable.Log(x) : Portable.Log1p(1 / x))) - 1;
        }

        return sum + StirlingError(x);
    }
}
