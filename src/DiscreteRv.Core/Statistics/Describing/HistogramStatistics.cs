namespace DiscreteRv;

/// <summary>Describes the distribution that a histogram's weights make: its moments, probabilities and quantiles.</summary>
/// <remarks>Values are read as numbers however people write them, such as 1.5, 5% or $5.</remarks>
public static class HistogramStatistics
{
    /// <summary>The moments, the mode, the entropy and the extent.</summary>
    /// <param name="histogram">The values and their weights.</param>
    /// <param name="bins">
    /// Whether the values are ranges, such as 0-4 or [0,10), with the weight spread evenly in each.
    /// </param>
    /// <returns>The summary. For values that are text, it has only a mode and an entropy.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="histogram"/> is null.</exception>
    /// <exception cref="DiscreteRvException">
    /// Every weight is 0, a value cannot be read, or a bin that has weight is open.
    /// </exception>
    public static DistributionSummary Describe(this Histogram histogram, bool bins = false) =>
        DescriptionOf(histogram, bins).Summary(RunContext.Silent);

    /// <summary>The chances of a value, of at most that value, and of more.</summary>
    /// <param name="histogram">The values, which must be numbers or bins, and their weights.</param>
    /// <param name="value">Any number.</param>
    /// <param name="bins">Whether the values are ranges, with the weight spread evenly in each.</param>
    /// <returns>The probabilities.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="histogram"/> is null.</exception>
    /// <exception cref="DiscreteRvException">
    /// Every weight is 0, a value is text, or the number is NaN or inside an open bin.
    /// </exception>
    public static ValueProbability ProbabilityAt(this Histogram histogram, double value, bool bins = false)
    {
        TableDescription description = DescriptionOf(histogram, bins);
        return description is TextDescription text
            ? throw text.HasNoOrder(Setting.Value)
            : description.Probabilities([value], RunContext.Silent)[0];
    }

    /// <summary>The least value that has at least a given share of the weight at or below it.</summary>
    /// <param name="histogram">The values, which must be numbers or bins, and their weights.</param>
    /// <param name="quantile">From 0 to 1.</param>
    /// <param name="bins">Whether the values are ranges, with the weight spread evenly in each.</param>
    /// <returns>The value.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="histogram"/> is null.</exception>
    /// <exception cref="DiscreteRvException">
    /// Every weight is 0, a value is text, or the quantile is out of range or inside an open bin.
    /// </exception>
    public static double Quantile(this Histogram histogram, double quantile, bool bins = false)
    {
        object value = DescriptionOf(histogram, bins).Quantiles([quantile], RunContext.Silent)[0].Value;
        return value is long whole ? whole : (double)value;
    }

    private static TableDescription DescriptionOf(Histogram histogram, bool areBins)
    {
        ArgumentNullException.ThrowIfNull(histogram);
        return Description.Of(DataGroup.Of(histogram, new ValueOptions { AreBins = areBins }), new DescribeOptions());
    }
}
