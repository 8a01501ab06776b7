namespace DiscreteRv;

/// <summary>The options that every command shares.</summary>
internal sealed record JobOptions
{
    public ReadOptions Reading { get; init; } = ReadOptions.Default;

    public OutputOptions Output { get; init; } = new();

    public RandomOptions Random { get; init; } = new();

    /// <summary>A list such as a=3,b=1 that stands in the place of a file.</summary>
    public string? Items { get; init; }

    /// <summary>A setting that was given and picks columns, which a ready table or a law does not have.</summary>
    public Setting? ColumnSetting { get; init; }

    /// <summary>Another setting that was given and that a law has no use for.</summary>
    public Setting? LayoutSetting { get; init; }
}
