namespace DiscreteRv;

/// <summary>The negative binomial distribution: the failures before some number of successes.</summary>
/// <remarks>The mean is r(1 - p) / p. <see cref="FromMean"/> makes it from the mean, as models of counts do.</remarks>
public sealed class NegativeBinomial : DiscreteDistribution
{
    private const string SuccessesRange = "above 0 and at most 1e18";
    private const string MeanRange = "from 0 to 1e18";

    private static readonly LawParameter SuccessesParameter =
        new(Setting.Successes, ParameterKind.Positive, SuccessesRange);

    // Both chances are kept, because with many successes and a small mean the chance of one rounds to 1.
    private readonly DoubleDouble _success;
    private readonly DoubleDouble _failure;
    private readonly double _logSuccess;
    private readonly bool _isByMean;
    private double _successesError = double.NaN;

    /// <summary>Makes the distribution.</summary>
    /// <param name="successes">Any number above 0, up to 1e18.</param>
    /// <param name="probability">The chance of a success, above 0 and at most 1. The mean may be at most 1e18.</param>
    /// <exception cref="DiscreteRvException">A parameter is out of range.</exception>
    public NegativeBinomial(double successes, double probability)
        : base(0, probability == 1 ? 0 : null)
    {
        Mean = MeanOf(successes, probability);
        Successes = successes;
        _success = probability;
        _failure = (DoubleDouble)1.0 - probability;
        _logSuccess = Portable.Log(probability);
        Mode = FindMode();
    }

    private NegativeBinomial(double successes, double mean, DoubleDouble total)
        : base(0, mean / total.High == 0 ? 0 : null)
    {
        Mean = Max is null ? mean : 0;
        Successes = successes;
        _success = successes / total;
        _failure = mean / total;
        _logSuccess = -Portable.Log1p(mean / successes);
        _isByMean = true;
        Mode = FindMode();
    }

    /// <summary>The number of successes.</summary>
    public double Successes { get; }

    /// <summary>The chance of a success.</summary>
    public double Probability => _success.High;

    /// <inheritdoc/>
    public override long Mode { get; }

    /// <inheritdoc/>
    public override double Mean { get; }

    /// <inheritdoc/>
    public override double Variance => Mean / Probability;

    internal static LawEntry Entry { get; } = new()
    {
        Name = "negative-binomial",
        Parameters = [SuccessesParameter, LawParameter.Probability with { Range = "above 0 and at most 1" }],
        Example = $"{Setting.Successes} 3 {Setting.Probability} 0.5",
        Create = given => new NegativeBinomial(SuccessesOf(given), given.Probability),
        Draw = (random, given) => Draw(random, SuccessesOf(given), given.Probability),
        Guess = Guess,
        ExactGuess = Setting.Probability,
        ByMean = new()
        {
            Name = "negative-binomial",
            Parameters = [SuccessesParameter, new(Setting.Mean, ParameterKind.Positive, MeanRange)],
            Example = $"{Setting.Mean} 4 {Setting.Successes} 1.5",
            Create = given => FromMean(given.Mean, SuccessesOf(given)),
            Draw = (random, given) => DrawFromMean(random, given.Mean, SuccessesOf(given)),
            Guess = Guess,
            ExactGuess = Setting.Mean,
        },
    };

    internal override LawDefinition Definition
    {
        get
        {
            LawParameters given = LawParameters.None.With(Setting.Successes, Successes);
            return new(
                Entry, _isByMean ? given.With(Setting.Mean, Mean) : given.With(Setting.Probability, Probability));
        }
    }

    // The plain mass is the better one until it underflows. The form by probability keeps the bits that it was released
    // with.
    private protected override double LeastPlainLogMass => _isByMean ? LawSums.Underflow : base.LeastPlainLogMass;

    // For a few successes that are no whole number it takes most of the time of a mass, so it is kept once needed.
    private double SuccessesError =>
        double.IsNaN(_successesError) ? _successesError = SaddlePoint.StirlingError(Successes) : _successesError;

    /// <summary>
    /// Makes the distribution from R's <c>mu</c> and <c>size</c>. The variance is mean + mean^2 / successes.
    /// </summary>
    /// <param name="mean">From 0 to 1e18.</param>
    /// <param name="successes">Any number above 0, up to 1e18. The fewer, the wider the spread.</param>
    /// <returns>The distribution.</returns>
    /// <exception cref="DiscreteRvException">A parameter is out of range.</exception>
    public static NegativeBinomial FromMean(double mean, double successes)
    {
        CheckByMean(mean, successes);
        return new NegativeBinomial(successes, mean, (DoubleDouble)successes + mean);
    }

    /// <summary>Draws with no set-up, for parameters that change from draw to draw.</summary>
    /// <param name="random">The stream, which moves on by one position.</param>
    /// <param name="successes">Any number above 0, up to 1e18.</param>
    /// <param name="probability">The chance of a success, above 0 and at most 1. The mean may be at most 1e18.</param>
    /// <returns>The number of failures.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="random"/> is null.</exception>
    /// <exception cref="DiscreteRvException">A parameter is out of range, or the value is past 2^63-1.</exception>
    public static long Draw(RandomStream random, double successes, double probability)
    {
        ArgumentNullException.ThrowIfNull(random);
        return DrawMixed(random.NextSide(), MeanOf(successes, probability), successes);
    }

    /// <summary>Draws with no set-up from the distribution that <see cref="FromMean"/> makes.</summary>
    /// <param name="random">The stream, which moves on by one position.</param>
    /// <param name="mean">From 0 to 1e18.</param>
    /// <param name="successes">Any number above 0, up to 1e18.</param>
    /// <returns>The number of failures.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="random"/> is null.</exception>
    /// <exception cref="DiscreteRvException">A parameter is out of range, or the value is past 2^63-1.</exception>
    public static long DrawFromMean(RandomStream random, double mean, double successes)
    {
        ArgumentNullException.ThrowIfNull(random);
        CheckByMean(mean, successes);
        return DrawMixed(random.NextSide(), mean, successes);
    }

    internal override double LogMass(long k)
    {
        if (k == 0)
        {
            return Successes * _logSuccess;
        }

        double distance = ((_failure * Successes) - ((DoubleDouble)k * _success)).Value;
        return Portable.Log(Successes) - Portable.Log(k + Successes)
            + SaddlePoint.LogBinomial(Successes, SuccessesError, k, Probability, _failure.High, distance);
    }

    internal override DoubleDouble PreciseLogWeight(long k) =>
        SaddlePoint.PreciseLogFactorial((DoubleDouble)k + Successes) - Portable.Log(k + Successes)
        - SaddlePoint.PreciseLogFactorial(k) + (DoubleDouble.Log(_failure) * k);

    // So far out the law is a gamma law. With many successes and a mean of at most 1e18, it has nothing there.
    internal override double LogFarMass(double logX, int power)
    {
        if (Successes > 1e6)
        {
            return double.NegativeInfinity;
        }

        double logRate = Portable.Log(-Portable.Log1p(-Probability));
        return ((Successes + power) * logX) + (Successes * _logSuccess) - SaddlePoint.LogFactorial(Successes)
            + Portable.Log(Successes) - Portable.Exp(logX + logRate);
    }

    private static double SuccessesOf(LawParameters given) => given.GivenReal(Setting.Successes);

    private static void CheckSuccesses(double successes) =>
        Parameter.Check(Setting.Successes, successes, successes is > 0 and <= Limits.LawSize, SuccessesRange);

    private static double MeanOf(double successes, double probability)
    {
        CheckSuccesses(successes);
        Parameter.PositiveProbability(probability);
        double mean = successes * (1 - probability) / probability;
        return mean <= Limits.LawSize ? mean : throw MeanTooLarge(mean);
    }

    private static DiscreteRvException MeanTooLarge(double mean) => new(
        ErrorKind.LimitExceeded,
        $"the mean would be {Show.Rounded(mean)}, and the limit is 1e18; "
        + $"raise {Setting.Probability} or lower {Setting.Successes}");

    private static void CheckByMean(double mean, double successes)
    {
        Parameter.Check(Setting.Mean, mean, mean is >= 0 and <= Limits.LawSize, MeanRange);
        CheckSuccesses(successes);
        Parameter.Check(Setting.Successes, successes, mean / successes <= 1e300, "at least 1e-300 of the mean");
    }

    // The method of moments, with a little spread allowed for even when the data has less than a Poisson law's.
    private static double Guess(Setting name, LawParameters given, SampleSummary data)
    {
        if (name == Setting.Successes)
        {
            double excessVariance = Math.Max(data.Variance - data.Mean, (data.Mean / 100) + 1e-9);
            return Math.Max(data.Mean * data.Mean / excessVariance, 1e-3);
        }

        return name == Setting.Mean ? data.Mean : SuccessesOf(given) / (SuccessesOf(given) + data.Mean);
    }

    // A Poisson variable whose mean is a gamma variable. A mean past the Poisson law's limit is drawn in parts.
    private static long DrawMixed(RandomStream side, double mean, double successes)
    {
        double rate = mean == 0 ? 0 : side.Gamma(successes) / successes * mean;
        if (rate <= Limits.LawSize)
        {
            return Poisson.Draw(side, rate);
        }

        const int Parts = 10;
        if (rate / Parts > Limits.LawSize)
        {
            throw Overflow();
        }

        ulong sum = 0;
        for (int part = 0; part < Parts; part++)
        {
            sum += (ulong)Poisson.Draw(side, rate / Parts);
        }

        return sum <= long.MaxValue ? (long)sum : throw Overflow();
    }

    private long FindMode() =>
        Successes <= 1 ? 0 : (((DoubleDouble)Successes - 1.0) * _failure / _success).Split().Whole;
}
