namespace DiscreteRv;

/// <summary>The Bernoulli law: 1 with some probability, and otherwise 0.</summary>
/// <param name="probability">The chance of 1, from 0 to 1.</param>
public sealed class Bernoulli(double probability) : DiscreteDistribution(probability == 1 ? 1 : 0, probability == 0 ? 0 : 1)
{
    /// <inheritdoc/>
    public override long Mode => Mean > 0.5 ? 1 : 0;

    /// <inheritdoc/>
    public override double Mean { get; } = Parameter.Probability(Setting.Probability, probability);

    /// <inheritdoc/>
    public override double Variance => Mean * (1 - Mean);

    internal static LawEntry Entry => new(
        "bernoulli", [LawParameter.Probability], $"{Setting.Probability} 0.3", given => new Bernoulli(given.GivenReal(Setting.Probability)), (_, _, data) => Math.Clamp(data.Mean, 0, 1))
    { ExactGuess = Setting.Probability };

    /// <inheritdoc/>
    public override double Pmf(long value) => value switch { 0 => 1 - Mean, 1 => Mean, _ => 0 };

    internal override double LogMass(long k) => k == 0 ? Portable.Log1p(-Mean) : Portable.Log(Mean);
}
