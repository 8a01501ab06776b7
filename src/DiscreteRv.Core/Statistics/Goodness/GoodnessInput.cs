namespace DiscreteRv;

/// <summary>The data for a test, and at most one thing to test it against.</summary>
internal sealed record GoodnessInput(Histogram Observed)
{
    /// <summary>The raw values in order, as indexes into <see cref="Observed"/>. Only the serial test needs them.</summary>
    public IReadOnlyList<int>? Sequence { get; init; }

    public Histogram? Expected { get; init; }

    public Histogram? Versus { get; init; }

    public DiscreteDistribution? Law { get; init; }
}
