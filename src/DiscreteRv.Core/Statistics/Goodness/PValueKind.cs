namespace DiscreteRv;

/// <summary>How a p-value was found.</summary>
internal enum PValueKind
{
    /// <summary>From the chi-square distribution, which the statistic approaches as the counts grow.</summary>
    Asymptotic,

    /// <summary>By adding up the chances of the outcomes.</summary>
    Exact,

    /// <summary>From random replicates, so that it depends on the seed.</summary>
    Simulated,

    /// <summary>From an inequality: the true p-value is at most this one.</summary>
    Bound,
}
