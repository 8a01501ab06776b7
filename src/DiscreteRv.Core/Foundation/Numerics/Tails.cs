namespace DiscreteRv;

/// <summary>The chi-square and normal tails that tests and intervals need, from the incomplete gamma function.</summary>
internal static class Tails
{
    /// <summary>The chance that a chi-square variable is at least <paramref name="statistic"/>.</summary>
    public static double ChiSquare(double statistic, double degreesOfFreedom) =>
        UpperGamma(degreesOfFreedom / 2, statistic / 2);

    public static double NormalCdf(double z) => z < 0 ? ChiSquare(z * z, 1) / 2 : 1 - (ChiSquare(z * z, 1) / 2);

    public static double NormalQuantile(double probability)
    {
        double low = -40, high = 40;
        for (int i = 0; i < 64; i++)
        {
            double middle = (low + high) / 2;
            (low, high) = NormalCdf(middle) < probability ? (middle, high) : (low, middle);
        }

        return high;
    }

    // The power series below the mean, and Legendre's continued fraction above it, evaluated by Lentz's method.
    private static double UpperGamma(double a, double x)
    {
        if (x <= 0 || double.IsPositiveInfinity(x))
        {
            return x <= 0 ? 1 : 0;
        }

        double front = Portable.Exp(SaddlePoint.LogPoisson(a, x, a - x));
        if (x < a + 1)
        {
            double sum = 1, term = 1;
            for (double n = 1; term > 1e-17 * sum; n++)
            {
                term *= x / (a + n);
                sum += term;
            }

            return 1 - (front * sum);
        }

        double fraction = x + 1 - a, upper = fraction, lower = 0, change = 0;
        for (double n = 1; Math.Abs(change - 1) > 4e-16 && n < 1e7; n++)
        {
            double numerator = n * (a - n), denominator = x + 1 - a + (2 * n);
            lower = 1 / (denominator + (numerator * lower));
            upper = denominator + (numerator / upper);
            change = upper * lower;
            fraction *= change;
        }

        return a * front / fraction;
    }
}
