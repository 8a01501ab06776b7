namespace DiscreteRv;

internal enum CellKind
{
    Blank,
    Whole,
    Real,
    Date,

    /// <summary>A <see cref="CellValue"/> that the cell's column holds.</summary>
    Value,
}

/// <summary>One cell of a generated table. It holds no reference, so that a block of them is cheap to fill.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Bits">A whole number, the bits of a double, the number of a day, or the index of a value.</param>
internal readonly record struct Cell(CellKind Kind, long Bits)
{
    public static Cell Blank => default;

    public bool IsBlank => Kind == CellKind.Blank;

    public double Real => BitConverter.Int64BitsToDouble(Bits);

    public DateOnly Date => DateOnly.FromDayNumber((int)Bits);

    /// <summary>The number, or the number of the day.</summary>
    public Amount Amount => Kind == CellKind.Real ? new Amount(Real, 0, false) : Amount.Of(Bits);

    /// <summary>The same for arithmetic, in which a fraction is the decimal that it is written as.</summary>
    public WideNumber Wide => Kind == CellKind.Real ? WideRounding.FromDecimal(Real) : Bits;

    public static Cell Of(long whole) => new(CellKind.Whole, whole);

    public static Cell Of(Amount number) =>
        number.IsWhole ? Of(number.Whole) : new(CellKind.Real, BitConverter.DoubleToInt64Bits(number.Value));

    public static Cell Of(DateOnly date) => new(CellKind.Date, date.DayNumber);

    public static Cell OfValue(int index) => new(CellKind.Value, index);

    /// <summary>A number or a date as it is written.</summary>
    public override string ToString() => Kind switch
    {
        CellKind.Whole or CellKind.Real => Amount.ToString(),
        CellKind.Date => CellText.Of(Date),
        _ => "",
    };
}
