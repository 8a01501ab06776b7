using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace DiscreteRv;

/// <summary>What a text is worth with a decimal point and with a decimal comma. Null where it is no number.</summary>
internal readonly record struct NumberReadings(Amount? Point, Amount? Comma)
{
    public bool IsNumber => Point.HasValue || Comma.HasValue;

    /// <summary>The reading with a point, or else the one with a comma.</summary>
    public Amount? Either => Point ?? Comma;

    /// <summary>Whether both readings are valid and differ, as those of 1.234 do.</summary>
    public bool IsAmbiguous => Point is Amount point && Comma is Amount comma && !point.Equals(comma);
}

/// <summary>Reads numbers as people write them, without the machine's culture.</summary>
/// <remarks>Takes thousands separators, exponents, fractions such as 1/6, and percent and currency signs.</remarks>
internal static class NumberText
{
    private const NumberStyles PlainStyle =
        NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    /// <summary>Reads 1 to 18 bare digits, which is what most cells hold.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryDigits(ReadOnlySpan<byte> text, out long value)
    {
        long sum = 0;
        foreach (byte character in text)
        {
            uint digit = (uint)(character - '0');
            if (digit > 9)
            {
                value = 0;
                return false;
            }

            sum = (sum * 10) + digit;
        }

        value = sum;
        return (uint)(text.Length - 1) < 18;
    }

    /// <summary>
    /// Reads a finite number in the notation of programs: a sign, digits, a decimal point and an exponent.
    /// </summary>
    public static bool TryPlain(ReadOnlySpan<byte> text, out Amount amount)
    {
        if (TryDigits(text, out long whole))
        {
            amount = Amount.Of(whole);
            return true;
        }

        bool isNumber = double.TryParse(text, PlainStyle, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value);
        bool mayBeRounded = isNumber && Math.Abs(value) is >= 1L << 53 and < 1e19;
        bool isLongWhole = mayBeRounded && long.TryParse(text, PlainStyle, CultureInfo.InvariantCulture, out whole);
        amount = isLongWhole ? Amount.Of(whole) : Amount.Of(value);
        return isNumber;
    }

    public static bool IsNumber(string text) => Read(text).IsNumber;

    public static NumberReadings Read(string text) => Read(Encoding.UTF8.GetBytes(text));

    public static NumberReadings Read(ReadOnlySpan<byte> text)
    {
        // Only a point before the last three digits could be a thousands separator.
        if (!(text.Length > 4 && text[^4] == '.') && TryPlain(text, out Amount plain))
        {
            return new NumberReadings(plain, text.Contains((byte)'.') ? null : plain);
        }

        return WrittenNumber.Read(text);
    }
}
