using System.Numerics;

namespace DiscreteRv;

/// <summary>Zipf's distribution: P(k) is in proportion to k^-s, from 1. With no greatest value it is the zeta law.</summary>
public sealed class Zipf : DiscreteDistribution
{
    // Octaves whose weights fall more slowly than this are proposed with equal chances.
    private const double LeastOctaveRate = 1.0 / 64;

    // The values from 2^63 on, which do not fit.
    private const int FirstOctavePastLimit = 63;

    private static readonly string ExponentRange = $"above 1, or 0 or more with {Setting.Max}";

    private double _logTotal = double.NaN;

    /// <summary>Makes the distribution.</summary>
    /// <param name="exponent">Above 1; or 0 or more, with a greatest value.</param>
    /// <param name="max">The greatest value, or null.</param>
    /// <exception cref="DiscreteRvException">A parameter is out of range.</exception>
    public Zipf(double exponent, long? max = null)
        : base(1, max)
    {
        Check(exponent, max);
        Exponent = exponent;
    }

    /// <summary>The exponent s.</summary>
    public double Exponent { get; }

    /// <inheritdoc/>
    public override long Mode => 1;

    internal static LawEntry Entry { get; } = new()
    {
        Name = "zipf",
        Parameters = [new(Setting.Exponent, ParameterKind.Positive, ExponentRange)],
        Example = $"{Setting.Exponent} 1.1 {Setting.Max} 1000",
        Create = given => new Zipf(given.Exponent, given.Max),
        Draw = (random, given) => Draw(random, given.Exponent, given.Max),
        Guess = (_, _, _) => 2,
    };

    internal override double TailIndex => Max is null ? Exponent - 1 : double.PositiveInfinity;

    internal override LawDefinition Definition
    {
        get
        {
            LawParameters given = LawParameters.None.With(Setting.Exponent, Exponent);
            return new(Entry, Max is null ? given : given.With(Setting.Max, High));
        }
    }

    // It is summed when first needed, which a single draw never does, over a copy whose masses are not yet scaled.
    private double LogTotal => double.IsNaN(_logTotal)
        ? _logTotal = LawSums.LogTotal(new Zipf(Exponent, Max) { _logTotal = 0 })
        : _logTotal;

    /// <summary>Draws with no set-up, for parameters that change from draw to draw.</summary>
    /// <param name="random">The stream, which moves on by one position.</param>
    /// <param name="exponent">Above 1; or 0 or more, with a greatest value.</param>
    /// <param name="max">The greatest value, or null.</param>
    /// <returns>The value.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="random"/> is null.</exception>
    /// <exception cref="DiscreteRvException">A parameter is out of range, or the value is past 2^63-1.</exception>
    public static long Draw(RandomStream random, double exponent, long? max = null)
    {
        ArgumentNullException.ThrowIfNull(random);
        Check(exponent, max);
        RandomStream side = random.NextSide();

        // Rejection from a hat that is level on each octave, from 2^j to 2^(j+1) - 1. The octaves' weights are a
        // geometric series, and the value is drawn in integers, so that it is exact however large it is.
        double rate = (exponent - 1) * Portable.Ln2;
        for (int round = 0; round < Variates.MostRounds; round++)
        {
            long octave = max is long last
                ? DrawOctaveUpTo(side, rate, BitOperations.Log2((ulong)last))
                : Geometric.DrawFailures(side, rate);
            if (octave == 0)
            {
                return 1;
            }

            int bits = (int)Math.Min(octave, FirstOctavePastLimit);
            long offset = (long)(side.NextUInt64() >> (64 - bits));
            if (!IsUnderPower(side.FineUnit(), offset * Portable.PowerOfTwo(-bits), exponent))
            {
                continue;
            }

            long k = octave < FirstOctavePastLimit ? (1L << bits) + offset : throw Overflow();
            if (max is null || k <= max)
            {
                return k;
            }
        }

        return 1;
    }

    /// <summary>log(k / anchor), accurate when the two are close.</summary>
    internal static double LogQuotient(long k, long anchor) =>
        k < anchor / 2 ? Portable.Log((double)k / anchor) : Portable.Log1p((double)(k - anchor) / anchor);

    internal override double LogMass(long k) => (-Exponent * Portable.Log(k)) - LogTotal;

    internal override Func<long, double> LogRatioTo(long anchor) => k => -Exponent * LogQuotient(k, anchor);

    internal override double LogFarMass(double logX, int power) => ((power + 1 - Exponent) * logX) - LogTotal;

    private static void Check(double exponent, long? max)
    {
        bool isSummable = max is null ? exponent > 1 : exponent >= 0;
        Parameter.Check(Setting.Exponent, exponent, isSummable && double.IsFinite(exponent), ExponentRange);
        Parameter.Check(Setting.Max, max ?? 1, max is not < 1, "1 or more");
    }

    // Draws j from 0 to the last with a mass in proportion to exp(-rate j), for a rate of either sign.
    private static long DrawOctaveUpTo(RandomStream side, double rate, int last)
    {
        double steepness = Math.Abs(rate);
        long fromHeaviest = 0;
        if (steepness >= LeastOctaveRate)
        {
            // The remainder of a geometric variable is geometric too.
            fromHeaviest = Geometric.DrawFailures(side, steepness) % (last + 1);
        }
        else
        {
            for (int round = 0; round < Variates.MostRounds; round++)
            {
                fromHeaviest = (long)side.NextUInt64((ulong)last + 1);
                if (side.NextDouble() < Portable.Exp(-steepness * fromHeaviest))
                {
                    break;
                }
            }
        }

        return rate >= 0 ? fromHeaviest : last - fromHeaviest;
    }

    // Whether a height is at most (1 + x)^-s. That is convex, so its tangent at 0 settles many heights.
    private static bool IsUnderPower(double height, double x, double exponent) =>
        height <= 1 - (exponent * x) || Portable.Log(height) <= -exponent * Portable.Log1p(x);
}
