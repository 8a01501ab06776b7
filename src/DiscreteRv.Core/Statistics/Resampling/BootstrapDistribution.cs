namespace DiscreteRv;

/// <summary>A statistic's value on the data and on each replicate, with what an interval needs to know of it.</summary>
/// <param name="Name">What the statistic is called.</param>
/// <param name="Estimate">Its value on the data.</param>
/// <param name="Values">Its value on each replicate, in the order of drawing. NaN where it has none.</param>
/// <param name="Jackknife">Called only if the interval needs it.</param>
internal sealed record BootstrapDistribution(string Name, double Estimate, double[] Values, Func<Jackknife> Jackknife)
{
    /// <summary>The size of the replicates, if that is not the size of the data.</summary>
    public double? OtherSize { get; init; }

    /// <inheritdoc cref="Statistic.GrowsWithSize"/>
    public bool GrowsWithSize { get; init; }

    /// <inheritdoc cref="Statistic.ExactMean"/>
    public Func<double?> ExactMean { get; init; } = () => null;

    /// <summary>Why an interval may not hold its confidence.</summary>
    public IReadOnlyList<string> Doubts { get; init; } = [];

    /// <summary>Draws the replicates of a sample, and measures some of its statistics on each.</summary>
    public static BootstrapDistribution[] Of(Statistic[] statistics, IntervalMethod method, RandomStream random)
    {
        Observations data = statistics[0].Data;
        double[] estimates = Array.ConvertAll(statistics, statistic => statistic.Estimate());
        double[][] values = new Measurer(data.Resampler, data.Context).Measure(statistics, random);

        // Samples of another size, or from an urn, show a spread and make no claim on a population.
        bool claimsCoverage = !data.IsResized && data.Resampler.Scheme != ReplicateScheme.NoReplace;
        return
        [
            .. statistics.Select((statistic, i) => new BootstrapDistribution(statistic.Name, estimates[i], values[i], statistic.Jackknife)
            {
                OtherSize = data.IsResized ? data.Resampler.Size : null,
                GrowsWithSize = statistic.GrowsWithSize,
                ExactMean = statistic.ExactMean,
                Doubts = claimsCoverage && statistic.Doubt(method) is string doubt ? [doubt] : [],
            }),
        ];
    }

    /// <summary>This statistic less the same one of an independent sample.</summary>
    public BootstrapDistribution Minus(BootstrapDistribution first)
    {
        BootstrapDistribution difference = Join(
            first, (one, other) => other - one, () => Jackknife().Plus(first.Jackknife().Times(-1)));
        bool overflows = double.IsInfinity(difference.Estimate) || Array.Exists(difference.Values, double.IsInfinity);
        return overflows
            ? throw Statistic.TooLarge(Name)
            : difference with { ExactMean = () => ExactMean() - first.ExactMean() };
    }

    /// <summary>This statistic over the same one of an independent sample, whose estimate is not 0.</summary>
    public BootstrapDistribution Over(BootstrapDistribution first)
    {
        // The delta method: near the estimates, a ratio moves as the difference of the two relative changes.
        double ratio = Estimate / first.Estimate;
        return Join(
            first,
            (one, other) => other / one,
            () => Jackknife().Plus(first.Jackknife().Times(-ratio)).Times(1 / first.Estimate));
    }

    private BootstrapDistribution Join(
        BootstrapDistribution first, Func<double, double, double> join, Func<Jackknife> jackknife)
    {
        double[] values = new double[Values.Length];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = join(first.Values[i], Values[i]);
        }

        return new BootstrapDistribution(Name, join(first.Estimate, Estimate), values, jackknife)
        {
            OtherSize = OtherSize ?? first.OtherSize,
            GrowsWithSize = GrowsWithSize,
            Doubts = [.. Doubts.Union(first.Doubts)],
        };
    }
}
