using System.Numerics;

namespace DiscreteRv;

/// <summary>The discrete Pareto distribution: P(k) = k^-b - (k + 1)^-b, from 1.</summary>
/// <param name="exponent">The exponent b, above 0.</param>
/// <exception cref="DiscreteRvException">A parameter is out of range.</exception>
public sealed class Pareto(double exponent) : DiscreteDistribution(1, null)
{
    // Inversion gives this many of the leading bits of a value. Past them, the steps of a double would begin to show.
    private const int InvertedBits = 20;

    /// <summary>The exponent b.</summary>
    public double Exponent { get; } = Check(exponent);

    /// <inheritdoc/>
    public override long Mode => 1;

    internal static LawEntry Entry { get; } = new()
    {
        Name = "pareto",
        Parameters = [new(Setting.Exponent, ParameterKind.Positive, "above 0")],
        Example = $"{Setting.Exponent} 2.5",
        Create = given => new Pareto(given.Exponent),
        Draw = (random, given) => Draw(random, given.Exponent),
        Guess = (_, _, _) => 1,
    };

    internal override LawDefinition Definition => new(Entry, LawParameters.None.With(Setting.Exponent, Exponent));

    internal override double TailIndex => Exponent;

    internal override double OverflowMass => Portable.Exp(-Exponent * 63 * Portable.Ln2);

    /// <summary>Draws with no set-up, for parameters that change from draw to draw.</summary>
    /// <param name="random">The stream, which moves on by one position.</param>
    /// <param name="exponent">The exponent b, above 0.</param>
    /// <returns>The value.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="random"/> is null.</exception>
    /// <exception cref="DiscreteRvException">A parameter is out of range, or the value is past 2^63-1.</exception>
    public static long Draw(RandomStream random, double exponent)
    {
        ArgumentNullException.ThrowIfNull(random);
        Check(exponent);
        RandomStream side = random.NextSide();
        long value = Floor(Portable.Exp(side.Exponential() / exponent));
        int lowBits = BitOperations.Log2((ulong)value) + 1 - InvertedBits;
        if (lowBits <= 0)
        {
            return value;
        }

        // The low bits are nearly uniform, and are drawn by rejection.
        long first = value >> lowBits << lowBits;
        for (int round = 0; round < Variates.MostRounds; round++)
        {
            long k = first + (long)(side.NextUInt64() >> (64 - lowBits));
            if (Portable.Log(side.FineUnit()) <= LogRatio(exponent, k, first, LogHazard(exponent, first)))
            {
                return k;
            }
        }

        return value;
    }

    internal override double LogMass(long k) => (-Exponent * Portable.Log(k)) + LogHazard(Exponent, k);

    internal override Func<long, double> LogRatioTo(long anchor)
    {
        double anchorLogHazard = LogHazard(Exponent, anchor);
        return k => LogRatio(Exponent, k, anchor, anchorLogHazard);
    }

    internal override double LogFarMass(double logX, int power) => Portable.Log(Exponent) + ((power - Exponent) * logX);

    internal override double MassBetween(long low, long high) =>
        Portable.Exp(-Exponent * Portable.Log(low)) * -Portable.Expm1(-Exponent * Portable.Log1p((high - low + 1.0) / low));

    private static double Check(double exponent) =>
        Parameter.Check(Setting.Exponent, exponent, exponent > 0 && double.IsFinite(exponent), "above 0 and finite");

    private static double LogRatio(double exponent, long k, long anchor, double anchorLogHazard) =>
        (-exponent * Zipf.LogQuotient(k, anchor)) + LogHazard(exponent, k) - anchorLogHazard;

    // log P(X = k | X >= k), taken apart where the product would underflow.
    private static double LogHazard(double exponent, long k) => exponent < 1e-100
        ? Portable.Log(exponent) + Portable.Log(Portable.Log1p(1.0 / k))
        : Portable.Log(-Portable.Expm1(-exponent * Portable.Log1p(1.0 / k)));
}
