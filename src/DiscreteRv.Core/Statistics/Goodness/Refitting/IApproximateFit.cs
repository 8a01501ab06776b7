namespace DiscreteRv;

/// <summary>A quick way to nearly the maximum-likelihood fit of a replicate. It is safe to share among threads.</summary>
internal interface IApproximateFit
{
    /// <summary>The counts that the fit expects in the cells, or null if this replicate needs the full search.</summary>
    double[]? Expect(IntegerSample replicate);
}
