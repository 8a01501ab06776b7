namespace DiscreteRv;

/// <summary>A named distribution, before its parameters are chosen.</summary>
public enum DistributionFamily
{
    /// <summary>Events that happen independently at a steady rate.</summary>
    Poisson,

    /// <summary>Successes in a fixed number of trials.</summary>
    Binomial,

    /// <summary>One trial: 0 or 1.</summary>
    Bernoulli,

    /// <summary>Trials, or failures, until the first success.</summary>
    Geometric,

    /// <summary>Counts that vary more than Poisson's do.</summary>
    NegativeBinomial,

    /// <summary>Successes among draws without replacement.</summary>
    Hypergeometric,

    /// <summary>The logarithmic series, from 1.</summary>
    Logarithmic,

    /// <summary>A power law in the probabilities, from 1.</summary>
    Zipf,

    /// <summary>A power law in the tail, from 1.</summary>
    Pareto,

    /// <summary>Every whole number of a range equally often.</summary>
    Uniform,

    /// <summary>The sum of several dice.</summary>
    Dice,

    /// <summary>The bell curve on the whole numbers.</summary>
    Normal,

    /// <summary>Successes in trials that are correlated.</summary>
    BetaBinomial,

    /// <summary>The leading digits of numbers that span many powers of ten.</summary>
    Benford,
}
