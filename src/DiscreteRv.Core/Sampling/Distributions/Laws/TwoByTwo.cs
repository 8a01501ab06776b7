namespace DiscreteRv;

/// <summary>The table of taken or left against success or failure, whose first cell is hypergeometric.</summary>
/// <remarks>Its cells are four Poisson variables, given their margins.</remarks>
internal readonly struct TwoByTwo
{
    // Up to this population, a product of two counts fits in 64 bits, and a log-factorial is good to 1e-5.
    private const long SmallPopulation = 1_000_000_000;

    // Up to this distance from the mode, multiplying the ratios of neighbours is quicker than taking logarithms.
    private const int MostMultiplied = 7;

    // A quick estimate of a ratio of masses is far nearer than this to the careful one, so both decide alike.
    private const double Doubt = 1e-4;

    private readonly long _population;

    public TwoByTwo(long population, long successes, long trials)
    {
        _population = population;
        Successes = successes;
        Trials = trials;
        (long whole, long rest) = DivideProduct(successes, trials, population);
        bool roundsUp = rest > population - rest;
        WholeMean = roundsUp ? whole + 1 : whole;
        MeanFraction = (roundsUp ? rest - population : rest) / (double)population;
        Mode = population <= SmallPopulation
            ? (successes + 1) * (trials + 1) / (population + 2)
            : (long)(((Int128)successes + 1) * ((Int128)trials + 1) / ((Int128)population + 2));
    }

    public long Successes { get; }

    public long Trials { get; }

    /// <summary>The whole number nearest to the mean.</summary>
    public long WholeMean { get; }

    /// <summary>The mean less <see cref="WholeMean"/>.</summary>
    public double MeanFraction { get; }

    public long Mode { get; }

    public double Variance =>
        (double)Successes * Trials / _population * (_population - Successes) / _population
        * (_population - Trials) / Math.Max(_population - 1, 1);

    /// <summary>The failures that are left, when k successes are taken.</summary>
    public long Neither(long k) => _population - Successes - (Trials - k);

    /// <summary>The log of the mass of k, plus a constant.</summary>
    public double LogWeight(long k)
    {
        double distance = (k - WholeMean) - MeanFraction;
        double taken = (double)Trials / _population;
        double left = (double)(_population - Trials) / _population;
        double failures = _population - Successes;
        return SaddlePoint.LogPoisson(k, Successes * taken, distance)
            + SaddlePoint.LogPoisson(Successes - k, Successes * left, -distance)
            + SaddlePoint.LogPoisson(Trials - k, failures * taken, -distance)
            + SaddlePoint.LogPoisson(Neither(k), failures * left, distance);
    }

    /// <summary>Whether u^2 is at most P(k) / P(mode).</summary>
    public bool IsSquareUnder(double u, long k)
    {
        if (Math.Abs(k - Mode) <= MostMultiplied)
        {
            double ratio = k >= Mode ? MassRatio(k, Mode) : 1 / MassRatio(Mode, k);
            if (Math.Abs((u * u) - ratio) > Doubt * ratio)
            {
                return u * u < ratio;
            }
        }
        else if (_population <= SmallPopulation)
        {
            double margin = QuickLogWeight(k) - QuickLogWeight(Mode) - (2 * Portable.Log(u));
            if (Math.Abs(margin) > Doubt)
            {
                return margin > 0;
            }
        }

        return 2 * Portable.Log(u) <= LogWeight(k) - LogWeight(Mode);
    }

    private static (long Whole, long Remainder) DivideProduct(long one, long other, long population)
    {
        if (population <= SmallPopulation)
        {
            return Math.DivRem(one * other, population);
        }

        (Int128 whole, Int128 rest) = Int128.DivRem((Int128)one * other, population);
        return ((long)whole, (long)rest);
    }

    // P(upper) / P(lower).
    private double MassRatio(long upper, long lower)
    {
        double numerator = 1;
        double denominator = 1;
        for (long k = lower; k < upper; k++)
        {
            numerator *= (double)(Successes - k) * (Trials - k);
            denominator *= (double)(k + 1) * Neither(k + 1);
        }

        return numerator / denominator;
    }

    private double QuickLogWeight(long k) =>
        -(SaddlePoint.QuickLogFactorial(k) + SaddlePoint.QuickLogFactorial(Successes - k)
            + SaddlePoint.QuickLogFactorial(Trials - k) + SaddlePoint.QuickLogFactorial(Neither(k)));
}
