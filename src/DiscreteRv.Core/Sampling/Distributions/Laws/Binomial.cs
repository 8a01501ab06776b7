using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>The binomial distribution: the number of successes in independent trials.</summary>
public sealed class Binomial : DiscreteDistribution
{
    /// <summary>The least mean for which the hat of BTRS holds.</summary>
    internal const double LeastMeanForRejection = 10;

    // The search hands over to the sampler of the tail before its masses near the resolution of the uniform number.
    private const double LeastSearchedMass = 1.0 / (1 << 30);

    // A run of draws often has one probability, whose logarithm is a third of the time of a draw with a small mean.
    [ThreadStatic]
    private static (double Probability, double LogOfFailure) _latest;

    private readonly Bell _bell;

    /// <summary>Makes the distribution.</summary>
    /// <param name="trials">From 0 to 1e18.</param>
    /// <param name="probability">The chance of a success, from 0 to 1.</param>
    /// <exception cref="DiscreteRvException">A parameter is out of range.</exception>
    public Binomial(long trials, double probability)
        : base(probability == 1 ? trials : 0, probability == 0 ? 0 : trials) =>
        _bell = new Bell(Parameter.Size(Setting.Trials, trials), Parameter.Probability(Setting.Probability, probability));

    /// <summary>The number of trials.</summary>
    public long Trials => _bell.Max;

    /// <summary>The chance of a success.</summary>
    public double Probability => _bell.Probability;

    /// <inheritdoc/>
    public override long Mode => Math.Clamp(_bell.Mode, Low, High);

    /// <inheritdoc/>
    public override double Mean => Trials * Probability;

    /// <inheritdoc/>
    public override double Variance => Mean * (1 - Probability);

    internal static LawEntry Entry { get; } = new()
    {
        Name = "binomial",
        Parameters = [LawParameter.Size(Setting.Trials), LawParameter.Probability],
        Example = $"{Setting.Trials} 10 {Setting.Probability} 0.3",
        Create = given => new Binomial(given.Trials, given.Probability),
        Draw = (random, given) => Draw(random, given.Trials, given.Probability),
        Guess = (name, given, data) => name == Setting.Trials
            ? Math.Max(data.Max, data.Mean / (given.Real(Setting.Probability) ?? 1))
            : Math.Min(data.Mean / Math.Max(given.Trials, 1), 1),
        ExactGuess = Setting.Probability,
    };

    internal override LawDefinition Definition =>
        new(Entry, LawParameters.None.With(Setting.Trials, Trials).With(Setting.Probability, Probability));

    /// <summary>Draws with no set-up, for parameters that change from draw to draw.</summary>
    /// <param name="random">The stream, which moves on by one position.</param>
    /// <param name="trials">From 0 to 2^63-1.</param>
    /// <param name="probability">The chance of a success, from 0 to 1.</param>
    /// <returns>The number of successes.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="random"/> is null.</exception>
    /// <exception cref="DiscreteRvException">A parameter is out of range.</exception>
    public static long Draw(RandomStream random, long trials, double probability)
    {
        ArgumentNullException.ThrowIfNull(random);
        Parameter.Probability(Setting.Probability, probability);
        RandomStream side = random.NextSide();
        long successes = 0;
        for (; trials > Limits.LawSize; trials -= Limits.LawSize)
        {
            successes += Draw(side, Limits.LawSize, probability);
        }

        Parameter.Size(Setting.Trials, trials);
        return probability > 0.5
            ? successes + (trials - DrawRarer(side, trials, 1 - probability))
            : successes + DrawRarer(side, trials, probability);
    }

    // The constants of BTRS, whose hat is in units of the mass at the mode.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static TransformedRejection Hat(in Bell bell)
    {
        double p = bell.Probability;
        double deviation = Math.Sqrt(bell.Max * p * (1 - p));
        double b = 1.15 + (2.53 * deviation);
        double inverse = 1 / b;
        return new(
            Centre: bell.WholeMean,
            Shift: bell.MeanFraction + 0.5,
            A: -0.0873 + (0.0248 * b) + (0.01 * p),
            B: b,
            Scale: (2.83 + (5.1 * inverse)) * deviation,
            Squeeze: 0.92 - (4.2 * inverse));
    }

    internal override double LogMass(long k) => _bell.LogMass(k);

    internal override DoubleDouble PreciseLogWeight(long k) =>
        ((DoubleDouble.Log(Probability) - DoubleDouble.Log((DoubleDouble)1.0 - Probability)) * k)
        - SaddlePoint.PreciseLogFactorial(k) - SaddlePoint.PreciseLogFactorial(Trials - k);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long DrawRarer(RandomStream side, long trials, double probability)
    {
        if (trials * probability >= LeastMeanForRejection)
        {
            var bell = new Bell(trials, probability);
            return Hat(bell).Draw(side, bell);
        }

        double logNone = trials * LogOfFailure(probability);
        if (logNone > -1e-6)
        {
            return side.Chance(-Portable.Expm1(logNone)) ? DrawTail(side, trials, probability, 1) : 0;
        }

        // Inversion.Recurrence without the delegates.
        double unit = side.NextDouble();
        double mass = Portable.Exp(logNone);
        double odds = probability / (1 - probability);
        long k = 0;
        while (unit >= mass && k < trials && mass >= LeastSearchedMass)
        {
            unit -= mass;
            mass *= odds * (trials - k) / (k + 1);
            k++;
        }

        return mass >= LeastSearchedMass ? k : DrawTail(side, trials, probability, k);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double LogOfFailure(double probability)
    {
        ref (double Probability, double LogOfFailure) latest = ref _latest;
        if (latest.Probability != probability)
        {
            latest = (probability, Portable.Log1p(-probability));
        }

        return latest.LogOfFailure;
    }

    private static long DrawTail(RandomStream side, long trials, double probability, long least) =>
        new Binomial(trials, probability).Between(least, null).Sample(side);

    /// <summary>The mass, with the mean held exactly as a whole part and a fraction.</summary>
    internal readonly struct Bell : IBell
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Bell(long trials, double probability)
        {
            (Max, Probability) = (trials, probability);
            double mean = trials * probability, whole = Math.Floor(mean);
            (WholeMean, MeanFraction) = trials < 1L << 53 && mean < 1L << 40
                ? ((long)whole, Math.FusedMultiplyAdd(trials, probability, -whole))
                : ((DoubleDouble)trials * probability).Split();
        }

        public long Max { get; }

        public double Probability { get; }

        public long WholeMean { get; }

        public double MeanFraction { get; }

        public long Mode => WholeMean + (MeanFraction + Probability >= 1 ? 1 : 0);

        public double LogMass(long k)
        {
            if (k == 0)
            {
                return Max * Portable.Log1p(-Probability);
            }

            return k == Max
                ? Max * Portable.Log(Probability)
                : SaddlePoint.LogBinomial(k, Max - k, Probability, 1 - Probability, (k - WholeMean) - MeanFraction);
        }

        public bool IsUnder(double height, long k)
        {
            double log = Portable.Log(height);
            (double low, double high) = LogRatioBounds(k);
            return log <= low || (log <= high && log <= LogMass(k) - LogMass(Mode));
        }

        /// <summary>
        /// Bounds on log(P(k) / P(mode)), from Kachitvichyanukul and Schmeiser (1988), which settle most proposals.
        /// </summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public (double Low, double High) LogRatioBounds(long k)
        {
            double inverse = 1 / (Max * Probability * (1 - Probability));
            double gap = Math.Abs(k - Mode);
            double centre = -0.5 * gap * gap * inverse;
            double spread = gap * inverse * ((((gap * ((gap * (1.0 / 3)) + 0.625)) + (1.0 / 6)) * inverse) + 0.5);
            return (gap + 1) * inverse < 0.5 ? (centre - spread, centre + spread) : (double.NegativeInfinity, 0);
        }
    }
}
