namespace DiscreteRv;

/// <summary>Decides, for the weights as a whole, whether a point or a comma is the decimal mark.</summary>
/// <remarks>The first cell that only one convention can read decides. Until then, cells such as 1.234 must wait.</remarks>
internal sealed class DecimalConvention(Origin origin, DecimalMark? named, RunContext context)
{
    private string _reason = $"{Setting.Decimal} says";

    /// <summary>Null while it is open.</summary>
    public DecimalMark? Mark { get; private set; } = named;

    private string Name => ValueColumn.NameOf(Mark ?? DecimalMark.Point);

    /// <summary>Learns from a cell that is a number.</summary>
    public void Observe(NumberReadings readings, long line)
    {
        if (Mark is null && readings.Point.HasValue != readings.Comma.HasValue)
        {
            Mark = readings.Comma.HasValue ? DecimalMark.Comma : DecimalMark.Point;
            _reason = $"{origin.Unit} {line} shows";
            context.Detail($"{origin.Name}: the weights have a decimal {Name}, as {_reason}");
        }
    }

    /// <summary>The value of a cell that need not wait, or null if it does not fit the convention.</summary>
    public Amount? Choose(NumberReadings readings) => Mark == DecimalMark.Comma ? readings.Comma : readings.Point;

    public DiscreteRvException Misfit(string place, string cell) => new(
        ErrorKind.AmbiguousInput,
        $"{place}: {Show.Quoted(cell)} does not fit the decimal {Name} that {_reason}; "
        + $"write the column one way, or check {Setting.Decimal}");

    /// <summary>Decides when no cell has, from the first that could be read both ways.</summary>
    /// <remarks>
    /// Semicolons suggest a country with decimal commas, so nothing is assumed there. Elsewhere a point is decimal, and in
    /// CSV a comma is not.
    /// </remarks>
    public void Settle(NumberReadings readings, string place, string cell)
    {
        string both =
            $"{Show.Quoted(cell)} is {readings.Point} with a decimal point and {readings.Comma} with a decimal comma";
        bool hasComma = cell.Contains(',', StringComparison.Ordinal);
        if (origin.Separator == ';' || (hasComma && origin.Separator != ','))
        {
            throw new DiscreteRvException(
                ErrorKind.AmbiguousInput, $"{place}: {both}; say which with {Setting.Decimal} point or {Setting.Decimal} comma");
        }

        Mark = DecimalMark.Point;
        _reason = "was assumed";
        if (hasComma || origin.Separator != ',')
        {
            context.Report(new Guess(place, both, $"the point is assumed, and {Setting.Decimal} comma says otherwise"));
        }
        else
        {
            context.Detail($"{place}: {both}; the point is assumed, as is usual between commas");
        }
    }
}
