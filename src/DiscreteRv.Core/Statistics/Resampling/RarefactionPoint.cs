namespace DiscreteRv;

/// <summary>What one statistic comes to in samples of one size from a histogram: a point of a rarefaction curve.</summary>
/// <param name="Size">The observations in each sample.</param>
/// <param name="Statistic">Its name. The share of a value is <c>share:VALUE</c>.</param>
/// <param name="Mean">
/// Its mean over the samples. Exact for <c>distinct</c> and <c>sum</c>, and otherwise that of the replicates.
/// </param>
/// <param name="StandardError">The standard deviation of the replicates.</param>
/// <param name="Lower">The lower end of the range that holds the middle replicates.</param>
/// <param name="Upper">The upper end of that range.</param>
public sealed record RarefactionPoint(
    long Size, string Statistic, double Mean, double StandardError, double Lower, double Upper);
