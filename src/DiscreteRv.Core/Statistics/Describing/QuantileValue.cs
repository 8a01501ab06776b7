namespace DiscreteRv;

/// <summary>The least value whose cumulative probability reaches a quantile.</summary>
/// <param name="Quantile">A probability from 0 to 1.</param>
/// <param name="Value">
/// A <see cref="long"/> when it is whole, and otherwise a <see cref="double"/>, which is infinite at an unbounded end.
/// </param>
public sealed record QuantileValue(double Quantile, object Value);
