namespace DiscreteRv;

/// <summary>The layout of rows that get generated columns.</summary>
/// <param name="Origin">Where they come from.</param>
/// <param name="Names">The header of each column, or else its position from 1.</param>
internal sealed record InputTable(Origin Origin, IReadOnlyList<string> Names)
{
    public bool HasHeader { get; init; } = true;

    /// <summary>Whether the apostrophe of formula escaping comes off the fields.</summary>
    public bool Unescapes { get; init; }

    public DecimalMark? Decimal { get; init; }

    public static InputTable Of(Columns columns, ReadOptions options)
    {
        IEnumerable<string> positions = Enumerable.Range(1, columns.Width).Select(position => Show.Number(position));
        return new InputTable(columns.Origin, columns.Names ?? [.. positions])
        {
            HasHeader = columns.Names is not null,
            Unescapes = columns.Unescapes,
            Decimal = options.Values.Decimal,
        };
    }
}
