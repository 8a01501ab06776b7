namespace DiscreteRv;

/// <summary>
/// Turns a bootstrap distribution into a bias, a standard error and an interval, and notes what may be wrong with it.
/// </summary>
internal sealed class IntervalRule(IntervalMethod method, double confidence, IntervalNotes notes)
{
    // Replicates within this many standard errors of the estimate differ from it only by rounding.
    private const double Tie = 1e-9;

    // The bias is itself measured on the replicates, and must stand this many of its own errors clear.
    private const double BiasMargin = 2;

    // A statistic moves in steps if more than this share of its replicates are exactly the estimate.
    private const double CommonShare = 0.1;

    /// <summary>The probability that an interval leaves out on each side.</summary>
    public double Tail { get; } = (1 - confidence) / 2;

    /// <summary>A confidence interval. The distribution's values are sorted in place, and kept in the result.</summary>
    public BootstrapInterval Summarize(BootstrapDistribution distribution)
    {
        BootstrapInterval spread = Spread(distribution);
        if (spread.StandardError == 0)
        {
            notes.Add(spread.Statistic, "every replicate gave the same value, so the interval is a single point");
        }

        BootstrapInterval interval = MethodFor(distribution, spread) switch
        {
            IntervalMethod.Basic => Reflected(spread),
            IntervalMethod.Bca when spread.StandardError > 0 => Corrected(spread, distribution.Jackknife),
            _ => BetweenLevels(spread, Tail, 1 - Tail),
        };
        NoteDoubts(distribution, spread);
        return RequireFinite(interval);
    }

    /// <summary>The moments of the replicates, and the range that holds the middle ones. It claims no confidence.</summary>
    public BootstrapInterval Spread(BootstrapDistribution distribution)
    {
        string name = distribution.Name;
        var values = ReplicateValues.Of(distribution.Values);
        if (values.Sorted.Length < BootstrapOptions.LeastReplicates)
        {
            throw Refusal.OfInput(
                $"statistic {Show.Quoted(name)} has no value on nearly any replicate; it needs more observations");
        }

        if (values.Sorted.Length < distribution.Values.Length)
        {
            notes.Add(name, "it has no value on some replicates, which are empty or give 0 over 0, and those are left out");
        }

        (double mean, double error) = values.Moments();
        double bias = mean - distribution.Estimate;
        var spread = new BootstrapInterval(
            name, distribution.Estimate, bias, error, values.Quantile(Tail), values.Quantile(1 - Tail));
        return RequireFinite(spread with { Values = values });
    }

    private static BootstrapInterval RequireFinite(BootstrapInterval interval)
    {
        double[] numbers = [interval.Bias, interval.StandardError, interval.Lower, interval.Upper];
        return interval.Values.IsUnbounded || Array.TrueForAll(numbers, double.IsFinite)
            ? interval
            : throw Statistic.TooLarge(interval.Statistic);
    }

    private static bool IsBiased(BootstrapDistribution distribution, BootstrapInterval spread)
    {
        double[] values = spread.Values.Sorted;
        double mostBias = Doubts.MostBias + (BiasMargin / Math.Sqrt(values.Length));
        if (spread.StandardError == 0 || !(Math.Abs(spread.Bias) > mostBias * spread.StandardError))
        {
            return false;
        }

        // A percentile of coarse data moves in steps, and the mean of its replicates lies between two with no harm done.
        bool movesInSteps = values.AsSpan().Count(spread.Estimate) > CommonShare * values.Length;
        return distribution.GrowsWithSize || !movesInSteps;
    }

    // Past its pole, the correction has already run off the end of the replicates.
    private static double CorrectedLevel(double bias, double acceleration, double z)
    {
        double shifted = bias + z;
        if (acceleration * shifted >= 1)
        {
            return shifted > 0 ? 1 : 0;
        }

        return Tails.NormalCdf(bias + (shifted / (1 - (acceleration * shifted))));
    }

    /// <summary>
    /// The method that was asked for, unless it would compare the replicates with an estimate that is unlike them.
    /// </summary>
    private IntervalMethod MethodFor(BootstrapDistribution distribution, BootstrapInterval spread)
    {
        if (spread.Values.IsUnbounded)
        {
            notes.Add(
                spread.Statistic,
                "some replicates divide by 0, so the bias and the error are infinite, "
                + "and the interval is the percentile one");
            return IntervalMethod.Percentile;
        }

        bool leansOnEstimate = method == IntervalMethod.Basic || (method == IntervalMethod.Bca && distribution.GrowsWithSize);
        if (distribution.OtherSize is not null && leansOnEstimate)
        {
            notes.Add(
                spread.Statistic,
                "the estimate is of another size than the replicates, so the interval is the percentile one");
            return IntervalMethod.Percentile;
        }

        return method;
    }

    private BootstrapInterval BetweenLevels(BootstrapInterval spread, double low, double high)
    {
        if (spread.StandardError > 0 && Math.Min(low, 1 - high) * (spread.Values.Sorted.Length + 1) < 1)
        {
            notes.Add(
                spread.Statistic,
                "the interval reaches the most extreme replicate, so it may be too narrow; "
                + $"raise {Setting.Replicates}");
        }

        return spread with { Lower = spread.Values.Quantile(low), Upper = spread.Values.Quantile(high) };
    }

    private BootstrapInterval Reflected(BootstrapInterval spread)
    {
        BootstrapInterval plain = BetweenLevels(spread, Tail, 1 - Tail);
        double estimate = plain.Estimate;
        return plain with { Lower = estimate - (plain.Upper - estimate), Upper = estimate - (plain.Lower - estimate) };
    }

    private BootstrapInterval Corrected(BootstrapInterval spread, Func<Jackknife> jackknife)
    {
        double below = spread.Values.ShareBelow(spread.Estimate, Tie * spread.StandardError);
        if (below is 0 or 1)
        {
            notes.Add(
                spread.Statistic,
                "every replicate is on one side of the estimate, where bca is undefined, "
                + "so the interval is the percentile one");
            return BetweenLevels(spread, Tail, 1 - Tail);
        }

        double bias = Tails.NormalQuantile(below);
        double acceleration = jackknife().Acceleration;
        double z = Tails.NormalQuantile(Tail);
        return BetweenLevels(spread, CorrectedLevel(bias, acceleration, z), CorrectedLevel(bias, acceleration, -z));
    }

    private void NoteDoubts(BootstrapDistribution distribution, BootstrapInterval spread)
    {
        bool isBiased = IsBiased(distribution, spread);
        if (distribution.OtherSize is double size)
        {
            if (isBiased || distribution.GrowsWithSize)
            {
                double mean = distribution.ExactMean() ?? (spread.Estimate + spread.Bias);
                notes.Add(
                    spread.Statistic,
                    $"the estimate is that of all the data; the interval is that of samples of {Show.Number(size)}, "
                    + $"whose mean is {Show.Rounded(mean)}");
            }
        }
        else if (isBiased)
        {
            notes.Add(spread.Statistic, Doubts.Biased);
        }

        // That an interval is a single point has been said, and says that it is narrow.
        string[] implied = spread.StandardError == 0 ? [Doubts.FewObservations(Doubts.LeastObservations)] : [];
        foreach (string doubt in distribution.Doubts.Except(implied))
        {
            notes.Add(spread.Statistic, doubt);
        }
    }
}
