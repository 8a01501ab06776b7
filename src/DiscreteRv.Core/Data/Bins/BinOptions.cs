namespace DiscreteRv;

/// <summary>How ranges become bins.</summary>
internal sealed record BinOptions
{
    /// <summary>Closes a first bin that is open below.</summary>
    public Amount? Min { get; init; }

    /// <summary>Closes a last bin that is open above.</summary>
    public Amount? Max { get; init; }

    /// <summary>Whether the ends also serve a second input, so that this one need not be open.</summary>
    public bool AreEndsShared { get; init; }

    /// <summary>Whether the weights are heights, not counts.</summary>
    public bool AreDensities { get; init; }
}
