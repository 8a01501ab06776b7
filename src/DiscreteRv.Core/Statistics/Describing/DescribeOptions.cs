namespace DiscreteRv;

/// <summary>What to tell of a distribution: probabilities, quantiles, or with neither its summary.</summary>
internal sealed record DescribeOptions
{
    /// <summary>
    /// The values whose probabilities are wanted, as they were given. A text may list several with commas.
    /// </summary>
    public IReadOnlyList<object> At { get; init; } = [];

    /// <summary>The probabilities whose quantiles are wanted.</summary>
    public IReadOnlyList<double> Quantiles
    {
        get;
        init => field = [.. value.Select(quantile => Parameter.Probability(Setting.Quantile, quantile))];
    } = [];

    /// <summary>
    /// The least value of a table of numbers to describe. Bins and laws come with their range already applied.
    /// </summary>
    public Amount? Min { get; init; }

    /// <summary>The greatest such value.</summary>
    public Amount? Max { get; init; }
}
