namespace DiscreteRv;

/// <summary>Sums over a law with one peak or one valley, down each slope, where <see cref="Series"/> applies.</summary>
internal static class LawSums
{
    /// <summary>Even 2^64 values with a log-mass below this add up to nothing that a double holds.</summary>
    public const double Underflow = -800;

    private const double LogTwoTo63 = 63 * Portable.Ln2;

    // The exponential of this is 0.
    private const double LeastLogTerm = -750;

    /// <summary>a - b, where it may not fit in 64 bits.</summary>
    public static double Distance(long a, long b) => a >= b ? (ulong)(a - b) : -(double)(ulong)(b - a);

    public static double Mass(DiscreteDistribution law, long low, long high) =>
        law.LogPmf(law.PeakIn(low, high)) < Underflow ? 0 : Portable.Exp(LogMass(law, low, high));

    public static double LogMass(DiscreteDistribution law, long low, long high) =>
        law.LogPmf(law.PeakIn(low, high)) + Portable.Log(Relative(law, low, high, (_, _) => 1));

    /// <summary>The log of the total of a law whose log-mass is still 0 at the mode.</summary>
    public static double LogTotal(DiscreteDistribution law) => Portable.Log1p(OffPeak(law) + Far(law, 0));

    /// <summary>E (X - mode - shift)^power, for the powers 1 and 2.</summary>
    public static double Moment(DiscreteDistribution law, int power, double shift)
    {
        long mode = law.Mode;
        double centre = mode + shift;
        double near = law.Pmf(mode) * Relative(law, law.Low, law.High, Power);
        if (law.OverflowMass == 0)
        {
            return near;
        }

        double far = power == 1
            ? Far(law, 1) - (centre * law.OverflowMass)
            : Far(law, 2) - (2 * centre * Far(law, 1)) + (centre * centre * law.OverflowMass);
        return double.IsNaN(far) ? double.PositiveInfinity : near + far;

        double Power(long k, double logRatio)
        {
            double gap = Distance(k, mode) - shift;
            return power == 2 ? gap * gap : gap;
        }
    }

    /// <summary>The entropy in nats.</summary>
    public static double Entropy(DiscreteDistribution law)
    {
        // The log of a peak near 1 has lost its digits, which the other masses still hold.
        double peak = law.Pmf(law.Mode);
        double logPeak = peak > 0.99 ? -Portable.Log1p(OffPeak(law) + (law.OverflowMass / peak)) : law.LogPmf(law.Mode);
        double near = peak * Relative(law, law.Low, law.High, (_, logRatio) => -(logPeak + logRatio));
        return near + Far(law, 0, logX => logX - law.LogFarMass(logX, 0));
    }

    /// <summary>The sum of x^power P(x), times any weight, over x past 2^63-1.</summary>
    /// <remarks>
    /// There the sum is an integral. With log x = log 2^63 + expm1(t), a midpoint rule in t reaches any double.
    /// </remarks>
    public static double Far(DiscreteDistribution law, int power, Func<double, double>? weight = null)
    {
        const double Step = 1.0 / (1L << 40);
        bool reachesSoFar = law.Max is null && !(law.LogFarMass(LogTwoTo63, power) < Underflow);
        return reachesSoFar ? new Series(Term).Sum(last: 700UL << 40, firstLevel: 24) : 0;

        double Term(ulong j)
        {
            double t = (j + 0.5) * Step;
            double logX = LogTwoTo63 + Portable.Expm1(t);
            double term = Step * Portable.Exp(law.LogFarMass(logX, power) + t);
            return term > 0 ? term * (weight?.Invoke(logX) ?? 1) : 0;
        }
    }

    // The mass of all values but the mode, over that of the mode.
    private static double OffPeak(DiscreteDistribution law) =>
        Relative(law, law.Low, law.High, (k, _) => k == law.Mode ? 0 : 1);

    // The sum of weight(k, log ratio) P(k) / P(peak), where the peak is that of the range.
    private static double Relative(DiscreteDistribution law, long low, long high, Func<long, double, double> weight)
    {
        long peak = law.PeakIn(low, high);
        Func<long, double> logRatio = law.LogRatioTo(peak);
        if (law.ValleyIn(low, high) is long valley)
        {
            return Term(low) + Slope(low, valley, direction: 1) + Term(high) + Slope(high, valley + 1, direction: -1);
        }

        return weight(peak, 0) + Slope(peak, high, direction: 1) + Slope(peak, low, direction: -1);

        double Term(long k)
        {
            double log = logRatio(k);
            return log > LeastLogTerm ? weight(k, log) * Portable.Exp(log) : 0;
        }

        // The terms after the top of a slope, down to its bottom.
        double Slope(long top, long bottom, int direction)
        {
            if (top == bottom)
            {
                return 0;
            }

            // The first panel reaches about as far as the mass takes to fall by a factor of e.
            ulong last = (ulong)(direction * (bottom - top)) - 1;
            double first = logRatio(At(0));
            long level = Search.First(2, 62, bits => logRatio(At(Math.Min(2UL << (int)bits, last))) < first - 1);
            return new Series(offset => Term(At(offset))).Sum(last, (int)level);

            long At(ulong offset) => top + (direction * (long)(offset + 1));
        }
    }
}
