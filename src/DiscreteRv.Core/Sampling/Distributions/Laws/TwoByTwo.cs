namespace DiscreteRv;

/// <summary>The table of taken or left against success or failure, whose first cell is hypergeometric.</summary>
/// <remarks>Its cells are four Poisson variables, given their margins.</remarks>
internal readonly struct TwoByTwo
{
    // Up to this population, a product of two counts fits in 64 bits, and quick log-factorials are good enough.
    private const long SmallPopulation = QuickLog.LargestCount;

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

    /// <summary>
    /// The same with another constant, to within <see cref="QuickLog.Doubt"/>; NaN for a large population.
    /// </summary>
    public double QuickLogWeight(long k) => _population > SmallPopulation
        ? double.NaN
        : -(QuickLog.OfFactorial(k) + QuickLog.OfFactorial(Successes - k)
            + QuickLog.OfFactorial(Trials - k) + QuickLog.OfFactorial(Neither(k)));

    private static (long Whole, long Remainder) DivideProduct(long one, long other, long population)
    {
        if (population <= SmallPopulation)
        {
            return Math.DivRem(one * other, population);
        }

        (Int128 whole, Int128 rest) = Int128.DivRem((Int128)one * other, population);
        return ((long)whole, (long)rest);
    }
}
