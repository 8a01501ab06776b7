namespace DiscreteRv;

/// <summary>The negative binomial law: the failures before some number of successes. The mean is r(1 - p) / p.</summary>
public sealed class NegativeBinomial : DiscreteDistribution
{
    private readonly DoubleDouble _failure;

    /// <summary>Makes the law.</summary>
    /// <param name="successes">Any number above 0, up to 1e18.</param>
    /// <param name="probability">The chance of a success, above 0 and at most 1. The mean may be at most 1e18.</param>
    public NegativeBinomial(double successes, double probability)
        : base(0, probability == 1 ? 0 : null)
    {
        Successes = Parameter.Check(Setting.Successes, successes, successes is > 0 and <= Limits.LawSize, "above 0 and at most 1e18");
        Probability = Parameter.PositiveProbability(probability);
        if (Mean > Limits.LawSize)
        {
            throw new DiscreteRvException(
                ErrorKind.LimitExceeded, $"the mean would be {Show.Rounded(Mean)}, and the limit is 1e18; raise {Setting.Probability} or lower {Setting.Successes}");
        }

        _failure = (DoubleDouble)1.0 - probability;
        Mode = successes <= 1 ? 0 : (((DoubleDouble)successes - 1.0) * _failure / probability).Split().Whole;
    }

    /// <summary>The number of successes.</summary>
    public double Successes { get; }

    /// <summary>The chance of a success.</summary>
    public double Probability { get; }

    /// <inheritdoc/>
    public override long Mode { get; }

    /// <inheritdoc/>
    public override double Mean => Successes * (1 - Probability) / Probability;

    /// <inheritdoc/>
    public override double Variance => Mean / Probability;

    internal static LawEntry Entry => new(
        "negative-binomial",
        [new(Setting.Successes, ParameterKind.Positive, "above 0 and at most 1e18"), LawParameter.Probability with { Range = "above 0 and at most 1" }],
        $"{Setting.Successes} 3 {Setting.Probability} 0.5",
        given => new NegativeBinomial(given.GivenReal(Setting.Successes), given.GivenReal(Setting.Probability)),
        (name, given, data) => name == Setting.Successes
            ? Math.Max(data.Mean * data.Mean / Math.Max(data.Variance - data.Mean, (data.Mean / 100) + 1e-9), 1e-3)
            : given.GivenReal(Setting.Successes) / (given.GivenReal(Setting.Successes) + data.Mean))
    { ExactGuess = Setting.Probability };

    internal override double LogMass(long k) => k == 0
        ? Successes * Portable.Log(Probability)
        : Portable.Log(Successes) - Portable.Log(k + Successes)
            + SaddlePoint.LogBinomial(Successes, k, Probability, ((_failure * Successes) - ((DoubleDouble)k * Probability)).Value);

    internal override DoubleDouble PreciseLogWeight(long k) =>
        SaddlePoint.PreciseLogFactorial((DoubleDouble)k + Successes) - Portable.Log(k + Successes) - SaddlePoint.PreciseLogFactorial(k)
            + (DoubleDouble.Log(_failure) * k);

    // So far out the law is a gamma law. With many successes and a mean of at most 1e18, it has nothing there.
    internal override double LogFarMass(double logX, int power) => Successes > 1e6 ? double.NegativeInfinity
        : ((Successes + power) * logX) + (Successes * Portable.Log(Probability)) - SaddlePoint.LogFactorial(Successes) + Portable.Log(Successes)
            - Portable.Exp(logX + Portable.Log(-Portable.Log1p(-Probability)));
}
