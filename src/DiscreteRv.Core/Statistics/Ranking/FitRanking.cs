namespace DiscreteRv;

/// <summary>A distribution that could not be fitted.</summary>
/// <param name="Law">Its name.</param>
/// <param name="Reason">Why not.</param>
public sealed record UnsuitedDistribution(string Law, string Reason);

/// <summary>Distributions that were fitted to the same data, from the best.</summary>
public sealed class FitRanking
{
    internal FitRanking(IEnumerable<FittedDistribution> fits, IEnumerable<UnsuitedDistribution> leftOut)
    {
        Fits = new ResultList<FittedDistribution>(fits.OrderBy(fit => fit.Aic));
        LeftOut = new ResultList<UnsuitedDistribution>(leftOut, law => $"{law.Law}: {law.Reason}");
    }

    /// <summary>The fits, by rising <see cref="FittedDistribution.Aic"/>. There is at least one.</summary>
    public IReadOnlyList<FittedDistribution> Fits { get; }

    /// <summary>The first of <see cref="Fits"/>. Its test may still reject it.</summary>
    public FittedDistribution Best => Fits[0];

    /// <summary>The distributions that do not suit the data.</summary>
    public IReadOnlyList<UnsuitedDistribution> LeftOut { get; }
}
