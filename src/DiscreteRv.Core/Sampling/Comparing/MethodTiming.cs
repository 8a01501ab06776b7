namespace DiscreteRv;

/// <summary>How one method did on some weights. A figure is null where it does not apply or was not measured.</summary>
/// <param name="Method">The name that <see cref="Setting.Method"/> takes.</param>
/// <param name="Kind"><c>static</c> or <c>dynamic</c>.</param>
/// <param name="BuildNs">Nanoseconds to build the sampler.</param>
/// <param name="DrawNs">Nanoseconds for a draw, in bulk.</param>
/// <param name="UpdateNs">Nanoseconds to change a weight to another of the given weights.</param>
/// <param name="Bytes">The memory that the sampler's tables take.</param>
/// <param name="Comparisons">The expected comparisons in a static method's draw; for rejection, the expected rounds.</param>
/// <param name="Note">Why the method does not suit the weights, or how its trial was cut short; otherwise empty.</param>
public sealed record MethodTiming(string Method, string Kind, double? BuildNs, double? DrawNs, double? UpdateNs, long? Bytes, double? Comparisons, string Note);
