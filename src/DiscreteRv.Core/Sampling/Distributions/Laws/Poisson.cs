using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>The Poisson distribution, on 0, 1, 2 and so on.</summary>
public sealed class Poisson : DiscreteDistribution
{
    /// <summary>Where draws with no set-up change from shared tables to rejection, which is slower.</summary>
    internal const double LeastMeanForRejection = 256;

    // Tables for the means 0, 4, ... 252 and 0, 1/16, ... 63/16. Each is built when a draw first needs it.
    private static readonly TableWithTail?[] Fours = new TableWithTail[64];
    private static readonly TableWithTail?[] Sixteenths = new TableWithTail[64];

    private readonly Bell _bell;

    /// <summary>Makes the distribution.</summary>
    /// <param name="mean">From 0 to 1e18.</param>
    /// <exception cref="DiscreteRvException">A parameter is out of range.</exception>
    public Poisson(double mean)
        : base(0, Check(mean) == 0 ? 0 : null) => _bell = new Bell(mean);

    /// <inheritdoc/>
    public override long Mode => (long)Mean;

    /// <inheritdoc/>
    public override double Mean => _bell.Mean;

    /// <inheritdoc/>
    public override double Variance => Mean;

    internal static LawEntry Entry { get; } = new()
    {
        Name = "poisson",
        Parameters = [new(Setting.Mean, ParameterKind.Positive, "from 0 to 1e18")],
        Example = $"{Setting.Mean} 4",
        Create = given => new Poisson(given.Mean),
        Draw = (random, given) => Draw(random, given.Mean),
        Guess = (_, _, data) => data.Mean,
        ExactGuess = Setting.Mean,
    };

    internal override LawDefinition Definition => new(Entry, LawParameters.None.With(Setting.Mean, Mean));

    /// <summary>Draws with no set-up, for parameters that change from draw to draw.</summary>
    /// <param name="random">The stream, which moves on by one position.</param>
    /// <param name="mean">From 0 to 1e18.</param>
    /// <returns>The value.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="random"/> is null.</exception>
    /// <exception cref="DiscreteRvException">A parameter is out of range.</exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static long Draw(RandomStream random, double mean)
    {
        ArgumentNullException.ThrowIfNull(random);
        Check(mean);
        RandomStream side = random.NextSide();
        if (mean >= LeastMeanForRejection)
        {
            return Hat(mean).Draw(side, new Bell(mean));
        }

        // Poisson variables add. What the two tables leave of the mean comes from thinning a variable with the mean 1/16.
        int whole = (int)(16 * mean);
        long value = Shared(Fours, whole / 64, 4).Sample(side) + Shared(Sixteenths, whole % 64, 1.0 / 16).Sample(side);
        for (long points = Shared(Sixteenths, 1, 1.0 / 16).Sample(side); points > 0; points--)
        {
            value += side.Chance((16 * mean) - whole) ? 1 : 0;
        }

        return value;
    }

    // The constants of PTRS, whose hat is in units of probability. With the shift of 0.43 that is often used, the hat
    // dips below the mass at means up to about 1,500. With 0.445 it does not.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static TransformedRejection Hat(double mean)
    {
        double b = 0.931 + (2.53 * Math.Sqrt(mean));
        double whole = Math.Floor(mean);
        return new(
            Centre: (long)whole,
            Shift: mean - whole + 0.445,
            A: -0.059 + (0.02483 * b),
            B: b,
            Scale: 1.1239 + (1.1328 / (b - 3.4)),
            Squeeze: 0.9277 - (3.6224 / (b - 2)));
    }

    internal override double LogMass(long k) => _bell.LogMass(k);

    internal override DoubleDouble PreciseLogWeight(long k) =>
        (DoubleDouble.Log(Mean) * k) - SaddlePoint.PreciseLogFactorial(k);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TableWithTail Shared(TableWithTail?[] tables, int multiple, double unit) =>
        tables[multiple] ??= Table(multiple * unit);

    private static TableWithTail Table(double mean) => (TableWithTail)new Poisson(mean).Sampler;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Check(double mean) =>
        Parameter.Check(Setting.Mean, mean, mean is >= 0 and <= Limits.LawSize, "from 0 to 1e18");

    private readonly record struct Bell(double Mean) : IBell
    {
        public long Max => long.MaxValue;

        public double LogMass(long k) => SaddlePoint.LogPoisson(k, Mean, (k - (long)Mean) - (Mean - Math.Floor(Mean)));

        public bool IsUnder(double height, long k)
        {
            if (k <= QuickLog.LargestCount && Mean <= QuickLog.LargestCount && double.IsNormal(height))
            {
                double margin = (k * QuickLog.Of(Mean)) - Mean - QuickLog.OfFactorial(k) - QuickLog.Of(height);
                if (Math.Abs(margin) > QuickLog.Doubt)
                {
                    return margin > 0;
                }
            }

            return Portable.Log(height) <= LogMass(k);
        }
    }
}
