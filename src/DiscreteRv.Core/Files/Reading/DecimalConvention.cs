namespace DiscreteRv;

/// <summary>Decides, for a column as a whole, whether a point or a comma is the decimal mark.</summary>
/// <remarks>The first cell that only one convention can read decides. Until then, cells such as 1.234 must wait.</remarks>
internal sealed class DecimalConvention(Origin origin, DecimalMark? named)
{
    private string _reason = $"{Setting.Decimal} says";

    /// <summary>Null while it is open.</summary>
    public bool? IsComma { get; private set; } = named is null ? null : named == DecimalMark.Comma;

    /// <summary>Learns from a cell that is a number.</summary>
    public void Observe(NumberReadings readings, long line)
    {
        if (IsComma is null && readings.Point.HasValue != readings.Comma.HasValue)
        {
            (IsComma, _reason) = (readings.Comma.HasValue, $"{origin.Unit} {line} shows");
        }
    }

    /// <summary>The value of a cell that need not wait, or null if it does not fit the convention.</summary>
    public Amount? Choose(NumberReadings readings) => IsComma == true ? readings.Comma : readings.Point;

    public DiscreteRvException Misfit(string place, string cell) => new(
        ErrorKind.AmbiguousInput, $"{place}: {Show.Quoted(cell)} does not fit the decimal {(IsComma == true ? "comma" : "point")} that {_reason}; write the column one way, or check {Setting.Decimal}");

    /// <summary>Decides when no cell has, from the first that could be read both ways.</summary>
    /// <remarks>Semicolons suggest a country with decimal commas, so nothing is assumed there. Elsewhere a point is decimal, and in CSV a comma is not.</remarks>
    public void Settle(NumberReadings readings, string place, string cell, RunContext context)
    {
        string both = $"{place}: {Show.Quoted(cell)} is {readings.Point} with a decimal point and {readings.Comma} with a decimal comma";
        if (origin.Separator == ';' || (cell.Contains(',', StringComparison.Ordinal) && origin.Separator != ','))
        {
            throw new DiscreteRvException(ErrorKind.AmbiguousInput, $"{both}; say which with {Setting.Decimal} point or {Setting.Decimal} comma");
        }

        (IsComma, _reason) = (false, "was assumed");
        if (origin.Separator != ',' || cell.Contains(',', StringComparison.Ordinal))
        {
            context.Note($"{both}; the point is assumed, and {Setting.Decimal} comma says otherwise");
        }
    }
}
