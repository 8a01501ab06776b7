using System.Globalization;

namespace DiscreteRv;

/// <summary>
/// A computed number in a table: a terminal shows the digits that mean something, and everything else gets all.
/// </summary>
/// <remarks>A user's own value is never a figure.</remarks>
/// <param name="Value">The number.</param>
internal readonly record struct Figure(double Value)
{
    private const int UsualDigits = 6;

    // A number is shown down to this digit of its standard error.
    private const int DigitsOfError = 3;

    // A double has this many digits that are not noise from rounding.
    private const int MostDigits = 15;

    // A number that has no error and fits in this many digits may well be a value of the data.
    private const int LongestValue = 12;

    // A smaller number is easier to read with an exponent.
    private const double LeastPlain = 1e-6;

    /// <summary>The significant digits to show. Those before the point are shown in any case.</summary>
    private int Digits { get; init; } = UsualDigits;

    /// <summary>A number that is known to within a standard error.</summary>
    public static Figure Measured(double value, double error)
    {
        if (error == 0)
        {
            return new Figure(value) { Digits = Round(value, LongestValue) == Round(value, MostDigits) ? LongestValue : UsualDigits };
        }

        return double.IsFinite(error)
            ? new Figure(value) { Digits = DigitsDownTo(value, error, DigitsOfError) }
            : new Figure(value);
    }

    /// <summary>An exact number, with the usual digits or as many more as show a spread around it.</summary>
    public static Figure Centre(double value, double spread) =>
        new(value) { Digits = spread > 0 ? Math.Max(DigitsDownTo(value, spread, DigitsOfError), UsualDigits) : MostDigits };

    /// <summary>A probability, with the digits that tell it from 1.</summary>
    public static Figure Probability(double value) => value < 1 ? Centre(value, 1 - value) : new Figure(value);

    /// <summary>The text for people to read.</summary>
    public override string ToString()
    {
        // With no digits, the number is smaller than the last place that means anything.
        if (Digits <= 0 && Math.Abs(Value) < 1)
        {
            return "0";
        }

        int digits = Math.Max(Digits, 1);
        return Math.Abs(Value) is >= LeastPlain and < 1
            ? ((decimal)Round(Value, digits)).ToString(CultureInfo.InvariantCulture)
            : Show.Rounded(Value, digits);
    }

    private static int DigitsDownTo(double value, double scale, int digitsOfScale) => value != 0 && double.IsFinite(value + scale)
        ? Math.Min(Magnitude(value) - Magnitude(scale) + digitsOfScale, MostDigits)
        : UsualDigits;

    private static int Magnitude(double value) => (int)Math.Floor(Math.Log10(Math.Abs(value)));

    private static double Round(double value, int digits) =>
        double.Parse(value.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
