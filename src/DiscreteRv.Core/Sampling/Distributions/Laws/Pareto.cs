namespace DiscreteRv;

/// <summary>The discrete Pareto law: P(k) = k^-b - (k + 1)^-b, from 1.</summary>
/// <param name="exponent">The exponent b, above 0.</param>
public sealed class Pareto(double exponent) : DiscreteDistribution(1, null)
{
    /// <summary>The exponent b.</summary>
    public double Exponent { get; } = Parameter.Check(Setting.Exponent, exponent, exponent > 0 && double.IsFinite(exponent), "above 0 and finite");

    /// <inheritdoc/>
    public override long Mode => 1;

    internal static LawEntry Entry => new(
        "pareto", [new(Setting.Exponent, ParameterKind.Positive, "above 0")], $"{Setting.Exponent} 2.5", given => new Pareto(given.GivenReal(Setting.Exponent)), (_, _, _) => 1);

    internal override double TailIndex => Exponent;

    internal override double Beyond => Portable.Exp(-Exponent * 63 * Portable.Ln2);

    internal override double LogMass(long k) => (-Exponent * Portable.Log(k)) + LogHazard(k);

    internal override Func<long, double> LogRatioTo(long anchor)
    {
        double logHazard = LogHazard(anchor);
        return k => (-Exponent * Zipf.LogQuotient(k, anchor)) + LogHazard(k) - logHazard;
    }

    internal override double LogFarMass(double logX, int power) => Portable.Log(Exponent) + ((power - Exponent) * logX);

    internal override double MassBetween(long low, long high) =>
        Portable.Exp(-Exponent * Portable.Log(low)) * -Portable.Expm1(-Exponent * Portable.Log1p((high - low + 1.0) / low));

    // log P(X = k | X >= k), taken apart where the product would underflow.
    private double LogHazard(long k) =>
        Exponent < 1e-100 ? Portable.Log(Exponent) + Portable.Log(Portable.Log1p(1.0 / k)) : Portable.Log(-Portable.Expm1(-Exponent * Portable.Log1p(1.0 / k)));
}
