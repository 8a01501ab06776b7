namespace DiscreteRv;

/// <summary>The discrete normal law: on all integers, P(k) is in proportion to exp(-(k - mean)^2 / (2 sigma^2)).</summary>
/// <remarks>For sigma below about 1, the law's own mean and variance differ from these parameters.</remarks>
public sealed class DiscreteNormal : DiscreteDistribution
{
    // From here on, the sum over the integers equals the integral to 33 digits, by Poisson's summation formula.
    private const double SmoothSigma = 2;

    private readonly double _centre;
    private readonly double _sigma;
    private readonly double _logTotal;

    /// <summary>Makes the law.</summary>
    /// <param name="mean">The centre, from -1e18 to 1e18.</param>
    /// <param name="sigma">The spread, above 0 and at most 1e17.</param>
    public DiscreteNormal(double mean, double sigma)
        : base(null, null)
    {
        _centre = Parameter.Check(Setting.Mean, mean, Math.Abs(mean) <= Limits.LawSize, "from -1e18 to 1e18");
        _sigma = Parameter.Check(Setting.Sigma, sigma, sigma is > 0 and <= 1e17, "above 0 and at most 1e17");
        Mode = (long)Math.Round(mean);
        _logTotal = sigma < SmoothSigma ? LawSums.LogTotal(this) : SaddlePoint.HalfLogTwoPi + Portable.Log(sigma) + (0.5 * Miss * Miss / (sigma * sigma));
    }

    /// <inheritdoc/>
    public override long Mode { get; }

    /// <inheritdoc/>
    public override double Mean => _sigma < SmoothSigma ? base.Mean : _centre;

    /// <inheritdoc/>
    public override double Variance => _sigma < SmoothSigma ? base.Variance : _sigma * _sigma;

    internal static LawEntry Entry => new(
        "normal",
        [new(Setting.Mean, ParameterKind.Real, "from -1e18 to 1e18"), new(Setting.Sigma, ParameterKind.Positive, "above 0 and at most 1e17")],
        $"{Setting.Mean} 100 {Setting.Sigma} 15",
        given => new DiscreteNormal(given.GivenReal(Setting.Mean), given.GivenReal(Setting.Sigma)),
        (name, _, data) => name == Setting.Mean ? data.Mean : Math.Max(Math.Sqrt(data.Variance), 0.1));

    private double Miss => Math.Round(_centre) - _centre;

    internal override double LogMass(long k) => LogRatio(k, Mode) - _logTotal;

    internal override Func<long, double> LogRatioTo(long anchor) => k => LogRatio(k, anchor);

    // The difference of two squares, as a product, so that it holds in any tail.
    private double LogRatio(long k, long anchor)
    {
        double gap = LawSums.Distance(k, anchor), reach = LawSums.Distance(k, Mode) + LawSums.Distance(anchor, Mode) + (2 * Miss);
        return gap == 0 || reach == 0 ? 0 : -0.5 * (gap / _sigma) * (reach / _sigma);
    }
}
