namespace DiscreteRv;

/// <summary>How the counts of a replicate are drawn.</summary>
internal enum ReplicateScheme
{
    /// <summary>With replacement, to a fixed total.</summary>
    Multinomial,

    /// <summary>Without replacement, as from an urn.</summary>
    NoReplace,

    /// <summary>Each count by itself, from the Poisson law whose mean is its weight.</summary>
    Poisson,
}
