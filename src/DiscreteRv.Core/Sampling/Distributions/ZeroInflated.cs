namespace DiscreteRv;

/// <summary>A distribution with extra zeros: 0 with some chance, and otherwise a draw from another distribution.</summary>
/// <remarks>When the other cannot give 0, as a Poisson distribution from 1 cannot, this is a hurdle model.</remarks>
public sealed class ZeroInflated : DiscreteDistribution
{
    // 1 - ZeroInflation. It is kept apart because conditioning can make it far smaller than 1e-16.
    private readonly double _rest;

    /// <summary>Makes the distribution.</summary>
    /// <param name="distribution">The source of the other draws, which may be 0 too.</param>
    /// <param name="zeroInflation">The chance of an extra zero, from 0 to 1.</param>
    /// <exception cref="ArgumentNullException"><paramref name="distribution"/> is null.</exception>
    /// <exception cref="DiscreteRvException"><paramref name="zeroInflation"/> is out of range.</exception>
    public ZeroInflated(DiscreteDistribution distribution, double zeroInflation)
        : this(
            distribution ?? throw new ArgumentNullException(nameof(distribution)),
            Parameter.Probability(Setting.ZeroInflation, zeroInflation),
            1 - zeroInflation)
    {
    }

    internal ZeroInflated(DiscreteDistribution distribution, double zeroInflation, double rest)
        : base(
            EndOfSupport(distribution.Min, distribution.Min > 0, zeroInflation, rest),
            EndOfSupport(distribution.Max, distribution.Max < 0, zeroInflation, rest))
    {
        Distribution = distribution;
        ZeroInflation = zeroInflation;
        _rest = rest;
    }

    /// <summary>The chance of an extra zero.</summary>
    public double ZeroInflation { get; }

    /// <inheritdoc/>
    public override long Mode => Pmf(0) > 0 && Pmf(0) >= Pmf(Distribution.Mode) ? 0 : Distribution.Mode;

    /// <inheritdoc/>
    public override double Mean => _rest == 0 ? 0 : _rest * Distribution.Mean;

    /// <inheritdoc/>
    public override double Variance
    {
        get
        {
            if (_rest == 0)
            {
                return 0;
            }

            double mean = ZeroInflation == 0 ? 0 : Distribution.Mean;
            return _rest * (Distribution.Variance + (ZeroInflation * mean * mean));
        }
    }

    /// <inheritdoc/>
    public override double Entropy
    {
        get
        {
            if (_rest == 0)
            {
                return 0;
            }

            // The other law's terms, less its term for 0, are scaled. Then the new term for 0 is added.
            double nonzero = Distribution.Cdf(-1) + Distribution.Sf(0);
            double ownZero = Distribution.Pmf(0);
            double nonzeroTerms = Math.Max(Distribution.Entropy - (ownZero * Surprise(ownZero, nonzero)), 0);
            double scaled = _rest * (nonzeroTerms + (nonzero * Surprise(_rest, ZeroInflation)));
            return scaled + (Pmf(0) * Surprise(Pmf(0), _rest * nonzero));
        }
    }

    /// <summary>The source of the draws that are not extra zeros.</summary>
    internal DiscreteDistribution Distribution { get; }

    internal override double TailIndex => _rest == 0 ? double.PositiveInfinity : Distribution.TailIndex;

    internal override double OverflowMass => _rest * Distribution.OverflowMass;

    internal override string? Recipe => LawState.Inflated(Distribution.Recipe, ZeroInflation, _rest);

    /// <inheritdoc/>
    public override double Pmf(long value) => Math.Min(ExtraIn(value, value) + (_rest * Distribution.Pmf(value)), 1);

    internal override double LogMass(long k) =>
        ExtraIn(k, k) > 0 ? Portable.Log(Pmf(k)) : Portable.Log(_rest) + Distribution.LogPmf(k);

    internal override double LogFarMass(double logX, int power) =>
        Portable.Log(_rest) + Distribution.LogFarMass(logX, power);

    internal override double MassBetween(long low, long high) =>
        ExtraIn(low, high) + (_rest * Distribution.Within(low, high));

    internal override DiscreteDistribution Restrict(long? min, long? max)
    {
        long low = min ?? long.MinValue;
        long high = max ?? long.MaxValue;
        if (ExtraIn(low, high) == 0)
        {
            return Distribution.Between(min, max);
        }

        double rest = _rest * (Distribution.Within(low, high) + (max is null ? Distribution.OverflowMass : 0));
        double total = ZeroInflation + rest;
        return rest == 0
            ? new DiscreteUniform(0, 0)
            : new ZeroInflated(Distribution.Between(min, max), ZeroInflation / total, rest / total);
    }

    private protected override DiscreteSampler BuildSampler()
    {
        if (Distribution.Sampler is TableWithTail table)
        {
            long low = Math.Min(table.Tail.Low, 0);
            long high = Math.Max(table.Tail.High, 0);
            if (LawSums.Distance(high, low) < LawSampler.WidestTable)
            {
                return OneTable(low, high);
            }
        }

        return new Mixture([ZeroInflation, _rest], [From(_ => 0), Distribution]);
    }

    private static long? EndOfSupport(long? ownEnd, bool isZeroOutside, double zeroInflation, double rest) =>
        rest == 0 || (isZeroOutside && zeroInflation > 0) ? 0 : ownEnd;

    // -log2 of a probability, from its complement where that has more digits. It is 0 for what cannot happen.
    private static double Surprise(double probability, double complement)
    {
        if (probability == 0)
        {
            return 0;
        }

        return -(complement < 0.5 ? Portable.Log1p(-complement) : Portable.Log(probability)) / Portable.Ln2;
    }

    private double ExtraIn(long low, long high) => low <= 0 && high >= 0 ? ZeroInflation : 0;

    // One alias table for 0 and the body of the other law, so that a draw costs no more than one from that law.
    private TableWithTail OneTable(long low, long high)
    {
        double[] body = [.. Enumerable.Range(0, (int)(high - low + 1)).Select(offset => Pmf(low + offset))];
        double[] tailMasses = [_rest * Distribution.Cdf(low - 1), _rest * Distribution.Sf(high)];
        DiscreteSampler tails = Lazily(() => new Mixture(
            tailMasses,
            [Lazily(() => Distribution.Between(null, low - 1)), Lazily(() => Distribution.Between(high + 1, null))]));
        return new TableWithTail(low, body, tailMasses.Sum(), tails);
    }
}
