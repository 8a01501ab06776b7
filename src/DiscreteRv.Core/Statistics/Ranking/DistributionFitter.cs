using System.Diagnostics.CodeAnalysis;

namespace DiscreteRv;

/// <summary>Fits named distributions to counts by maximum likelihood, and ranks them.</summary>
[SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads differ in a required parameter.")]
public static class DistributionFitter
{
    /// <summary>Fits one distribution.</summary>
    /// <param name="observed">Counts of whole numbers, or of ranges such as <c>10+</c>.</param>
    /// <param name="law">The distribution.</param>
    /// <param name="options">The parameters to hold fixed, and the test.</param>
    /// <param name="random">The stream for a simulated p-value.</param>
    /// <returns>The fit.</returns>
    /// <exception cref="ArgumentNullException">The counts are null.</exception>
    /// <exception cref="DiscreteRvException">
    /// An option is out of range, or the distribution does not suit the counts.
    /// </exception>
    public static FittedDistribution Fit(
        Histogram observed, DistributionFamily law, FitOptions? options = null, RandomStream? random = null) =>
        Fit(observed, law.ToString(), options, random);

    /// <summary>Fits one distribution, by its name.</summary>
    /// <param name="observed">Counts of whole numbers, or of ranges such as <c>10+</c>.</param>
    /// <param name="law">A name such as <c>negative-binomial</c> or <c>zero-inflated poisson</c>.</param>
    /// <param name="options">The parameters to hold fixed, and the test.</param>
    /// <param name="random">The stream for a simulated p-value.</param>
    /// <returns>The fit.</returns>
    /// <exception cref="ArgumentNullException">The counts or the name are null.</exception>
    /// <exception cref="DiscreteRvException">
    /// An option is out of range, or the distribution does not suit the counts.
    /// </exception>
    public static FittedDistribution Fit(Histogram observed, string law, FitOptions? options = null, RandomStream? random = null)
    {
        ArgumentNullException.ThrowIfNull(law);
        return Rank(observed, [law], options, random).Best;
    }

    /// <summary>Fits every distribution that suits the counts, or some of them, and ranks them by AIC.</summary>
    /// <param name="observed">Counts of whole numbers, or of ranges such as <c>10+</c>.</param>
    /// <param name="laws">The distributions. With none, all are tried, and the usual zero-inflated ones if 0 occurs.</param>
    /// <param name="options">The parameters to hold fixed, and the test.</param>
    /// <param name="random">The stream for simulated p-values.</param>
    /// <returns>The fits, and the reason for each distribution that was left out.</returns>
    /// <exception cref="ArgumentNullException">The counts are null.</exception>
    /// <exception cref="DiscreteRvException">An option is out of range, or no distribution suits the counts.</exception>
    public static FitRanking Rank(
        Histogram observed,
        IEnumerable<DistributionFamily>? laws = null,
        FitOptions? options = null,
        RandomStream? random = null) =>
        Rank(observed, laws?.Select(law => law.ToString()).ToArray() ?? [], options, random);

    private static FitRanking Rank(Histogram observed, string[] names, FitOptions? options, RandomStream? random)
    {
        ArgumentNullException.ThrowIfNull(observed);
        options ??= new FitOptions();
        var candidates = new Candidates(names, options.Given(), options.ZeroInflated);
        return new Ranker(candidates, options.Test, random ?? new RandomStream(), RunContext.Silent).Rank(DataGroup.Of(observed));
    }
}
