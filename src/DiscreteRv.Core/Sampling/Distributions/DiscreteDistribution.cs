namespace DiscreteRv;

/// <summary>A law on the integers: draws, probabilities and moments. Immutable, and safe to share among threads.</summary>
/// <remarks>
/// A law with one peak need only give its support, its mode and its log-mass. <see cref="LawSums"/> derives its tails
/// and moments from those, and <see cref="LawSampler"/> builds its sampler at the first draw.
/// </remarks>
public abstract class DiscreteDistribution : DiscreteSampler
{
    // Rounding must not push a quantile past a step that the probability sits on exactly.
    private const double QuantileFuzz = 1e-14;

    private DiscreteSampler? _sampler;
    private double _beyond = double.NaN;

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
    public virtual double Variance => TailIndex > 2 ? LawSums.Moment(this, 2, LawSums.Moment(this, 1, 0)) : double.PositiveInfinity;

    /// <summary>The entropy in bits.</summary>
    public virtual double Entropy => LawSums.Entropy(this) / Portable.Ln2;

    /// <summary>The least value that fits in 64 bits.</summary>
    internal long Low => Min ?? long.MinValue;

    /// <summary>The greatest value that fits in 64 bits.</summary>
    internal long High => Max ?? long.MaxValue;

    /// <summary>Moments of this order and above are infinite.</summary>
    internal virtual double TailIndex => double.PositiveInfinity;

    /// <summary>P(X &gt; 2^63-1).</summary>
    internal virtual double Beyond => double.IsNaN(_beyond) ? _beyond = Math.Min(LawSums.Far(this, 0), 1) : _beyond;

    internal DiscreteSampler Sampler => _sampler ??= BuildSampler();

    /// <inheritdoc/>
    public sealed override long Sample(RandomStream random) => Sampler.Sample(random);

    /// <inheritdoc/>
    public sealed override void Fill(RandomStream random, Span<long> draws) => Sampler.Fill(random, draws);

    /// <summary>P(X = value).</summary>
    /// <param name="value">Any integer.</param>
    /// <returns>The probability.</returns>
    public virtual double Pmf(long value) => Portable.Exp(LogPmf(value));

    /// <summary>The natural logarithm of P(X = value), which holds where the probability itself underflows.</summary>
    /// <param name="value">Any integer.</param>
    /// <returns>The logarithm.</returns>
    public double LogPmf(long value) => value < Low || value > High ? double.NegativeInfinity : Low == High ? 0 : Math.Min(LogMass(value), 0);

    /// <summary>P(X &lt;= value).</summary>
    /// <param name="value">Any integer.</param>
    /// <returns>The probability.</returns>
    public double Cdf(long value) => value > Low && value >= Mode && Above(value) is double rest and < 0.5 ? 1 - rest : Within(Low, value);

    /// <summary>P(X &gt; value), with full relative accuracy far into the tail.</summary>
    /// <param name="value">Any integer.</param>
    /// <returns>The probability.</returns>
    public double Sf(long value) => value < Mode && Within(Low, value) is double rest and < 0.5 ? 1 - rest : Above(value);

    /// <summary>The least value whose <see cref="Cdf"/> reaches a probability.</summary>
    /// <param name="probability">From 0 to 1.</param>
    /// <returns>The value.</returns>
    /// <exception cref="DiscreteRvException">The value is infinite or past 2^63-1.</exception>
    public long Quantile(double probability)
    {
        Parameter.Probability(Setting.Quantile, probability);
        if (probability is 0 or 1)
        {
            return (probability == 0 ? Min : Max) ?? throw Overflow();
        }

        long value = Search.FirstNear(Mode, Low, High, Reaches);
        return value == Max || Reaches(value) ? value : throw Overflow();

        bool Reaches(long k) => probability <= 0.5 ? Cdf(k) >= probability * (1 - QuantileFuzz) : Sf(k) <= ((1 - probability) * (1 + QuantileFuzz)) + 5e-17;
    }

    /// <summary>This law, given that the value is in a range.</summary>
    /// <param name="min">The least value allowed, or null.</param>
    /// <param name="max">The greatest value allowed, or null.</param>
    /// <returns>The conditional law.</returns>
    public DiscreteDistribution Between(long? min, long? max)
    {
        Parameter.Order(min, max);
        if (min > Max || max < Min)
        {
            throw Refusal.OfOption(
                $"{Setting.Min} and {Setting.Max} leave no value: the law runs from {(Min is null ? "-inf" : Show.Number(Low))} to {(Max is null ? "inf" : Show.Number(High))}");
        }

        (min, max) = (min is null || min < Min ? Min : min, max is null || max > Max ? Max : max);

        // The light tails are not followed past 64 bits, which is sound only when they start well inside.
        return (min, max) == (Min, Max) ? this
            : (max is null && min > 4 * Limits.LawSize) || (min is null && max < -4 * Limits.LawSize)
                ? throw new DiscreteRvException(ErrorKind.LimitExceeded, $"an open tail must start within 4e18 of 0; give both {Setting.Min} and {Setting.Max}")
                : Restrict(min, max);
    }

    /// <summary>P(low &lt;= X &lt;= high).</summary>
    internal double Within(long low, long high)
    {
        (low, high) = (Math.Max(low, Low), Math.Min(high, High));
        return low > high ? 0 : low == high ? Pmf(low) : Math.Min(MassBetween(low, high), 1);
    }

    /// <summary>log P(X = k), for k in a support of more than one value.</summary>
    internal abstract double LogMass(long k);

    /// <summary>The log-mass plus any constant, in enough digits for differences to hold however far out the tail is.</summary>
    internal virtual DoubleDouble PreciseLogWeight(long k) => LogMass(k);

    /// <summary>log(x^(power + 1) P(X = x)) for x past 2^63, given log x. Only laws that reach so far give it.</summary>
    internal virtual double LogFarMass(double logX, int power) => double.NegativeInfinity;

    /// <summary>Gives log(P(k) / P(anchor)) for each k.</summary>
    internal virtual Func<long, double> LogRatioTo(long anchor)
    {
        double logAnchor = LogPmf(anchor);
        if (logAnchor > -200)
        {
            return k => LogPmf(k) - logAnchor;
        }

        DoubleDouble precise = PreciseLogWeight(anchor);
        return k => k == anchor ? 0 : (PreciseLogWeight(k) - precise).Value is double ratio && !double.IsNaN(ratio) ? ratio : double.NegativeInfinity;
    }

    /// <summary>The mass of a range of more than one value inside the support.</summary>
    internal virtual double MassBetween(long low, long high) => LawSums.Mass(this, low, high);

    /// <summary>The conditional law on a range inside the support.</summary>
    internal virtual DiscreteDistribution Restrict(long? min, long? max) => new Conditioned(this, min, max);

    private protected virtual DiscreteSampler BuildSampler() => LawSampler.Build(this, depth: 0);

    private double Above(long value) => value >= High ? Beyond : Math.Min(Within(value + 1, High) + Beyond, 1);
}
