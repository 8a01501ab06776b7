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
        Run(histogram, Options(statistics, replicates, method, confidence), random, RunContext.Silent);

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
        Run(histogram, Options(new CustomStatistic("custom", statistic), replicates, method, confidence), random, RunContext.Silent)[0];

    internal static IReadOnlyList<BootstrapInterval> Run(Histogram histogram, Arguments arguments, RandomStream random, RunContext context)
    {
        var resampler = new Resampler(histogram, arguments);
        var data = new Observations(resampler, arguments, context);
        Statistic[] statistics = [.. StatisticCatalog.Read(arguments).SelectMany(make => make(data))];
        if (resampler.Count > MostValues / statistics.Length)
        {
            throw new DiscreteRvException(
                ErrorKind.LimitExceeded,
                $"{Show.Many(resampler.Count, "replicate")} of {Show.Many(statistics.Length, "statistic")} are more than 100,000,000 values, which is the limit; lower {Setting.Replicates}");
        }

        double[] estimates = Array.ConvertAll(statistics, statistic => statistic.Estimate());
        double[][] values = Array.ConvertAll(statistics, _ => new double[resampler.Count]);
        double[] weights = new double[histogram.Count];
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

        var rule = IntervalRule.Read(arguments);
        var results = new BootstrapInterval[statistics.Length];
        for (int i = 0; i < results.Length; i++)
        {
            context.Step("Finding intervals", i, results.Length);
            results[i] = rule.Summarize(statistics[i].Name, estimates[i], values[i], statistics[i].Acceleration);
        }

        rule.Report(context);
        return results;
    }

    private static Arguments Options(object statistic, int replicates, IntervalMethod method, double confidence) =>
        new Arguments().Set(Setting.Statistic, statistic).Set(Setting.Replicates, replicates).Set(Setting.Interval, IntervalRule.NameOf(method)).Set(Setting.Confidence, confidence);
}
