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
}
