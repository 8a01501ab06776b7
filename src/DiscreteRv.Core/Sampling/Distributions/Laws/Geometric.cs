using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>
/// The geometric distribution: the trials up to the first success, from 1, or the failures before it, from 0.
/// </summary>
public sealed class Geometric : DiscreteDistribution
{
    // Below this rate the steps of a double would show in the values, so the low bits are drawn on their own.
    private const double LeastDirectRate = 1.0 / (1 << 10);

    // From that rate on, a quotient of quick logarithms is far nearer than this to the careful one.
    private const double QuotientDoubt = 1e-5;

    private readonly double _rate;
    private readonly double _logProbability;

    /// <summary>Makes the distribution.</summary>
    /// <param name="probability">The chance of a success, above 0 and at most 1.</param>
    /// <param name="failures">Whether to count the failures, from 0, as R does.</param>
    /// <exception cref="DiscreteRvException">A parameter is out of range.</exception>
    public Geometric(double probability, bool failures = false)
        : base(failures ? 0 : 1, probability < 1 ? null : failures ? 0 : 1)
    {
        Probability = Parameter.PositiveProbability(probability);
        (_rate, _logProbability) = (-Portable.Log1p(-probability), Portable.Log(probability));
    }

    /// <summary>The chance of a success.</summary>
    public double Probability { get; }

    /// <summary>Whether it counts the failures, from 0, and not the trials.</summary>
    public bool Failures => Low == 0;

    /// <inheritdoc/>
    public override long Mode => Low;

    /// <inheritdoc/>
    public override double Mean => (Failures ? 1 - Probability : 1) / Probability;

    /// <inheritdoc/>
    public override double Variance => (1 - Probability) / Probability / Probability;

    /// <inheritdoc/>
    public override double Entropy =>
        Probability == 1 ? 0 : (((1 - Probability) * (_rate / Probability)) - _logProbability) / Portable.Ln2;

    internal static LawEntry Entry { get; } = new()
    {
        Name = "geometric",
        Parameters =
        [
            LawParameter.Probability with { Range = "above 0 and at most 1" },
            new(Setting.Failures, ParameterKind.Switch, "to count from 0"),
        ],
        Example = $"{Setting.Probability} 0.2",
        Create = given => new Geometric(given.Probability, given.Has(Setting.Failures)),
        Draw = (random, given) => Draw(random, given.Probability) - (given.Has(Setting.Failures) ? 1 : 0),
        Guess = (_, given, data) => 1 / Math.Max(data.Mean + (given.Has(Setting.Failures) ? 1 : 0), 1),
        ExactGuess = Setting.Probability,
    };

    internal override double OverflowMass => Portable.Exp(-_rate * long.MaxValue);

    internal override LawDefinition Definition
    {
        get
        {
            LawParameters given = LawParameters.None.With(Setting.Probability, Probability);
            return new(Entry, Failures ? given.WithSwitch(Setting.Failures) : given);
        }
    }

    /// <summary>Draws with no set-up, for parameters that change from draw to draw.</summary>
    /// <param name="random">The stream, which moves on by one position.</param>
    /// <param name="probability">The chance of a success, above 0 and at most 1.</param>
    /// <returns>The trials up to the first success, from 1. Take 1 off for the failures.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="random"/> is null.</exception>
    /// <exception cref="DiscreteRvException">A parameter is out of range, or the value is past 2^63-1.</exception>
    public static long Draw(RandomStream random, double probability)
    {
        ArgumentNullException.ThrowIfNull(random);
        Parameter.PositiveProbability(probability);
        RandomStream side = random.NextSide();
        if (probability is >= LeastDirectRate and < 1)
        {
            return DrawDirectly(side.FineUnit(), probability) + 1;
        }

        long failures = DrawFailures(side, -Portable.Log1p(-probability));
        return failures < long.MaxValue ? failures + 1 : throw Overflow();
    }

    /// <summary>Draws k from 0 with a mass in proportion to exp(-rate k). Any k that does not fit comes as 2^63-1.</summary>
    internal static long DrawFailures(RandomStream side, double rate)
    {
        double exponential = -Portable.Log(side.FineUnit());
        if (rate >= LeastDirectRate)
        {
            return (long)(exponential / rate);
        }

        // The quotient and the remainder of a geometric variable are independent, and the remainder is nearly uniform.
        int lowBits = Math.Min(-Math.ILogB(rate) - 4, 62);
        double quotient = Math.Floor(exponential / (rate * (1L << lowBits)));
        long remainder = 0;
        for (int round = 0; round < Variates.MostRounds; round++)
        {
            remainder = (long)(side.NextUInt64() >> (64 - lowBits));
            if (side.NextDouble() < Portable.Exp(-rate * remainder))
            {
                break;
            }
        }

        bool fits = quotient < long.MaxValue && (long)quotient <= (long.MaxValue - remainder) >> lowBits;
        return fits ? ((long)quotient << lowBits) + remainder : long.MaxValue;
    }

    internal override double LogMass(long k) => _logProbability - (_rate * (k - Low));

    internal override Func<long, double> LogRatioTo(long anchor) => k => k == anchor ? 0 : -_rate * (k - anchor);

    internal override double LogFarMass(double logX, int power) =>
        ((power + 1) * logX) + _logProbability - Portable.Exp(logX + Portable.Log(_rate));

    internal override double MassBetween(long low, long high) =>
        Portable.Exp(-_rate * (low - Low)) * -Portable.Expm1(-_rate * (high - low + 1.0));

    // What DrawFailures gives for the same uniform number, in less time.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long DrawDirectly(double unit, double probability)
    {
        double quotient = QuickLog.Of(unit) / QuickLog.Of(1 - probability);
        bool isClear = Math.Abs(quotient - Math.Round(quotient)) > QuotientDoubt;
        return (long)(isClear ? quotient : Portable.Log(unit) / Portable.Log1p(-probability));
    }
}
