namespace DiscreteRv;

/// <summary>The beta-binomial distribution: the successes in trials that share one random chance of success.</summary>
/// <remarks>
/// The mean is np and the variance np(1 - p)(1 + (n - 1)ρ). The shared chance has a beta distribution with the shapes
/// α = p(1 - ρ) / ρ and β = (1 - p)(1 - ρ) / ρ. When both are below 1, there is a peak at each end.
/// </remarks>
public sealed class BetaBinomial : DiscreteDistribution
{
    // Past these the shapes would leave the range of a double.
    private const double LeastCorrelation = 1e-300;
    private const double LeastShape = 1e-305;

    private readonly DoubleDouble _alpha;
    private readonly DoubleDouble _beta;
    private readonly DoubleDouble _mean;

    // The same law when the trials are independent, and otherwise null.
    private readonly Binomial? _independent;

    /// <summary>Makes the distribution.</summary>
    /// <param name="trials">From 0 to 1e18.</param>
    /// <param name="probability">The mean chance of a success, from 0 to 1.</param>
    /// <param name="correlation">Between any two trials: from 0, which is binomial, to 1, where all are alike.</param>
    /// <exception cref="DiscreteRvException">A parameter is out of range.</exception>
    public BetaBinomial(long trials, double probability, double correlation)
        : base(probability == 1 ? trials : 0, probability == 0 ? 0 : trials)
    {
        Check(trials, probability, correlation);
        Trials = trials;
        Probability = probability;
        Correlation = correlation;
        if (correlation < LeastCorrelation || Low == High)
        {
            _independent = new Binomial(trials, probability);
            Mode = _independent.Mode;
            return;
        }

        DoubleDouble concentration = ((DoubleDouble)1.0 - correlation) / correlation;
        _alpha = AtLeastLeastShape(concentration * probability);
        _beta = AtLeastLeastShape(concentration * ((DoubleDouble)1.0 - probability));
        _mean = (DoubleDouble)trials * probability;
        if (_alpha.Value < 1 && _beta.Value < 1)
        {
            Valley = Math.Min(TurningPoint(), trials - 1);
            Mode = probability > 0.5 ? trials : 0;
        }
        else if (_alpha.Value > 1 && _beta.Value > 1)
        {
            Mode = TurningPoint();
        }
        else
        {
            Mode = probability > 0.5 ? trials : 0;
        }
    }

    /// <summary>The number of trials.</summary>
    public long Trials { get; }

    /// <summary>The mean chance of a success.</summary>
    public double Probability { get; }

    /// <summary>The correlation between any two trials.</summary>
    public double Correlation { get; }

    /// <inheritdoc/>
    public override long Mode { get; }

    /// <inheritdoc/>
    public override double Mean => Trials * Probability;

    /// <inheritdoc/>
    public override double Variance => Mean * (1 - Probability) * (1 + ((Trials - 1) * Correlation));

    internal static LawEntry Entry { get; } = new()
    {
        Name = "beta-binomial",
        Parameters =
        [
            LawParameter.Size(Setting.Trials),
            LawParameter.Probability,
            LawParameter.Probability with { Name = Setting.Correlation },
        ],
        Example = $"{Setting.Trials} 12 {Setting.Probability} 0.3 {Setting.Correlation} 0.2",
        Create = given => new BetaBinomial(given.Trials, given.Probability, given.GivenReal(Setting.Correlation)),
        Draw = (random, given) => Draw(random, given.Trials, given.Probability, given.GivenReal(Setting.Correlation)),
        Guess = Guess,
    };

    internal override long? Valley { get; }

    internal override LawDefinition Definition => new(
        Entry,
        LawParameters.None.With(Setting.Trials, Trials).With(Setting.Probability, Probability)
            .With(Setting.Correlation, Correlation));

    // The precise weight has four terms that can be near 1e19, so the plain mass is the better one until it underflows.
    private protected override double LeastPlainLogMass => LawSums.Underflow;

    /// <summary>Draws with no set-up, for parameters that change from draw to draw.</summary>
    /// <param name="random">The stream, which moves on by one position.</param>
    /// <param name="trials">From 0 to 1e18.</param>
    /// <param name="probability">The mean chance of a success, from 0 to 1.</param>
    /// <param name="correlation">Between any two trials, from 0 to 1.</param>
    /// <returns>The number of successes.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="random"/> is null.</exception>
    /// <exception cref="DiscreteRvException">A parameter is out of range.</exception>
    public static long Draw(RandomStream random, long trials, double probability, double correlation)
    {
        ArgumentNullException.ThrowIfNull(random);
        Check(trials, probability, correlation);
        RandomStream side = random.NextSide();
        if (correlation < LeastCorrelation || probability is 0 or 1)
        {
            return Binomial.Draw(side, trials, probability);
        }

        if (correlation == 1)
        {
            return side.Chance(probability) ? trials : 0;
        }

        // The rarer outcome is drawn, because a chance near 1 has lost the digits of its complement.
        double concentration = (1 - correlation) / correlation;
        double odds = side.GammaRatio(concentration * probability, concentration * (1 - probability));
        return odds <= 1
            ? Binomial.Draw(side, trials, odds / (1 + odds))
            : trials - Binomial.Draw(side, trials, 1 / (1 + odds));
    }

    // By Bayes' rule the mass is a binomial mass times the prior density over the posterior one, at any chance x.
    // At the posterior mean all three are saddle-point forms with the same distance, and nothing cancels.
    internal override double LogMass(long k)
    {
        if (_independent is not null)
        {
            return _independent.LogMass(k);
        }

        if (Correlation == 1)
        {
            return LogMassWhenAllAlike(k);
        }

        double alpha = _alpha.Value;
        double beta = _beta.Value;
        double alphaAfter = alpha + k;
        double betaAfter = beta + (Trials - k);
        double priorShare = (alpha + beta) / (alphaAfter + betaAfter);
        double trialsShare = Trials / (alphaAfter + betaAfter);
        double distance = ((DoubleDouble)k - _mean).Value * priorShare;

        double binomial = LogSplit(k, Trials - k, alphaAfter * trialsShare, betaAfter * trialsShare, distance);
        double prior = LogSplit(alpha, beta, alphaAfter * priorShare, betaAfter * priorShare, -distance);
        double posterior = LogSplit(alphaAfter, betaAfter, alphaAfter, betaAfter, 0);
        double densityFactors = Portable.Log(alpha / alphaAfter / priorShare) + Portable.Log(beta / betaAfter);
        if (!double.IsFinite(densityFactors) || Math.Min(alpha, beta) < 1e-280)
        {
            densityFactors = Portable.Log(alpha) - Portable.Log(alphaAfter) - Portable.Log(priorShare)
                + Portable.Log(beta) - Portable.Log(betaAfter);
        }

        return binomial + (prior - posterior) + densityFactors;
    }

    internal override DoubleDouble PreciseLogWeight(long k)
    {
        if (_independent is not null)
        {
            return _independent.PreciseLogWeight(k);
        }

        return Correlation == 1
            ? LogMassWhenAllAlike(k)
            : SaddlePoint.PreciseLogRising(_alpha, k) - SaddlePoint.PreciseLogFactorial(k)
                + SaddlePoint.PreciseLogRising(_beta, Trials - k) - SaddlePoint.PreciseLogFactorial(Trials - k);
    }

    internal override (long? Min, long? Max) Narrow(long? min, long? max)
    {
        (long? least, long? most) = base.Narrow(min, max);
        return Correlation == 1 && least > 0 && most < Trials ? throw NothingPossible() : (least, most);
    }

    private static void Check(long trials, double probability, double correlation)
    {
        Parameter.Size(Setting.Trials, trials);
        Parameter.Probability(Setting.Probability, probability);
        Parameter.Probability(Setting.Correlation, correlation);
    }

    private static DoubleDouble AtLeastLeastShape(DoubleDouble shape) => shape.High < LeastShape ? LeastShape : shape;

    // The log of the binomial mass of two counts, which need not be whole, given their means.
    private static double LogSplit(double first, double second, double firstMean, double secondMean, double distance) =>
        SaddlePoint.LogPoisson(first, Math.Max(firstMean, double.Epsilon), distance)
        + SaddlePoint.LogPoisson(second, Math.Max(secondMean, double.Epsilon), -distance)
        - SaddlePoint.LogPoisson(first + second, first + second, 0);

    // The method of moments, kept clear of the ends of the range so that a search can move either way.
    private static double Guess(Setting name, LawParameters given, SampleSummary data)
    {
        if (name != Setting.Correlation)
        {
            return Binomial.Entry.Guess(name, given, data);
        }

        double binomialVariance = given.Trials * given.Probability * (1 - given.Probability);
        double correlation = ((data.Variance / binomialVariance) - 1) / (given.Trials - 1);
        double least = 0.01 / Math.Max(given.Trials, 1);
        return double.IsFinite(correlation) ? Math.Clamp(correlation, least, 0.99) : least;
    }

    private double LogMassWhenAllAlike(long k)
    {
        if (k == 0)
        {
            return Portable.Log1p(-Probability);
        }

        return k == Trials ? Portable.Log(Probability) : double.NegativeInfinity;
    }

    // P(k + 1) - P(k) has the sign of (n - k)(α - 1) - (k + 1)(β - 1), which changes only here.
    private long TurningPoint()
    {
        DoubleDouble share = (_alpha - 1.0) / ((_alpha - 1.0) + (_beta - 1.0));
        return Math.Clamp((share * (Trials + 1)).Split().Whole, 0, Trials);
    }
}
