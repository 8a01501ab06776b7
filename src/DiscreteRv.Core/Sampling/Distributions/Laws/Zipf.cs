namespace DiscreteRv;

/// <summary>Zipf's law: P(k) is in proportion to k^-s, from 1. With no greatest value it is the zeta law.</summary>
public sealed class Zipf : DiscreteDistribution
{
    private readonly double _logTotal;

    /// <summary>Makes the law.</summary>
    /// <param name="exponent">Above 1; or 0 or more, with a greatest value.</param>
    /// <param name="max">The greatest value, or null.</param>
    public Zipf(double exponent, long? max = null)
        : base(1, max)
    {
        Exponent = Parameter.Check(Setting.Exponent, exponent, double.IsFinite(exponent) && (max is null ? exponent > 1 : exponent >= 0), $"above 1, or 0 or more with {Setting.Max}");
        Parameter.Check(Setting.Max, High, High >= 1, "1 or more");
        _logTotal = LawSums.LogTotal(this);
    }

    /// <summary>The exponent s.</summary>
    public double Exponent { get; }

    /// <inheritdoc/>
    public override long Mode => 1;

    internal static LawEntry Entry => new(
        "zipf",
        [new(Setting.Exponent, ParameterKind.Positive, $"above 1, or 0 or more with {Setting.Max}")],
        $"{Setting.Exponent} 1.1 {Setting.Max} 1000",
        given => new Zipf(given.GivenReal(Setting.Exponent), given.Whole(Setting.Max)),
        (_, _, _) => 2);

    internal override double TailIndex => Max is null ? Exponent - 1 : double.PositiveInfinity;

    /// <summary>log(k / anchor), accurate when the two are close.</summary>
    internal static double LogQuotient(long k, long anchor) => k < anchor / 2 ? Portable.Log((double)k / anchor) : Portable.Log1p((double)(k - anchor) / anchor);

    internal override double LogMass(long k) => (-Exponent * Portable.Log(k)) - _logTotal;

    internal override Func<long, double> LogRatioTo(long anchor) => k => -Exponent * LogQuotient(k, anchor);

    internal override double LogFarMass(double logX, int power) => ((power + 1 - Exponent) * logX) - _logTotal;
}
