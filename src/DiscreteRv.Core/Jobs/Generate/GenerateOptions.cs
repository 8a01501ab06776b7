namespace DiscreteRv;

/// <summary>What table to generate.</summary>
internal sealed record GenerateOptions
{
    public const int MostColumns = 1000;

    public required IReadOnlyList<ColumnSpec> Columns { get; init; }

    /// <summary>How many new rows, or null if it was not given.</summary>
    public long? Count { get; init; }

    /// <summary>The column whose text stands for the row's number, or null.</summary>
    public string? Key { get; init; }

    /// <summary>The files that a path in a draw stands for.</summary>
    public required Func<string, IReadOnlyList<InputFile>> FilesAt { get; init; }
}
