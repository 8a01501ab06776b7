namespace DiscreteRv;

/// <summary>Inverts the distribution function by walking along it from the start.</summary>
/// <remarks>
/// Devroye (1986), chapter III. Builds in O(K) and draws in O(K). The draw rises with the random word, and is the same as
/// that of <see cref="GuideTable"/>, which is faster for all but a handful of weights.
/// </remarks>
internal class SequentialSearch : InversionSampler
{
    public SequentialSearch(ReadOnlySpan<double> weights)
        : base(weights.Length, WordShare.Of(weights))
    {
    }

    protected SequentialSearch(int count, WordShare[] shares)
        : base(count, shares)
    {
    }

    internal override double Comparisons => Mean(place => place + 1);

    public override int Sample(RandomStream random)
    {
        ArgumentNullException.ThrowIfNull(random);
        return Indexes[LastWords.AsSpan().IndexOfAnyInRange(random.NextUInt64(), ulong.MaxValue)];
    }
}
