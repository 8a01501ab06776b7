namespace DiscreteRv;

/// <summary>The geometric law: the trials up to the first success, from 1, or the failures before it, from 0.</summary>
public sealed class Geometric : DiscreteDistribution
{
    // Below this rate the steps of a double would show in the values, so the low bits are drawn on their own.
    private const double LeastDirectRate = 1.0 / (1 << 10);

    private readonly double _rate;
    private readonly double _logProbability;

    /// <summary>Makes the law.</summary>
    /// <param name="probability">The chance of a success, above 0 and at most 1.</param>
    /// <param name="failures">Whether to count the failures, from 0, as R does.</param>
    public Geometric(double probability, bool failures = false)
        : base(failures ? 0 : 1, probability < 1 ? null : failures ? 0 : 1)
    {
        Probability = Parameter.PositiveProbability(probability);
        (_rate, _logProbability) = (-Portable.Log1p(-probability), Portable.Log(probability));
    }

    /// <summary>The chance of a success.</summary>
    public double Probability { get; }

    /// <inheritdoc/>
    public override long Mode => Low;

    /// <inheritdoc/>
    public override double Mean => (Low == 1 ? 1 : 1 - Probability) / Probability;

    /// <inheritdoc/>
    public override double Variance => (1 - Probability) / Probability / Probability;

    /// <inheritdoc/>
    public override double Entropy => Probability == 1 ? 0 : (((1 - Probability) * (_rate / Probability)) - _logProbability) / Portable.Ln2;

    internal static LawEntry Entry => new(
        "geometric",
        [LawParameter.Probability with { Range = "above 0 and at most 1" }, new(Setting.Failures, ParameterKind.Switch, "to count from 0")],
        $"{Setting.Probability} 0.2",
        given => new Geometric(given.GivenReal(Setting.Probability), given.Has(Setting.Failures)),
        (_, given, data) => 1 / Math.Max(data.Mean + (given.Has(Setting.Failures) ? 1 : 0), 1))
    { ExactGuess = Setting.Probability };

    internal override double Beyond => Portable.Exp(-_rate * long.MaxValue);

    /// <summary>Draws the trials up to the first success with no set-up, for a probability that changes from draw to draw. It takes one position of the stream.</summary>
    /// <param name="random">The stream.</param>
    /// <param name="probability">The chance of a success, above 0 and at most 1.</param>
    /// <returns>A value from 1. Take 1 off for the failures.</returns>
    public static long Draw(RandomStream random, double probability)
    {
        double rate = -Portable.Log1p(-Parameter.PositiveProbability(probability));
        RandomStream side = random.NextSide();
        int lowBits = rate < LeastDirectRate ? Math.Min(-Math.ILogB(rate) - 4, 62) : 0;
        long high = Floor(-Portable.Log(side.FineUnit()) / (rate * (1L << lowBits))), low = 0;

        // The quotient and the remainder of a geometric variable are independent, and the remainder is nearly uniform.
        for (int round = 0; lowBits > 0 && round < Variates.MostRounds; round++)
        {
            low = (long)(side.NextUInt64() >> (64 - lowBits));
            if (side.NextDouble() < Portable.Exp(-rate * low))
            {
                break;
            }
        }

        return high <= (long.MaxValue - 1 - low) >> lowBits ? (high << lowBits) + low + 1 : throw Overflow();
    }

    internal override double LogMass(long k) => _logProbability - (_rate * (k - Low));

    internal override Func<long, double> LogRatioTo(long anchor) => k => k == anchor ? 0 : -_rate * (k - anchor);

    internal override double LogFarMass(double logX, int power) => ((power + 1) * logX) + _logProbability - Portable.Exp(logX + Portable.Log(_rate));

    internal override double MassBetween(long low, long high) => Portable.Exp(-_rate * (low - Low)) * -Portable.Expm1(-_rate * (high - low + 1.0));
}
