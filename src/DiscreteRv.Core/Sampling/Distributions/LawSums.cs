namespace DiscreteRv;

/// <summary>Sums over a law with one peak, outward from the peak, where <see cref="Series"/> applies.</summary>
internal static class LawSums
{
    private const double LogTwoTo63 = 63 * Portable.Ln2;

    // Even 2^64 values with a log-mass below this add up to nothing that a double holds.
    private const double Underflow = -800;

    /// <summary>a - b, where it may not fit in 64 bits.</summary>
    public static double Distance(long a, long b) => a >= b ? (ulong)(a - b) : -(double)(ulong)(b - a);

    public static double Mass(DiscreteDistribution law, long low, long high) =>
        law.LogPmf(Math.Clamp(law.Mode, low, high)) < Underflow ? 0 : Portable.Exp(LogMass(law, low, high));

    public static double LogMass(DiscreteDistribution law, long low, long high) =>
        law.LogPmf(Math.Clamp(law.Mode, low, high)) + Portable.Log(Relative(law, low, high, (_, _) => 1));

    /// <summary>The log of the total of a law whose log-mass is still 0 at the mode.</summary>
    public static double LogTotal(DiscreteDistribution law) => Portable.Log1p(OffPeak(law) + Far(law, 0));

    /// <summary>E (X - mode - shift)^power, for the powers 1 and 2.</summary>
    public static double Moment(DiscreteDistribution law, int power, double shift)
    {
        long mode = law.Mode;
        double centre = mode + shift;
        double near = law.Pmf(mode) * Relative(law, law.Low, law.High, (k, _) => (Distance(k, mode) - shift) is double gap && power == 2 ? gap * gap : gap);
        double far = law.Beyond == 0 ? 0
            : power == 1 ? Far(law, 1) - (centre * law.Beyond)
            : Far(law, 2) - (2 * centre * Far(law, 1)) + (centre * centre * law.Beyond);
        return double.IsNaN(far) ? double.PositiveInfinity : near + far;
    }

    /// <summary>The entropy in nats.</summary>
    public static double Entropy(DiscreteDistribution law)
    {
        // The log of a peak near 1 has lost its digits, which the other masses still hold.
        double peak = law.Pmf(law.Mode), logPeak = peak > 0.99 ? -Portable.Log1p(OffPeak(law) + (law.Beyond / peak)) : law.LogPmf(law.Mode);
        return (peak * Relative(law, law.Low, law.High, (_, logRatio) => -(logPeak + logRatio))) + Far(law, 0, logX => logX - law.LogFarMass(logX, 0));
    }

    /// <summary>The sum of x^power P(x), times any weight, over x past 2^63-1.</summary>
    /// <remarks>There the sum is an integral. With log x = log 2^63 + expm1(t), a midpoint rule in t reaches any double.</remarks>
    public static double Far(DiscreteDistribution law, int power, Func<double, double>? weight = null)
    {
        const double Step = 1.0 / (1L << 40);
        return law.Max is not null || law.LogFarMass(LogTwoTo63, power) < Underflow ? 0 : new Series(Term).Sum(700UL << 40, 24);

        double Term(ulong j)
        {
            double t = (j + 0.5) * Step, logX = LogTwoTo63 + Portable.Expm1(t), term = Step * Portable.Exp(law.LogFarMass(logX, power) + t);
            return term > 0 ? term * (weight?.Invoke(logX) ?? 1) : 0;
        }
    }

    // The mass of all values but the mode, over that of the mode.
    private static double OffPeak(DiscreteDistribution law) => Relative(law, law.Low, law.High, (k, _) => k == law.Mode ? 0 : 1);

    // The sum of weight(k, log ratio) P(k) / P(peak), where the peak is that of the range.
    private static double Relative(DiscreteDistribution law, long low, long high, Func<long, double, double> weight)
    {
        long peak = Math.Clamp(law.Mode, low, high);
        Func<long, double> logRatio = law.LogRatioTo(peak);
        return weight(peak, 0) + (peak < high ? Slope(1, (ulong)(high - peak) - 1) : 0) + (peak > low ? Slope(-1, (ulong)(peak - low) - 1) : 0);

        double Slope(int direction, ulong last)
        {
            // The first panel reaches about as far as the mass takes to fall by a factor of e.
            double top = logRatio(At(0));
            long level = Search.First(2, 62, bits => logRatio(At(Math.Min(2UL << (int)bits, last))) < top - 1);
            return new Series(offset => logRatio(At(offset)) is double log and > -750 ? weight(At(offset), log) * Portable.Exp(log) : 0).Sum(last, (int)level);

            long At(ulong offset) => peak + (direction * (long)(offset + 1));
        }
    }
}
