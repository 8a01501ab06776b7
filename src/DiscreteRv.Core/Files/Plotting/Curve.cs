namespace DiscreteRv;

/// <summary>A statistic against the size of the sample, with a band for its spread.</summary>
/// <param name="Name">What a legend calls it. Empty when it is the only one.</param>
/// <param name="Points">From the smallest size.</param>
internal sealed record Curve(string Name, IReadOnlyList<RarefactionPoint> Points);
