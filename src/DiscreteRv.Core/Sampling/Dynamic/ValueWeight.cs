namespace DiscreteRv;

/// <summary>A value and its current weight.</summary>
/// <param name="Value">The value.</param>
/// <param name="Weight">Its weight.</param>
public sealed record ValueWeight(string Value, double Weight);
