namespace DiscreteRv;

/// <summary>What data is tested against.</summary>
internal abstract record TestTarget
{
    private TestTarget()
    {
    }

    /// <summary>Nothing was named: all values should be equally frequent, or in the serial test, in random order.</summary>
    public sealed record None : TestTarget;

    /// <summary>A table of weights, matched by value.</summary>
    public sealed record Weights(DataGroup Table) : TestTarget;

    /// <summary>A distribution with nothing left to fit.</summary>
    public sealed record GivenLaw(DiscreteDistribution Law) : TestTarget;

    /// <summary>A distribution of the catalogue. The parameters that are not given are fitted.</summary>
    public sealed record NamedLaw(LawModel Model) : TestTarget;

    /// <summary>A second sample.</summary>
    public sealed record Sample(DataGroup Other) : TestTarget;
}
