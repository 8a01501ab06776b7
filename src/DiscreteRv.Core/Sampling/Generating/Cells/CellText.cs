using System.Buffers.Text;
using System.Globalization;
using System.Text;

namespace DiscreteRv;

/// <summary>Tells what the text of a cell stands for.</summary>
internal static class CellText
{
    public const int DateLength = 10;

    // With more digits a double would change the number, which is then more likely a code than an amount.
    private const int MostFractionDigits = 17;

    public static string Of(DateOnly date) => date.ToString("O", CultureInfo.InvariantCulture);

    /// <summary>Only what JSON would take is a number here, so a code such as 007 or +44 stays text.</summary>
    public static ValueKind KindOf(ReadOnlySpan<byte> text)
    {
        if (text.SequenceEqual("true"u8) || text.SequenceEqual("false"u8))
        {
            return ValueKind.Boolean;
        }

        if (text.Length == DateLength && DayOf(text) is not null)
        {
            return ValueKind.Date;
        }

        return IsPlainNumber(text) ? ValueKind.Number : ValueKind.Text;
    }

    /// <summary>A text in a formula: a blank, a day, or a number that can be read in only one way or with a point.</summary>
    public static Cell? Operand(ReadOnlySpan<byte> text)
    {
        if (text.IsEmpty)
        {
            return Cell.Blank;
        }

        if (DayOf(text) is DateOnly day)
        {
            return Cell.Of(day);
        }

        if (NumberText.TryPlain(text, out Amount plain))
        {
            return Cell.Of(plain);
        }

        NumberReadings readings = NumberText.Read(text);
        Amount? number = readings.IsAmbiguous ? null : readings.Either;
        return number is Amount amount && double.IsFinite(amount.Value) ? Cell.Of(amount) : null;
    }

    /// <summary>The day of a date such as 2026-01-31, which may have a time after it. Null for any other text.</summary>
    public static DateOnly? DayOf(ReadOnlySpan<byte> text)
    {
        if (text is not [_, _, _, _, (byte)'-', _, _, (byte)'-', _, _, ..])
        {
            return null;
        }

        bool endsWell = text[DateLength..] is [] or [(byte)'T' or (byte)' ', _, _, (byte)':', ..];
        string date = Encoding.UTF8.GetString(text[..DateLength]);
        return endsWell && DateOnly.TryParseExact(date, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly day)
            ? day
            : null;
    }

    private static bool IsPlainNumber(ReadOnlySpan<byte> text)
    {
        ReadOnlySpan<byte> unsigned = text is [(byte)'-', ..] ? text[1..] : text;
        int point = unsigned.IndexOf((byte)'.');
        ReadOnlySpan<byte> whole = point < 0 ? unsigned : unsigned[..point];
        if (!AreDigits(whole) || whole is [(byte)'0', _, ..])
        {
            return false;
        }

        if (point < 0)
        {
            return Utf8Parser.TryParse(text, out long _, out _);
        }

        return AreDigits(unsigned[(point + 1)..]) && unsigned.TrimStart("0."u8).Length <= MostFractionDigits + 1;
    }

    private static bool AreDigits(ReadOnlySpan<byte> text) =>
        !text.IsEmpty && !text.ContainsAnyExceptInRange((byte)'0', (byte)'9');
}
