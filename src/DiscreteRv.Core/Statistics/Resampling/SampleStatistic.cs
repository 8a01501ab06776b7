using System.Globalization;

namespace DiscreteRv;

/// <summary>A statistic for <see cref="Bootstrap"/> to find an interval for. Immutable.</summary>
public sealed class SampleStatistic
{
    private readonly Application _apply;

    private SampleStatistic(string name, Application apply) => (Name, _apply) = (name, apply);

    private delegate IEnumerable<Statistic> Application(Observations data, IEnumerable<ShareCell> values);

    /// <summary>The arithmetic mean.</summary>
    public static SampleStatistic Mean { get; } = Of("mean", (name, data) => new MeanStatistic(name, data));

    /// <summary>The 50th percentile.</summary>
    public static SampleStatistic Median { get; } = Quantile("median", 0.5);

    /// <summary>The total of the observations.</summary>
    public static SampleStatistic Sum { get; } = Of("sum", (name, data) => new SumStatistic(name, data));

    /// <summary>The sum of squared deviations over n - 1.</summary>
    public static SampleStatistic Variance { get; } =
        Of("variance", (name, data) => new SpreadStatistic(name, data, isRoot: false));

    /// <summary>The standard deviation: the square root of <see cref="Variance"/>.</summary>
    public static SampleStatistic Sd { get; } = Of("sd", (name, data) => new SpreadStatistic(name, data, isRoot: true));

    /// <summary>The Shannon entropy of the values' shares, in bits.</summary>
    public static SampleStatistic Entropy { get; } = Of("entropy", (name, data) => new EntropyStatistic(name, data));

    /// <summary>How many values occur.</summary>
    public static SampleStatistic Distinct { get; } = Of("distinct", (name, data) => new DistinctStatistic(name, data));

    /// <summary>Each value's part of the total. It gives a result for each value, named <c>share:VALUE</c>.</summary>
    public static SampleStatistic Share { get; } =
        new("share", (data, values) => values.Select(value => new ShareStatistic(data, value)));

    /// <summary>The name that results carry.</summary>
    public string Name { get; }

    /// <summary>For help and completion. Any percentile may stand in the place of p99.</summary>
    internal static IReadOnlyList<string> Names { get; } =
        ["mean", "median", "sum", "variance", "sd", "p99", "entropy", "distinct", "share"];

    /// <summary>A percentile, interpolated between neighbouring observations as NumPy and R do by default.</summary>
    /// <param name="percent">From 0 to 100, such as 99.9.</param>
    /// <returns>The statistic, named like <c>p99.9</c>.</returns>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="percent"/> is not from 0 to 100.</exception>
    public static SampleStatistic Percentile(double percent) => percent is >= 0 and <= 100
        ? Parse("p" + ((decimal)percent).ToString(CultureInfo.InvariantCulture))
        : throw new ArgumentOutOfRangeException(nameof(percent), percent, "A percentile must be from 0 to 100.");

    /// <summary>A statistic of the caller's own.</summary>
    /// <param name="name">What to call it in results.</param>
    /// <param name="compute">
    /// Gives a finite number for a histogram, some of whose counts may be 0. It runs on the calling thread.
    /// </param>
    /// <returns>The statistic.</returns>
    /// <exception cref="ArgumentNullException">An argument is null.</exception>
    public static SampleStatistic Custom(string name, Func<Histogram, double> compute)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(compute);
        return new SampleStatistic(name, (data, _) => [new CustomStatistic(name, data, compute)]);
    }

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>The statistic that has a name, in any letter case.</summary>
    internal static SampleStatistic Parse(string given)
    {
        string name = given.ToLowerInvariant();
        SampleStatistic[] named = [Mean, Median, Sum, Variance, Sd, Entropy, Distinct, Share];
        return Array.Find(named, statistic => statistic.Name == name) ?? ParsePercentile(name) ?? throw Refusal.OfOption(
            $"{Setting.Statistic} {Show.Quoted(given)} is unknown; use any of {string.Join(", ", Names)}, "
            + "or another percentile from p0 to p100, such as p99.9");
    }

    /// <summary>
    /// What it comes to on some data: one statistic, or for <see cref="Share"/> one for each of some values.
    /// </summary>
    internal IEnumerable<Statistic> On(Observations data, IEnumerable<ShareCell> values) => _apply(data, values);

    // Moving the point in the text keeps p99.9 at the double nearest 0.999, which dividing by 100 would not.
    private static SampleStatistic? ParsePercentile(string name)
    {
        if (name is not ['p', >= '0' and <= '9', ..])
        {
            return null;
        }

        bool isNumber = double.TryParse(name[1..] + "e-2", NumberStyles.Float, CultureInfo.InvariantCulture, out double level);
        return isNumber && level <= 1 ? Quantile(name, level) : null;
    }

    private static SampleStatistic Of(string name, Func<string, Observations, Statistic> make) =>
        new(name, (data, _) => [make(name, data)]);

    private static SampleStatistic Quantile(string name, double level) => Of(name, (_, data) => data.Resampler.Bins is BinSet bins
        ? new BinnedQuantileStatistic(name, data, bins, level)
        : new PointQuantileStatistic(name, data, level));
}
