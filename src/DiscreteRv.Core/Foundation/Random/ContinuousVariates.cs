namespace DiscreteRv;

/// <summary>The continuous variates from which some discrete ones are mixed. They are for side streams only.</summary>
internal static class ContinuousVariates
{
    // The width of the rectangle around the normal law's region of acceptance: sqrt(8/e), rounded up.
    private const double RatioWidth = 1.7156;

    // Lines that touch -4 log u from below and from above: 4 e^(1/4) rounded up, and 4 e^(-1.35) rounded up.
    private const double InnerSlope = 5.1362;
    private const double OuterSlope = 1.037;

    // Marsaglia and Tsang's squeeze is 1 - 0.0331 x^4.
    private const double GammaSqueeze = 0.0331;

    /// <summary>An exponential variate with the mean 1, which has all its digits both near 0 and far out.</summary>
    public static double Exponential(this RandomStream side)
    {
        double unit = side.FineUnit();
        return unit < 0.5 ? -Portable.Log1p(-unit) : Portable.Ln2 - Portable.Log(side.FineUnit());
    }

    /// <summary>A standard normal variate, by Kinderman and Monahan's (1977) ratio of uniforms.</summary>
    public static double Normal(this RandomStream side)
    {
        for (int round = 0; round < Variates.MostRounds; round++)
        {
            double u = side.FineUnit();
            double x = RatioWidth * (side.NextDouble() - 0.5) / u;
            double square = x * x;
            if (square <= 5 - (InnerSlope * u))
            {
                return x;
            }

            if ((square - 1.4) * u < OuterSlope && square <= -4 * Portable.Log(u))
            {
                return x;
            }
        }

        return 0;
    }

    /// <summary>A gamma variate with the scale 1.</summary>
    public static double Gamma(this RandomStream side, double shape)
    {
        (double value, double logFactor) = GammaInParts(side, shape);
        return logFactor == 0 ? value : value * Portable.Exp(logFactor);
    }

    /// <summary>The ratio of two gamma variates, which is the odds of a beta variate. It holds where both underflow.</summary>
    public static double GammaRatio(this RandomStream side, double upperShape, double lowerShape)
    {
        (double upper, double upperLogFactor) = GammaInParts(side, upperShape);
        (double lower, double lowerLogFactor) = GammaInParts(side, lowerShape);
        return upper / lower * Portable.Exp(upperLogFactor - lowerLogFactor);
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
