using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>
/// Confidence intervals for statistics of histograms, in time and memory that do not grow with their counts.
/// </summary>
/// <remarks>
/// Efron's (1979) bootstrap, with each replicate drawn as <see cref="Multinomial"/> counts. A replicate takes one
/// position of the stream. With few observations, an interval covers less often than it claims.
/// </remarks>
[SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads differ in a required parameter.")]
public static class Bootstrap
{
    /// <summary>Intervals for built-in statistics, given by name, all from the same replicates.</summary>
    /// <param name="random">The stream.</param>
    /// <param name="histogram">The counts of the observations.</param>
    /// <param name="statistics">
    /// Names with commas between: mean, median, sum, variance, sd, any pNN such as p99.9, entropy, distinct and share.
    /// </param>
    /// <param name="replicates">At least 2.</param>
    /// <param name="method">The kind of interval.</param>
    /// <param name="confidence">Above 0 and below 1.</param>
    /// <returns>A result for each statistic, and for share one for each value.</returns>
    /// <exception cref="ArgumentNullException">An argument is null.</exception>
    /// <exception cref="DiscreteRvException">
    /// A name is unknown, an argument is out of range, or the data does not suit a statistic.
    /// </exception>
    public static IReadOnlyList<BootstrapInterval> Intervals(
        RandomStream random,
        Histogram histogram,
        string statistics,
        int replicates = BootstrapOptions.UsualReplicates,
        IntervalMethod method = IntervalMethod.Percentile,
        double confidence = BootstrapOptions.UsualConfidence)
    {
        ArgumentNullException.ThrowIfNull(statistics);
        string[] names = statistics.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return Intervals(random, histogram, names.Select(SampleStatistic.Parse), replicates, method, confidence);
    }

    /// <summary>Intervals for some statistics, all from the same replicates.</summary>
    /// <param name="random">The stream.</param>
    /// <param name="histogram">The counts of the observations.</param>
    /// <param name="statistics">At least one.</param>
    /// <param name="replicates">At least 2.</param>
    /// <param name="method">The kind of interval.</param>
    /// <param name="confidence">Above 0 and below 1.</param>
    /// <returns>A result for each statistic, and for share one for each value.</returns>
    /// <exception cref="ArgumentNullException">An argument is null.</exception>
    /// <exception cref="DiscreteRvException">An argument is out of range, or the data does not suit a statistic.</exception>
    public static IReadOnlyList<BootstrapInterval> Intervals(
        RandomStream random,
        Histogram histogram,
        IEnumerable<SampleStatistic> statistics,
        int replicates = BootstrapOptions.UsualReplicates,
        IntervalMethod method = IntervalMethod.Percentile,
        double confidence = BootstrapOptions.UsualConfidence) =>
        Start(random, Options(statistics, replicates, method, confidence)).Intervals(Sample(histogram));

    /// <summary>An interval for a statistic of the caller's own.</summary>
    /// <param name="random">The stream.</param>
    /// <param name="histogram">The counts of the observations.</param>
    /// <param name="statistic">
    /// Gives a finite number for a histogram with the same values. It runs on the calling thread.
    /// </param>
    /// <param name="replicates">At least 2.</param>
    /// <param name="method">The kind of interval.</param>
    /// <param name="confidence">Above 0 and below 1.</param>
    /// <returns>The result, under the name custom.</returns>
    /// <exception cref="ArgumentNullException">An argument is null.</exception>
    /// <exception cref="DiscreteRvException">
    /// An argument is out of range, or the statistic gave no finite number.
    /// </exception>
    public static BootstrapInterval Interval(
        RandomStream random,
        Histogram histogram,
        Func<Histogram, double> statistic,
        int replicates = BootstrapOptions.UsualReplicates,
        IntervalMethod method = IntervalMethod.Percentile,
        double confidence = BootstrapOptions.UsualConfidence)
    {
        ArgumentNullException.ThrowIfNull(statistic);
        return Intervals(random, histogram, [SampleStatistic.Custom("custom", statistic)], replicates, method, confidence)[0];
    }

    /// <summary>Intervals for how far some statistics are greater in a second sample than in a first.</summary>
    /// <param name="random">The stream.</param>
    /// <param name="first">The counts of the first sample.</param>
    /// <param name="second">The counts of the second sample, which is independent of the first.</param>
    /// <param name="statistics">At least one.</param>
    /// <param name="replicates">At least 2.</param>
    /// <param name="method">The kind of interval.</param>
    /// <param name="confidence">Above 0 and below 1.</param>
    /// <returns>A result for each statistic, and for share one for each value of either sample.</returns>
    /// <exception cref="ArgumentNullException">An argument is null.</exception>
    /// <exception cref="DiscreteRvException">An argument is out of range, or the data does not suit a statistic.</exception>
    public static IReadOnlyList<BootstrapDifference> Differences(
        RandomStream random,
        Histogram first,
        Histogram second,
        IEnumerable<SampleStatistic> statistics,
        int replicates = BootstrapOptions.UsualReplicates,
        IntervalMethod method = IntervalMethod.Percentile,
        double confidence = BootstrapOptions.UsualConfidence) =>
        Start(random, Options(statistics, replicates, method, confidence))
            .Differences(Sample(first), Sample(second), isRatio: false);

    /// <summary>Intervals for some statistics of a second sample, divided by those of a first.</summary>
    /// <param name="random">The stream.</param>
    /// <param name="first">The counts of the first sample.</param>
    /// <param name="second">The counts of the second sample, which is independent of the first.</param>
    /// <param name="statistics">At least one.</param>
    /// <param name="replicates">At least 2.</param>
    /// <param name="method">The kind of interval.</param>
    /// <param name="confidence">Above 0 and below 1.</param>
    /// <returns>A result for each statistic that is not 0 in the first sample.</returns>
    /// <exception cref="ArgumentNullException">An argument is null.</exception>
    /// <exception cref="DiscreteRvException">
    /// An argument is out of range, the data does not suit a statistic, or none has a ratio.
    /// </exception>
    public static IReadOnlyList<BootstrapDifference> Ratios(
        RandomStream random,
        Histogram first,
        Histogram second,
        IEnumerable<SampleStatistic> statistics,
        int replicates = BootstrapOptions.UsualReplicates,
        IntervalMethod method = IntervalMethod.Percentile,
        double confidence = BootstrapOptions.UsualConfidence) =>
        Start(random, Options(statistics, replicates, method, confidence))
            .Differences(Sample(first), Sample(second), isRatio: true);

    /// <summary>A rarefaction curve: what some statistics come to in smaller samples, taken without replacement.</summary>
    /// <param name="random">The stream.</param>
    /// <param name="histogram">The counts of the observations.</param>
    /// <param name="statistics">At least one.</param>
    /// <param name="sizes">At least one, each from 1 to the histogram's total.</param>
    /// <param name="replicates">At least 2.</param>
    /// <param name="confidence">The share of the replicates between a point's two ends, above 0 and below 1.</param>
    /// <returns>For each size, a point for each statistic.</returns>
    /// <exception cref="ArgumentNullException">An argument is null.</exception>
    /// <exception cref="DiscreteRvException">An argument is out of range, or the data does not suit a statistic.</exception>
    public static IReadOnlyList<RarefactionPoint> Rarefy(
        RandomStream random,
        Histogram histogram,
        IEnumerable<SampleStatistic> statistics,
        IEnumerable<long> sizes,
        int replicates = BootstrapOptions.UsualReplicates,
        double confidence = BootstrapOptions.UsualConfidence)
    {
        ArgumentNullException.ThrowIfNull(sizes);
        BootstrapOptions options = Options(statistics, replicates, IntervalMethod.Percentile, confidence);
        options = options with { Replicates = options.Replicates with { Scheme = ReplicateScheme.NoReplace } };
        return Start(random, options).Curve(Sample(histogram), BootstrapOptions.CheckedSizes(sizes.Select(Amount.Of)));
    }

    private static BootstrapRun Start(RandomStream random, BootstrapOptions options)
    {
        ArgumentNullException.ThrowIfNull(random);
        return new BootstrapRun(options, random, RunContext.Silent);
    }

    private static DataGroup Sample(Histogram histogram, [CallerArgumentExpression(nameof(histogram))] string name = "")
    {
        ArgumentNullException.ThrowIfNull(histogram, name);
        return DataGroup.Of(histogram);
    }

    private static BootstrapOptions Options(
        IEnumerable<SampleStatistic> statistics, int replicates, IntervalMethod method, double confidence)
    {
        ArgumentNullException.ThrowIfNull(statistics);
        SampleStatistic[] chosen = [.. statistics];
        foreach (SampleStatistic statistic in chosen)
        {
            ArgumentNullException.ThrowIfNull(statistic, nameof(statistics));
        }

        return new BootstrapOptions(chosen)
        {
            Replicates = new() { Count = replicates },
            Method = method,
            Confidence = confidence,
        };
    }
}
