namespace DiscreteRv;

/// <summary>The continuous variates from which some discrete ones are mixed. They are for side streams only.</summary>
internal static class ContinuousVariates
{
    // Nearer to 1 than this, a uniform number is drawn again as its distance from 1.
    private const double NearOne = 1.0 / 1024;

    // Marsaglia and Tsang's squeeze is 1 - 0.0331 x^4.
    private const double GammaSqueeze = 0.0331;

    /// <summary>An exponential variate with the mean 1, which has all its digits both near 0 and far out.</summary>
    public static double Exponential(this RandomStream side)
    {
        double unit = side.FineUnit();
        return unit < 1 - NearOne ? -Portable.Log(unit) : -Portable.Log1p(-NearOne * side.FineUnit());
    }

    /// <summary>A gamma variate with the scale 1.</summary>
    public static double Gamma(this RandomStream side, double shape)
    {
        (double value, double logFactor) = GammaInParts(side, shape);
        return logFactor == 0 ? value : value * Portable.Exp(logFactor);
    }

    /// <summary>
    /// The ratio of two gamma variates, which is the odds of a beta variate. It holds where both underflow.
    /// </summary>
    public static double GammaRatio(this RandomStream side, double upperShape, double lowerShape)
    {
        (double upper, double upperLogFactor) = GammaInParts(side, upperShape);
        (double lower, double lowerLogFactor) = GammaInParts(side, lowerShape);
        double logFactor = upperLogFactor - lowerLogFactor;
        return logFactor == 0 ? upper / lower : upper / lower * Portable.Exp(logFactor);
    }

    // Below the shape 1, the variate is one of the next shape times U^(1/shape).
    private static (double Value, double LogFactor) GammaInParts(RandomStream side, double shape) =>
        shape >= 1 ? (GammaFromOne(side, shape), 0) : (GammaFromOne(side, shape + 1), -side.Exponential() / shape);

    // Marsaglia and Tsang (2000). The test uses the deviance, which keeps its digits for any shape.
    private static double GammaFromOne(RandomStream side, double shape)
    {
        double centre = shape - (1.0 / 3);
        double scale = 1 / Math.Sqrt(9 * centre);
        for (int round = 0; round < Variates.MostRounds; round++)
        {
            double x = side.Normal();
            double step = scale * x;
            if (step <= -1)
            {
                continue;
            }

            double value = centre * (1 + step) * (1 + step) * (1 + step);
            double u = side.FineUnit();
            if (u < 1 - (GammaSqueeze * x * x * x * x))
            {
                return value;
            }

            double excess = centre * step * (3 + (step * (3 + step)));
            if (Portable.Log(u) < (0.5 * x * x) - SaddlePoint.Deviance(centre, value, -excess))
            {
                return value;
            }
        }

        return centre;
    }
}
