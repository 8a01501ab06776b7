namespace DiscreteRv;

/// <summary>The moments and the extent of a law or of a table of weights.</summary>
/// <remarks>
/// A value is a <see cref="long"/> when it is whole, a <see cref="double"/> when it is another number, and otherwise a
/// <see cref="string"/>.
/// </remarks>
/// <param name="Mean">The mean, which may be infinite. Null when the values are text.</param>
/// <param name="Variance">
/// The variance of the distribution itself, with no correction for a sample. Null when the values are text.
/// </param>
/// <param name="Sd">The square root of the variance. Null when the values are text.</param>
/// <param name="Mode">A most likely value.</param>
/// <param name="Entropy">The entropy in bits.</param>
/// <param name="Min">The least value, or negative infinity. Null when the values are text.</param>
/// <param name="Max">The greatest value, or infinity. Null when the values are text.</param>
public sealed record DistributionSummary(
    double? Mean, double? Variance, double? Sd, object Mode, double Entropy, object? Min, object? Max);
