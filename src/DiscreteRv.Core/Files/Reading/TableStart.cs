namespace DiscreteRv;

/// <summary>What is known of a table before its rows are read.</summary>
/// <param name="Origin">Where it is from.</param>
/// <param name="Names">Its header, or null.</param>
/// <param name="Width">The number of columns.</param>
/// <param name="Sample">Its first rows of data, from which the roles of the columns are decided.</param>
internal sealed record TableStart(Origin Origin, IReadOnlyList<string>? Names, int Width, IReadOnlyList<Row> Sample)
{
    /// <summary>How the rows above the header start, which each page of a report repeats.</summary>
    public IReadOnlyList<string> Titles { get; init; } = [];

    /// <inheritdoc cref="Columns.Unwritten"/>
    public int Unwritten { get; init; }

    /// <summary>Whether the first column is beyond doubt the value, as a pipeline object is its own.</summary>
    public bool HasOwnValue { get; init; }
}
