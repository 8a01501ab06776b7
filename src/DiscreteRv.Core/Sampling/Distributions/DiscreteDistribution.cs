namespace DiscreteRv;

/// <summary>
/// A distribution on the integers: draws, probabilities and moments. Immutable, and safe to share among threads.
/// </summary>
/// <remarks>
/// A law with one peak, or with one at each end, need only give its support, its mode and its log-mass.
/// <see cref="LawSums"/> derives its tails and moments from those, and <see cref="LawSampler"/> builds its sampler at
/// the first draw.
/// </remarks>
public abstract class DiscreteDistribution : DiscreteSampler
{
    // Rounding must not push a quantile past a step that the probability sits on exactly.
    private const double QuantileFuzz = 1e-14;

    // The same for a probability near 1, where a double's steps are 1.1e-16 apart.
    private const double QuantileFuzzNearOne = 5e-17;

    private DiscreteSampler? _sampler;
    private double _overflowMass = double.NaN;

    private protected DiscreteDistribution(long? min, long? max) => (Min, Max) = (min, max);

    /// <summary>The least value, or null if there is none.</summary>
    public long? Min { get; }

    /// <summary>The greatest value, or null if there is none.</summary>
    public long? Max { get; }

    /// <summary>A most likely value.</summary>
    public abstract long Mode { get; }

    /// <summary>The mean, which may be infinite.</summary>
    public virtual double Mean => TailIndex > 1 ? Mode + LawSums.Moment(this, 1, 0) : double.PositiveInfinity;

    /// <summary>The variance, which may be infinite.</summary>
    public virtual double Variance =>
        TailIndex > 2 ? LawSums.Moment(this, 2, LawSums.Moment(this, 1, 0)) : double.PositiveInfinity;

    /// <summary>The entropy in bits.</summary>
    public virtual double Entropy => LawSums.Entropy(this) / Portable.Ln2;

    /// <summary>The least value that fits in 64 bits.</summary>
    internal long Low => Min ?? long.MinValue;

    /// <summary>The greatest value that fits in 64 bits.</summary>
    internal long High => Max ?? long.MaxValue;

    /// <summary>Moments of this order and above are infinite.</summary>
    internal virtual double TailIndex => double.PositiveInfinity;

    /// <summary>P(X &gt; 2^63-1).</summary>
    internal virtual double OverflowMass =>
        double.IsNaN(_overflowMass) ? _overflowMass = Math.Min(LawSums.Far(this, 0), 1) : _overflowMass;

    /// <summary>For a law with a peak at each end, the last value of the falling slope. Otherwise null.</summary>
    internal virtual long? Valley => null;

    /// <summary>For a law of the catalogue, its entry and its parameters. Otherwise null.</summary>
    internal virtual LawDefinition? Definition => null;

    /// <summary>The steps from which <see cref="LawState"/> makes the law again, or null if it cannot.</summary>
    internal virtual string? Recipe => Definition is LawDefinition named ? LawState.Named(named.Entry, named.Given) : null;

    internal DiscreteSampler Sampler => _sampler ??= BuildSampler();

    /// <summary>Below this log-mass, ratios of masses come from <see cref="PreciseLogWeight"/>.</summary>
    private protected virtual double LeastPlainLogMass => -200;

    /// <inheritdoc/>
    public sealed override long Sample(RandomStream random)
    {
        ArgumentNullException.ThrowIfNull(random);
        return Sampler.Sample(random);
    }

    /// <inheritdoc/>
    public sealed override void Fill(RandomStream random, Span<long> draws)
    {
        ArgumentNullException.ThrowIfNull(random);
        Sampler.Fill(random, draws);
    }

    /// <summary>P(X = value).</summary>
    /// <param name="value">Any integer.</param>
    /// <returns>The probability.</returns>
    public virtual double Pmf(long value) => Portable.Exp(LogPmf(value));

    /// <summary>The natural logarithm of P(X = value), which holds where the probability itself underflows.</summary>
    /// <param name="value">Any integer.</param>
    /// <returns>The logarithm.</returns>
    public double LogPmf(long value)
    {
        if (value < Low || value > High)
        {
            return double.NegativeInfinity;
        }

        return Low == High ? 0 : Math.Min(LogMass(value), 0);
    }

    /// <summary>P(X &lt;= value).</summary>
    /// <param name="value">Any integer.</param>
    /// <returns>The probability.</returns>
    public double Cdf(long value)
    {
        // The smaller side is summed, because it has the more digits.
        double above = value > Low && value >= Mode ? Above(value) : 1;
        return above < 0.5 ? 1 - above : Within(Low, value);
    }

    /// <summary>P(X &gt; value), with full relative accuracy far into the tail.</summary>
    /// <param name="value">Any integer.</param>
    /// <returns>The probability.</returns>
    public double Sf(long value)
    {
        double upTo = value < Mode ? Within(Low, value) : 1;
        return upTo < 0.5 ? 1 - upTo : Above(value);
    }

    /// <summary>The least value whose <see cref="Cdf"/> reaches a probability.</summary>
    /// <param name="probability">From 0 to 1.</param>
    /// <returns>The value.</returns>
    /// <exception cref="DiscreteRvException">The probability is out of range, or the value is past 2^63-1.</exception>
    public long Quantile(double probability)
    {
        Parameter.Probability(Setting.Probability, probability);
        if (probability is 0 or 1)
        {
            return (probability == 0 ? Min : Max) ?? throw Overflow();
        }

        // A probability that Cdf gave leads back to its value. Any other may have been rounded up from a step.
        long nearly = Search.FirstNear(Mode, Low, High, NearlyReaches);
        long exactly = Search.FirstNear(nearly, Low, High, k => Cdf(k) >= probability);
        if (Cdf(exactly) == probability)
        {
            return exactly;
        }

        return nearly == Max || NearlyReaches(nearly) ? nearly : throw Overflow();

        bool NearlyReaches(long k) => probability <= 0.5
            ? Cdf(k) >= probability * (1 - QuantileFuzz)
            : Sf(k) <= ((1 - probability) * (1 + QuantileFuzz)) + QuantileFuzzNearOne;
    }

    /// <summary>This distribution, given that the value is in a range.</summary>
    /// <param name="min">The least value allowed, or null.</param>
    /// <param name="max">The greatest value allowed, or null.</param>
    /// <returns>The conditional distribution.</returns>
    /// <exception cref="DiscreteRvException">
    /// No value in the range is possible, or it is open and starts past 4e18.
    /// </exception>
    public DiscreteDistribution Between(long? min, long? max)
    {
        (min, max) = Narrow(min, max);
        return (min, max) == (Min, Max) ? this : Restrict(min, max);
    }

    /// <summary>The name and the parameters, with any range and zero inflation.</summary>
    /// <returns>One line, such as <c>poisson(mean=4,min=1)</c>. A mass function is named <c>custom</c>.</returns>
    public sealed override string ToString() => LawText.Of(this);

    /// <summary>
    /// The part of a range that is inside the support. Refuses a range that the law cannot be conditioned on.
    /// </summary>
    internal virtual (long? Min, long? Max) Narrow(long? min, long? max)
    {
        Parameter.Order(min, max);
        if (min > Max || max < Min)
        {
            string from = Min is null ? "-inf" : Show.Number(Low);
            string to = Max is null ? "inf" : Show.Number(High);
            throw Refusal.OfOption($"{Setting.Min} and {Setting.Max} leave no value: the law runs from {from} to {to}");
        }

        long? least = min is null || min < Min ? Min : min;
        long? most = max is null || max > Max ? Max : max;

        // The light tails are not followed past 64 bits, which is sound only when they start well inside.
        const long FarthestStart = 4 * Limits.LawSize;
        bool startsTooFar = (most is null && least > FarthestStart) || (least is null && most < -FarthestStart);
        if (startsTooFar && (least, most) != (Min, Max))
        {
            throw new DiscreteRvException(
                ErrorKind.LimitExceeded,
                $"an open tail must start within 4e18 of 0; give both {Setting.Min} and {Setting.Max}");
        }

        return (least, most);
    }

    /// <summary>A most likely value of a range, for a law with one peak or one valley.</summary>
    internal long PeakIn(long low, long high)
    {
        if (Valley is not long valley)
        {
            return Math.Clamp(Mode, low, high);
        }

        if (ValleyIn(low, high) is null)
        {
            return high <= valley ? low : high;
        }

        return LogPmf(low) >= LogPmf(high) ? low : high;
    }

    /// <summary>The valley, if a range has values on both of its slopes.</summary>
    internal long? ValleyIn(long low, long high) => Valley >= low && Valley < high ? Valley : null;

    /// <summary>P(low &lt;= X &lt;= high).</summary>
    internal double Within(long low, long high)
    {
        (low, high) = (Math.Max(low, Low), Math.Min(high, High));
        if (low > high)
        {
            return 0;
        }

        return low == high ? Pmf(low) : Math.Min(MassBetween(low, high), 1);
    }

    /// <summary>log P(X = k), for k in a support of more than one value.</summary>
    internal abstract double LogMass(long k);

    /// <summary>
    /// The log-mass plus any constant, in enough digits for differences to hold however far out the tail is.
    /// </summary>
    internal virtual DoubleDouble PreciseLogWeight(long k) => LogMass(k);

    /// <summary>log(x^(power + 1) P(X = x)) for x past 2^63, given log x. Only laws that reach so far give it.</summary>
    internal virtual double LogFarMass(double logX, int power) => double.NegativeInfinity;

    /// <summary>Gives log(P(k) / P(anchor)) for each k.</summary>
    internal virtual Func<long, double> LogRatioTo(long anchor)
    {
        double logAnchor = LogPmf(anchor);
        if (logAnchor > LeastPlainLogMass)
        {
            return k => LogPmf(k) - logAnchor;
        }

        DoubleDouble precise = PreciseLogWeight(anchor);
        return k =>
        {
            double ratio = k == anchor ? 0 : (PreciseLogWeight(k) - precise).Value;
            return double.IsNaN(ratio) ? double.NegativeInfinity : ratio;
        };
    }

    /// <summary>The mass of a range of more than one value inside the support.</summary>
    internal virtual double MassBetween(long low, long high) => LawSums.Mass(this, low, high);

    /// <summary>The conditional law on a range inside the support.</summary>
    internal virtual DiscreteDistribution Restrict(long? min, long? max) => new Conditioned(this, min, max);

    private protected virtual DiscreteSampler BuildSampler() => LawSampler.Build(this, depth: 0);

    private protected static DiscreteRvException NothingPossible() =>
        Refusal.OfOption($"{Setting.Min} and {Setting.Max} leave only values whose probability is 0; widen the range");

    private double Above(long value) => value >= High ? OverflowMass : Math.Min(Within(value + 1, High) + OverflowMass, 1);
}
