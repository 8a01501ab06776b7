using System.Globalization;

namespace DiscreteRv;

/// <summary>The statistics that <see cref="Setting.Statistic"/> can name.</summary>
internal static class StatisticCatalog
{
    /// <summary>For help and completion. Any percentile may stand in the place of p99.</summary>
    public static IReadOnlyList<string> Names { get; } = ["mean", "median", "variance", "sd", "p99", "entropy", "distinct", "share"];

    /// <summary>Checks the list, and gives a maker for each item, to call once the input has been read.</summary>
    public static Func<Observations, IEnumerable<Statistic>>[] Read(Arguments arguments) => arguments.List(Setting.Statistic) is { Count: > 0 } items
        ? [.. items.Select(item => item is CustomStatistic custom ? data => [custom.On(data)] : Named(Convert.ToString(item, CultureInfo.InvariantCulture) ?? ""))]
        : throw Refusal.OfOption($"{Setting.Statistic} needs a name; use any of {string.Join(", ", Names)}");

    private static Func<Observations, IEnumerable<Statistic>> Named(string given)
    {
        string name = given.ToLowerInvariant();
        return name switch
        {
            "mean" => data => [new MeanStatistic(name, data)],
            "median" => data => [Quantile(name, data, 0.5)],
            "variance" or "sd" => data => [new SpreadStatistic(name, data, isRoot: name == "sd")],
            "entropy" => data => [new EntropyStatistic(name, data)],
            "distinct" => data => [new DistinctStatistic(name, data)],
            "share" => data => Enumerable.Range(0, data.Histogram.Count).Select(index => new ShareStatistic(data, index)),
            ['p', >= '0' and <= '9', ..] when double.TryParse(name[1..] + "e-2", NumberStyles.Float, CultureInfo.InvariantCulture, out double level) && level <= 1 =>
                data => [Quantile(name, data, level)],
            _ => throw Refusal.OfOption(
                $"{Setting.Statistic} {Show.Quoted(given)} is unknown; use any of {string.Join(", ", Names)}, or another percentile from p0 to p100, such as p99.9"),
        };
    }

    private static Statistic Quantile(string name, Observations data, double level) =>
        data.Resampler.Bins is null ? new QuantileStatistic(name, data, level) : new BinnedQuantileStatistic(name, data, level);
}
