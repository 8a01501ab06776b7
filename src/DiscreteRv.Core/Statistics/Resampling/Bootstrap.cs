namespace DiscreteRv;

/// <summary>Confidence intervals for statistics of a histogram, in time and memory that do not grow with its counts.</summary>
/// <remarks>Efron's (1979) bootstrap, with each replicate drawn as <see cref="Multinomial"/> counts. A replicate takes one position of the stream.</remarks>
public static class Bootstrap
{
    private const long MostValues = 100_000_000;

    /// <summary>Intervals for built-in statistics, all from the same replicates.</summary>
    /// <param name="random">The stream.</param>
    /// <param name="histogram">The counts of the observations.</param>
    /// <param name="statistics">Names with commas between: mean, median, variance, sd, any pNN such as p99.9, entropy, distinct and share.</param>
    /// <param name="replicates">At least 2.</param>
    /// <param name="method">The kind of interval.</param>
    /// <param name="confidence">Above 0 and below 1.</param>
    /// <returns>A result for each statistic, and for share one for each value.</returns>
    public static IReadOnlyList<BootstrapInterval> Intervals(
        RandomStream random, Histogram histogram, string statistics, int replicates = 10_000, IntervalMethod method = IntervalMethod.Percentile,
            double confidence = 0.95) =>
        Run(DataGroup.Of(histogram), Options([.. statistics.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Select(SampleStatistic.Parse)], replicates, method, confidence), random, RunContext.Silent);

    /// <summary>An interval for a statistic of the caller's own.</summary>
    /// <param name="random">The stream.</param>
    /// <param name="histogram">The counts of the observations.</param>
    /// <param name="statistic">Gives a finite number for a histogram with the same values. It runs on the calling thread.</param>
    /// <param name="replicates">At least 2.</param>
    /// <param name="method">The kind of interval.</param>
    /// <param name="confidence">Above 0 and below 1.</param>
    /// <returns>The result, under the name custom.</returns>
    public static BootstrapInterval Interval(
        RandomStream random, Histogram histogram, Func<Histogram, double> statistic, int replicates = 10_000,
            IntervalMethod method = IntervalMethod.Percentile, double confidence = 0.95) =>
        Run(DataGroup.Of(histogram), Options([SampleStatistic.Custom("custom", statistic)], replicates, method, confidence), random, RunContext.Silent)[0];

    internal static IReadOnlyList<BootstrapInterval> Run(DataGroup group, BootstrapOptions options, RandomStream random, RunContext context)
    {
        var resampler = new Resampler(group, options.Replicates);
        var data = new Observations(resampler, context);
        Statistic[] statistics = [.. options.Statistics.SelectMany(statistic => statistic.On(data))];
        if (resampler.Count > MostValues / statistics.Length)
        {
            throw new DiscreteRvException(
                ErrorKind.LimitExceeded,
                $"{Show.Many(resampler.Count, "replicate")} of {Show.Many(statistics.Length, "statistic")} are more than 100,000,000 values, which is the limit; lower {Setting.Replicates}");
        }

        double[] estimates = Array.ConvertAll(statistics, statistic => statistic.Estimate());
        double[][] values = Array.ConvertAll(statistics, _ => new double[resampler.Count]);
        double[] weights = new double[group.Histogram.Count];
        foreach ((long replicate, long[] counts) in resampler.Draw(random, Shard.Whole, context))
        {
            for (int i = 0; i < counts.Length; i++)
            {
                weights[i] = counts[i];
            }

            for (int i = 0; i < statistics.Length; i++)
            {
                values[i][replicate - 1] = statistics[i].OfReplicate(counts, weights);
            }
        }

        var rule = new IntervalRule(options.Method, options.Confidence);
        var results = new BootstrapInterval[statistics.Length];
        for (int i = 0; i < results.Length; i++)
        {
            context.Step("Finding intervals", i, results.Length);
            results[i] = rule.Summarize(statistics[i].Name, estimates[i], values[i], statistics[i].Acceleration);
        }

        rule.Report(context);
        return results;
    }

    private static BootstrapOptions Options(SampleStatistic[] statistics, int replicates, IntervalMethod method, double confidence) =>
        new BootstrapOptions(statistics) { Replicates = new() { Count = replicates }, Method = method, Confidence = confidence }.Checked();
}
