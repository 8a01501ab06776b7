namespace DiscreteRv;

/// <summary>All that <c>sample</c> draws from: a law, or a pool for each group.</summary>
/// <param name="Schema">The title and the columns of the groups.</param>
/// <param name="Pools">Empty for a law, for an input with no rows, and for rows that are filtered as they pass.</param>
/// <param name="Random">The run's stream, which a draw without replacement may have used as the rows passed.</param>
internal sealed record SampleSource(Schema Schema, Pool[] Pools, RandomStream Random)
{
    public DiscreteDistribution? Law { get; init; }

    /// <summary>The rows of the input, or null when values are drawn.</summary>
    public InputRows? Rows { get; init; }

    /// <summary>Decides on each row by itself, when a share of the keys is drawn.</summary>
    public Func<Columns, Row, bool>? Filter { get; init; }
}
