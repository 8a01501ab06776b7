namespace DiscreteRv;

/// <summary>The Bernoulli distribution: 1 with some probability, and otherwise 0.</summary>
/// <param name="probability">The chance of 1, from 0 to 1.</param>
/// <exception cref="DiscreteRvException">A parameter is out of range.</exception>
public sealed class Bernoulli(double probability) : DiscreteDistribution(probability == 1 ? 1 : 0, probability == 0 ? 0 : 1)
{
    /// <summary>The chance of 1.</summary>
    public double Probability => Mean;

    /// <inheritdoc/>
    public override long Mode => Mean > 0.5 ? 1 : 0;

    /// <inheritdoc/>
    public override double Mean { get; } = Parameter.Probability(Setting.Probability, probability);

    /// <inheritdoc/>
    public override double Variance => Mean * (1 - Mean);

    internal static LawEntry Entry { get; } = new()
    {
        Name = "bernoulli",
        Parameters = [LawParameter.Probability],
        Example = $"{Setting.Probability} 0.3",
        Create = given => new Bernoulli(given.Probability),
        Draw = (random, given) => Draw(random, given.Probability),
        Guess = (_, _, data) => Math.Clamp(data.Mean, 0, 1),
        ExactGuess = Setting.Probability,
    };

    internal override LawDefinition Definition => new(Entry, LawParameters.None.With(Setting.Probability, Probability));

    /// <summary>Draws with no set-up, for parameters that change from draw to draw.</summary>
    /// <param name="random">The stream, which moves on by one position.</param>
    /// <param name="probability">The chance of 1, from 0 to 1.</param>
    /// <returns>1 or 0.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="random"/> is null.</exception>
    /// <exception cref="DiscreteRvException">A parameter is out of range.</exception>
    public static long Draw(RandomStream random, double probability)
    {
        ArgumentNullException.ThrowIfNull(random);
        Parameter.Probability(Setting.Probability, probability);
        return random.NextSide().Chance(probability) ? 1 : 0;
    }

    /// <inheritdoc/>
    public override double Pmf(long value) => value switch { 0 => 1 - Mean, 1 => Mean, _ => 0 };

    internal override double LogMass(long k) => k == 0 ? Portable.Log1p(-Mean) : Portable.Log(Mean);
}
