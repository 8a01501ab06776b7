using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>The Poisson law, on 0, 1, 2 and so on.</summary>
public sealed class Poisson : DiscreteDistribution
{
    private readonly Bell _bell;

    /// <summary>Makes the law.</summary>
    /// <param name="mean">From 0 to 1e18.</param>
    public Poisson(double mean)
        : base(0, Check(mean) == 0 ? 0 : null) => _bell = new Bell(mean);

    /// <inheritdoc/>
    public override long Mode => (long)Mean;

    /// <inheritdoc/>
    public override double Mean => _bell.Mean;

    /// <inheritdoc/>
    public override double Variance => Mean;

    internal static LawEntry Entry => new(
        "poisson", [new("mean", ParameterKind.Positive, "from 0 to 1e18")], "--mean 4", given => new Poisson(given.GivenReal("mean")), (_, _, data) => data.Mean)
    { ExactGuess = "mean" };

    /// <summary>Draws with no set-up, for a mean that changes from draw to draw. It takes one position of the stream.</summary>
    /// <param name="random">The stream.</param>
    /// <param name="mean">From 0 to 1e18.</param>
    /// <returns>The value.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static long Draw(RandomStream random, double mean)
    {
        Check(mean);
        RandomStream side = random.NextSide();
        return mean >= TransformedRejection.LeastMean ? Hat(mean).Draw(side, new Bell(mean))
            : SmallMean.TryDraw(side, -mean, mean, 0, long.MaxValue, out long k) ? k
            : new Poisson(mean).Between(k, null).Sample(side);
    }

    // The constants of PTRS, with the hat raised by 1% and the squeeze lowered by 2%. As printed, they cross the mass.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static TransformedRejection Hat(double mean)
    {
        double b = 0.931 + (2.53 * Math.Sqrt(mean)), whole = Math.Floor(mean);
        return new((long)whole, mean - whole + 0.43, -0.059 + (0.02483 * b), b, 1.01 * (1.1239 + (1.1328 / (b - 3.4))), 0.98 * (0.9277 - (3.6224 / (b - 2))));
    }

    internal override double LogMass(long k) => _bell.LogMass(k);

    internal override DoubleDouble PreciseLogWeight(long k) => (DoubleDouble.Log(Mean) * k) - SaddlePoint.PreciseLogFactorial(k);

    private static double Check(double mean) => Parameter.Check("mean", mean, mean is >= 0 and <= Limits.LawSize, "from 0 to 1e18");

    private readonly record struct Bell(double Mean) : IBell
    {
        // Below this, k log(mean) - log k! is right to 1e-13, and quicker than the saddle-point form.
        private static readonly double[] LogFactorials = [.. Enumerable.Range(0, 160).Select(k => SaddlePoint.LogFactorial(k))];

        public long Max => long.MaxValue;

        public double LogMass(long k) => SaddlePoint.LogPoisson(k, Mean, (k - (long)Mean) - (Mean - Math.Floor(Mean)));

        public bool IsUnder(double height, long k) =>
            Portable.Log(height) <= (k < LogFactorials.Length ? (k * Portable.Log(Mean)) - Mean - LogFactorials[k] : LogMass(k));
    }
}
