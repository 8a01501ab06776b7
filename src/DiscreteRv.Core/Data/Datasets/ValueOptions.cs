namespace DiscreteRv;

/// <summary>How the text of values is understood.</summary>
internal sealed record ValueOptions
{
    public static ValueOptions Default { get; } = new();

    /// <summary>Null when the values themselves must show it.</summary>
    public DecimalMark? Decimal { get; init; }

    /// <summary>Whether the values are ranges. An input that has edges of its own is bins without this.</summary>
    public bool AreBins { get; init; }

    public BinOptions Bins { get; init; } = new();
}
