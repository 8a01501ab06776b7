namespace DiscreteRv;

/// <summary>
/// Fits both parameters of a negative binomial distribution from the slope of its likelihood, which needs no
/// probabilities.
/// </summary>
/// <remarks>
/// With the mean m fitted, the slope in the successes r is the mean of psi(r + k) - psi(r), less log(1 + m / r), where
/// psi is the digamma function. It crosses 0 once if the variance is above the mean, and otherwise the limit is Poisson's.
/// </remarks>
internal sealed class NegativeBinomialFit(LawCells cells) : IApproximateFit
{
    // The root is sought within a factor of e^4 of the estimate from the moments, to a millionth of itself.
    private const long StepsInE = 1 << 20;
    private const long FarthestStep = 4 * StepsInE;

    // With so many successes to each unit of the mean, the distribution is Poisson's to seven digits.
    private const double NearlyPoisson = 1e7;

    // Up to this many terms, adding them is quicker than the series of the digamma function, and from there it is accurate.
    private const int FewTerms = 12;

    // A wider cell is summed by the distribution itself.
    private const int WidestRun = 2000;

    public static IApproximateFit? For(LawFit fit, LawCells cells)
    {
        bool fitsBoth = fit.Model.Entry == NegativeBinomial.Entry && fit.Model.Free.Length == 2;
        return fitsBoth && fit.IsPlain ? new NegativeBinomialFit(cells) : null;
    }

    public double[]? Expect(IntegerSample replicate)
    {
        SampleSummary summary = replicate.Summarize();
        if (replicate.IsGrouped || summary.Mean is 0 or > NearlyPoisson)
        {
            return null;
        }

        return BestSuccesses(replicate, summary) is double successes
            ? Expect(new NegativeBinomial(successes, successes / (successes + summary.Mean)), replicate.Total)
            : null;
    }

    private static double? BestSuccesses(IntegerSample replicate, SampleSummary summary)
    {
        double mean = summary.Mean;
        double excess = summary.Variance - mean;
        if (excess <= mean / NearlyPoisson)
        {
            return NearlyPoisson * mean;
        }

        double fromMoments = mean * mean / excess;
        long root = Search.First(-FarthestStep, FarthestStep, step => Slope(replicate, mean, At(step)) < 0);
        return Math.Abs(root) < FarthestStep ? At(root) : null;

        double At(long step) => fromMoments * Portable.Exp((double)step / StepsInE);
    }

    private static double Slope(IntegerSample replicate, double mean, double successes)
    {
        double sum = 0;
        double rise = 0;
        long reached = 0;
        foreach (Band band in replicate.Bands)
        {
            rise += DigammaRise(successes + reached, band.Low - reached);
            reached = band.Low;
            sum += band.Count * rise;
        }

        return (sum / replicate.Total) - Portable.Log1p(mean / successes);
    }

    /// <summary>psi(x + terms) - psi(x), which is 1/x + 1/(x + 1) + ... for so many terms.</summary>
    private static double DigammaRise(double x, long terms)
    {
        double sum = 0;
        long added = Math.Min(terms, FewTerms);
        for (long i = 0; i < added; i++)
        {
            sum += 1 / (x + i);
        }

        return added == terms
            ? sum
            : sum + Portable.Log1p((terms - added) / (x + added)) + Rest(x + terms) - Rest(x + added);

        // psi(y) - log(y), by its asymptotic series.
        static double Rest(double y) => (-1 / (2 * y)) - (1 / (12 * y * y)) + (1 / (120 * y * y * y * y));
    }

    private static double Mass(NegativeBinomial law, long low, long high)
    {
        if (low == 0 || high - low > WidestRun)
        {
            return law.Within(low, high);
        }

        double failure = 1 - law.Probability;
        double term = law.Pmf(low);
        double sum = term;
        for (long k = low; k < high; k++)
        {
            term *= failure * (k + law.Successes) / (k + 1);
            sum += term;
        }

        return sum;
    }

    // The last cell takes what the others leave, unless that is so little that rounding would show.
    private double[] Expect(NegativeBinomial law, long total)
    {
        const double LeastRest = 1e-7;
        double[] expected = new double[cells.Count];
        double rest = 1;
        long start = 0;
        for (int cell = 0; cell < expected.Length - 1; cell++)
        {
            double mass = Mass(law, start, cells.Ends[cell]);
            expected[cell] = total * mass;
            rest -= mass;
            start = cells.Ends[cell] + 1;
        }

        expected[^1] = total * (rest > LeastRest ? rest : Band.Mass(law, start, law.High));
        return expected;
    }
}
