namespace DiscreteRv;

/// <summary>The character between the whole part of a number and its fraction. The other one may separate thousands.</summary>
public enum DecimalMark
{
    /// <summary>As in 1,234.5.</summary>
    Point,

    /// <summary>As in 1.234,5.</summary>
    Comma,
}
