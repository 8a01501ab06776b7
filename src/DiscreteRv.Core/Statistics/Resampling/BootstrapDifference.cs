namespace DiscreteRv;

/// <summary>What the bootstrap says of how one statistic differs between two independent samples.</summary>
/// <param name="Statistic">Its name. The share of a value is <c>share:VALUE</c>.</param>
/// <param name="First">Its value on the first sample.</param>
/// <param name="Second">Its value on the second.</param>
/// <param name="Estimate">The second less the first, or for a ratio the second over the first.</param>
/// <param name="Bias">
/// The mean of the replicates, less the estimate. Infinite if a replicate of a ratio divides by 0.
/// </param>
/// <param name="StandardError">The standard deviation of the replicates, which is then infinite too.</param>
/// <param name="Lower">The lower end of the confidence interval.</param>
/// <param name="Upper">The upper end of the confidence interval.</param>
public sealed record BootstrapDifference(
    string Statistic, double First, double Second, double Estimate, double Bias, double StandardError, double Lower, double Upper)
{
    internal bool IsRatio => Values.AreRatios;

    internal ReplicateValues Values { get; init; } = ReplicateValues.None;

    /// <summary>The bootstrap distribution.</summary>
    /// <returns>A copy of the difference or the ratio on each pair of replicates, in rising order.</returns>
    public double[] GetReplicates() => [.. Values.Sorted];

    internal static BootstrapDifference Of(BootstrapInterval interval, double first, double second, bool isRatio) =>
        new(
            interval.Statistic,
            first,
            second,
            interval.Estimate,
            interval.Bias,
            interval.StandardError,
            interval.Lower,
            interval.Upper)
        {
            Values = isRatio ? interval.Values.AsRatios() : interval.Values,
        };
}
