namespace DiscreteRv;

/// <summary>What is done with a weight below 0, such as a credit in a ledger.</summary>
public enum NegativeWeights
{
    /// <summary>The input is refused.</summary>
    Error,

    /// <summary>The row is left out, with a note.</summary>
    Skip,

    /// <summary>The sign is dropped.</summary>
    Absolute,
}
