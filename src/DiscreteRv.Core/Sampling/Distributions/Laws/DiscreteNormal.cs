namespace DiscreteRv;

/// <summary>
/// The discrete normal distribution: on all integers, P(k) is in proportion to exp(-(k - mean)^2 / (2 sigma^2)).
/// </summary>
/// <remarks>For sigma below about 1, the law's own mean and variance differ from these parameters.</remarks>
public sealed class DiscreteNormal : DiscreteDistribution
{
    // From here on, the sum over the integers equals the integral to 33 digits, by Poisson's summation formula.
    private const double SmoothSigma = 2;

    private const string MeanRange = "from -1e18 to 1e18";
    private const string SigmaRange = "above 0 and at most 1e17";

    private double _logTotal = double.NaN;

    /// <summary>Makes the distribution.</summary>
    /// <param name="mean">The centre, from -1e18 to 1e18.</param>
    /// <param name="sigma">The spread, above 0 and at most 1e17.</param>
    /// <exception cref="DiscreteRvException">A parameter is out of range.</exception>
    public DiscreteNormal(double mean, double sigma)
        : base(null, null)
    {
        Check(mean, sigma);
        Centre = mean;
        Sigma = sigma;
        Mode = (long)Math.Round(mean);
    }

    /// <summary>The parameter <c>mean</c>. For a small sigma it differs from <see cref="Mean"/>.</summary>
    public double Centre { get; }

    /// <summary>The spread.</summary>
    public double Sigma { get; }

    /// <inheritdoc/>
    public override long Mode { get; }

    /// <inheritdoc/>
    public override double Mean => Sigma < SmoothSigma ? base.Mean : Centre;

    /// <inheritdoc/>
    public override double Variance => Sigma < SmoothSigma ? base.Variance : Sigma * Sigma;

    internal static LawEntry Entry { get; } = new()
    {
        Name = "normal",
        Parameters =
        [
            new(Setting.Mean, ParameterKind.Real, MeanRange),
            new(Setting.Sigma, ParameterKind.Positive, SigmaRange),
        ],
        Example = $"{Setting.Mean} 100 {Setting.Sigma} 15",
        Create = given => new DiscreteNormal(given.Mean, given.GivenReal(Setting.Sigma)),
        Draw = (random, given) => Draw(random, given.Mean, given.GivenReal(Setting.Sigma)),
        Guess = (name, _, data) => name == Setting.Mean ? data.Mean : Math.Max(Math.Sqrt(data.Variance), 0.1),
    };

    internal override LawDefinition Definition =>
        new(Entry, LawParameters.None.With(Setting.Mean, Centre).With(Setting.Sigma, Sigma));

    private double ModeLessCentre => Math.Round(Centre) - Centre;

    // It is summed when first needed, which a single draw never does.
    private double LogTotal
    {
        get
        {
            if (double.IsNaN(_logTotal))
            {
                double logPeak = 0.5 * ModeLessCentre * ModeLessCentre / (Sigma * Sigma);
                _logTotal = Sigma < SmoothSigma
                    ? LawSums.LogTotal(this)
                    : SaddlePoint.HalfLogTwoPi + Portable.Log(Sigma) + logPeak;
            }

            return _logTotal;
        }
    }

    /// <summary>Draws with no set-up, for parameters that change from draw to draw.</summary>
    /// <param name="random">The stream, which moves on by one position.</param>
    /// <param name="mean">The centre, from -1e18 to 1e18.</param>
    /// <param name="sigma">The spread, above 0 and at most 1e17.</param>
    /// <returns>The value.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="random"/> is null.</exception>
    /// <exception cref="DiscreteRvException">A parameter is out of range.</exception>
    public static long Draw(RandomStream random, double mean, double sigma)
    {
        ArgumentNullException.ThrowIfNull(random);
        Check(mean, sigma);
        RandomStream side = random.NextSide();

        // One slope starts at the integer nearest the centre, and the other at the integer on its other side.
        double nearest = Math.Round(mean);
        double nearGap = Math.Abs(nearest - mean);
        int outward = nearest >= mean ? 1 : -1;
        double farHeight = Portable.Exp(-(0.5 - nearGap) / sigma / sigma);

        // Rejection from a geometric law on each slope, as in Canonne, Kamath and Steinke (2020).
        for (int round = 0; round < Variates.MostRounds; round++)
        {
            bool isFar = side.FineUnit() * (1 + farHeight) < farHeight;
            double gap = isFar ? 1 - nearGap : nearGap;
            long steps = Geometric.DrawFailures(side, 1 / sigma);
            double sigmas = steps / sigma;
            double logChance = (-0.5 * (sigmas - 1) * (sigmas - 1)) - (gap * sigmas / sigma);
            double u = side.FineUnit();
            if (u <= 1 + logChance || Portable.Log(u) <= logChance)
            {
                return (long)nearest + (outward * (isFar ? -1 - steps : steps));
            }
        }

        return (long)nearest;
    }

    internal override double LogMass(long k) => LogRatio(k, Mode) - LogTotal;

    internal override Func<long, double> LogRatioTo(long anchor) => k => LogRatio(k, anchor);

    private static void Check(double mean, double sigma)
    {
        Parameter.Check(Setting.Mean, mean, Math.Abs(mean) <= Limits.LawSize, MeanRange);
        Parameter.Check(Setting.Sigma, sigma, sigma is > 0 and <= 1e17, SigmaRange);
    }

    // The difference of two squares, as a product, so that it holds in any tail.
    private double LogRatio(long k, long anchor)
    {
        double gap = LawSums.Distance(k, anchor);
        double reach = LawSums.Distance(k, Mode) + LawSums.Distance(anchor, Mode) + (2 * ModeLessCentre);
        return gap == 0 || reach == 0 ? 0 : -0.5 * (gap / Sigma) * (reach / Sigma);
    }
}
