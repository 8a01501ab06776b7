namespace DiscreteRv;

/// <summary>How replicates become a confidence interval.</summary>
public enum IntervalMethod
{
    /// <summary>The quantiles of the replicates.</summary>
    Percentile,

    /// <summary>Those quantiles, reflected about the estimate.</summary>
    Basic,

    /// <summary>Quantiles at levels that are corrected for bias and skew (Efron, 1987).</summary>
    Bca,

    /// <summary>
    /// For the shares of one sample only: Clopper and Pearson's (1934) interval, which holds for any counts.
    /// </summary>
    Exact,
}
