namespace DiscreteRv;

/// <summary>A method of a <see cref="MethodList{TMaker}"/>, by its name there, and its tuning.</summary>
internal sealed record MethodChoice(string Name, MethodTuning Tuning = default);
