namespace DiscreteRv;

/// <summary>The replicates behind a result, in rising order, which a record carries for its picture.</summary>
/// <remarks>All of them are equal, so that two records are equal when their public fields are.</remarks>
internal sealed class ReplicateValues(double[] sorted)
{
    public static ReplicateValues None { get; } = new([]);

    public double[] Sorted => sorted;

    public override bool Equals(object? obj) => obj is ReplicateValues;

    public override int GetHashCode() => 0;
}
