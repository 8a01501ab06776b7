namespace DiscreteRv;

/// <summary>What the bootstrap says of one statistic.</summary>
/// <param name="Statistic">Its name. The share of a value is <c>share:VALUE</c>.</param>
/// <param name="Estimate">Its value on the data.</param>
/// <param name="Bias">The mean of the replicates, less the estimate.</param>
/// <param name="StandardError">The standard deviation of the replicates.</param>
/// <param name="Lower">The lower end of the confidence interval.</param>
/// <param name="Upper">The upper end of the confidence interval.</param>
public sealed record BootstrapInterval(
    string Statistic, double Estimate, double Bias, double StandardError, double Lower, double Upper)
{
    internal ReplicateValues Values { get; init; } = ReplicateValues.None;

    /// <summary>The bootstrap distribution.</summary>
    /// <returns>A copy of the statistic's value on each replicate, in rising order.</returns>
    public double[] GetReplicates() => [.. Values.Sorted];
}
