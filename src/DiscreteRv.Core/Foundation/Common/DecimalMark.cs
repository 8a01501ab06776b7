namespace DiscreteRv;

/// <summary>The character between the whole part of a number and its fraction.</summary>
public enum DecimalMark
{
    /// <summary>A point, so that 1,234.5 is a number.</summary>
    Point,

    /// <summary>A comma, so that 1.234,5 is a number.</summary>
    Comma,
}
