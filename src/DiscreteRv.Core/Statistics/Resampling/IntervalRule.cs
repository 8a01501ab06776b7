namespace DiscreteRv;

/// <summary>Turns a statistic's values on the replicates into its bias, standard error and interval.</summary>
internal sealed class IntervalRule(IntervalMethod method, double confidence)
{
    // Replicates within this many standard errors of the estimate differ from it only by rounding.
    private const double Tie = 1e-9;

    private readonly double _tail = (1 - confidence) / 2;
    private readonly List<string> _constant = [], _oneSided = [], _extreme = [];

    /// <summary>Sorts the values, and keeps them in the result. The acceleration is asked for only if it is needed.</summary>
    public BootstrapInterval Summarize(string name, double estimate, double[] values, Func<double> acceleration)
    {
        Array.Sort(values);
        (double mean, double error) = Moments(values);
        (double low, double high) = (_tail, 1 - _tail);
        if (error == 0)
        {
            _constant.Add(name);
        }
        else if (method == IntervalMethod.Bca)
        {
            double below = ShareBelow(values, estimate, Tie * error);
            if (below is 0 or 1)
            {
                _oneSided.Add(name);
            }
            else
            {
                (low, high) = CorrectedLevels(Tails.NormalQuantile(below), acceleration());
            }
        }

        if (error > 0 && Math.Min(low, 1 - high) * (values.Length + 1) < 1)
        {
            _extreme.Add(name);
        }

        (double lower, double upper) = (Quantile(values, low), Quantile(values, high));
        (lower, upper) = method == IntervalMethod.Basic ? (estimate - (upper - estimate), estimate - (lower - estimate)) : (lower, upper);
        return double.IsFinite(mean - estimate) && double.IsFinite(error) && double.IsFinite(lower) && double.IsFinite(upper)
            ? new BootstrapInterval(name, estimate, mean - estimate, error, lower, upper) { Values = new ReplicateValues(values) }
            : throw new DiscreteRvException(ErrorKind.LimitExceeded, $"statistic {Show.Quoted(name)} passes 1.8e308, which is the limit; scale the values down");
    }

    /// <summary>One note for each kind of degenerate interval so far, however many statistics had it.</summary>
    public void Report(RunContext context)
    {
        Note(_constant, "every replicate gave the same value, so the interval is a single point");
        Note(_oneSided, "every replicate is on one side of the estimate, where bca is undefined, so the interval is the percentile one");
        Note(_extreme, $"the interval reaches the most extreme replicate, so it may be too narrow; raise {Setting.Replicates}");

        void Note(List<string> names, string text)
        {
            if (names.Count > 0)
            {
                context.Note($"{Show.QuotedList(names, 5)}: {text}");
            }
        }
    }

    // In units of the range, so that squares neither overflow nor vanish.
    private static (double Mean, double Deviation) Moments(double[] sorted)
    {
        double centre = sorted[sorted.Length / 2], range = sorted[^1] - sorted[0], sum = 0, squares = 0;
        if (range == 0)
        {
            return (centre, 0);
        }

        foreach (double value in sorted)
        {
            double distance = (value - centre) / range;
            (sum, squares) = (sum + distance, squares + (distance * distance));
        }

        double shift = sum / sorted.Length;
        return (centre + (shift * range), range * Math.Sqrt((squares - (sum * shift)) / (sorted.Length - 1)));
    }

    // Ties count half, which matters for a statistic that takes few values.
    private static double ShareBelow(double[] values, double estimate, double tolerance) =>
        values.Sum(value => value < estimate - tolerance ? 1 : value <= estimate + tolerance ? 0.5 : 0) / values.Length;

    private static double Quantile(double[] sorted, double level)
    {
        double rank = level * (sorted.Length - 1);
        int below = Math.Min((int)rank, sorted.Length - 2);
        return sorted[below] + ((rank - below) * (sorted[below + 1] - sorted[below]));
    }

    private (double Low, double High) CorrectedLevels(double bias, double acceleration)
    {
        double z = Tails.NormalQuantile(_tail);
        return (Level(bias + z), Level(bias - z));

        // Past its pole, the correction has already run off the end of the replicates.
        double Level(double shifted) => acceleration * shifted < 1 ? Tails.NormalCdf(bias + (shifted / (1 - (acceleration * shifted)))) : shifted > 0 ? 1 : 0;
    }
}
