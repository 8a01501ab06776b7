namespace DiscreteRv;

/// <summary>The logarithmic series law: P(k) is in proportion to p^k / k, from 1.</summary>
public sealed class Logarithmic : DiscreteDistribution
{
    private readonly double _logProbability;
    private readonly double _logFirst;

    /// <summary>Makes the law.</summary>
    /// <param name="probability">Above 0 and below 1.</param>
    public Logarithmic(double probability)
        : base(1, null)
    {
        Parameter.Check(Setting.Probability, probability, probability is > 0 and < 1, "above 0 and below 1");
        (_logProbability, _logFirst) = (Portable.Log(probability), Portable.Log(probability / -Portable.Log1p(-probability)));
        Mean = probability / (1 - probability) / -Portable.Log1p(-probability);
    }

    /// <inheritdoc/>
    public override long Mode => 1;

    /// <inheritdoc/>
    public override double Mean { get; }

    internal static LawEntry Entry => new(
        "logarithmic",
        [LawParameter.Probability with { Range = "above 0 and below 1" }],
        $"{Setting.Probability} 0.9",
        given => new Logarithmic(given.GivenReal(Setting.Probability)),
        (_, _, data) => 1 - (1 / (1 + Math.Clamp(data.Mean, 1, 1e12))));

    internal override double LogMass(long k) => _logFirst + ((k - 1) * _logProbability) - Portable.Log(k);

    internal override Func<long, double> LogRatioTo(long anchor) => k => ((k - anchor) * _logProbability) - Portable.Log((double)k / anchor);
}
