using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace DiscreteRv;

/// <summary>What a text is worth with a decimal point and with a decimal comma. Null where it is no number.</summary>
internal readonly record struct NumberReadings(Amount? Point, Amount? Comma)
{
    public bool IsNumber => Point.HasValue || Comma.HasValue;

    /// <summary>Whether both readings are valid and differ, as those of 1.234 do.</summary>
    public bool IsAmbiguous => Point is Amount point && Comma is Amount comma && !point.Equals(comma);
}

/// <summary>Reads numbers as people write them, without the machine's culture.</summary>
/// <remarks>Takes thousands separators, exponents, fractions such as 1/6, and percent and currency signs.</remarks>
internal static class NumberText
{
    private const NumberStyles PlainStyle = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    private static readonly string[] CurrencyNames = ["US$", "R$", "A$", "C$", "USD", "EUR", "GBP", "CHF", "JPY", "CNY", "INR", "CAD", "AUD", "SEK", "NOK",
        "DKK", "PLN", "kr.", "kr", "zł", "Kč", "Fr."];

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

    /// <summary>Reads a finite number in the notation of programs: a sign, digits, a decimal point and an exponent.</summary>
    public static bool TryPlain(ReadOnlySpan<byte> text, out Amount amount)
    {
        if (TryDigits(text, out long whole))
        {
            amount = Amount.Of(whole);
            return true;
        }

        bool isNumber = double.TryParse(text, PlainStyle, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value);
        amount = isNumber && Math.Abs(value) is >= 1L << 53 and < 1e19 && long.TryParse(text, PlainStyle, CultureInfo.InvariantCulture, out whole)
            ? Amount.Of(whole)
            : Amount.Of(value);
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

        if (text.Length > 1000)
        {
            return default;
        }

        Span<char> characters = stackalloc char[text.Length];
        characters = characters[..Encoding.UTF8.GetChars(text, characters)];
        foreach (ref char character in characters)
        {
            character = char.IsAscii(character) ? character : InAscii(character);
        }

        return ReadDecorated(characters.Trim());
    }

    // The digits of other scripts, and the full-width forms of East Asian text.
    private static char InAscii(char character) => character switch
    {
        >= '！' and <= '～' => (char)(character - '！' + '!'),
        '٫' => '.',
        '٬' => '\'',
        '٪' => '%',
        _ when char.IsDigit(character) => (char)('0' + char.GetNumericValue(character)),
        _ => character,
    };

    private static NumberReadings ReadDecorated(ReadOnlySpan<char> text)
    {
        bool negative = text is ['(', .., ')'];
        text = negative ? text[1..^1] : text is ['\'', ..] ? text[1..] : text;
        text = TakeSign(WithoutCurrency(TakeSign(text, ref negative)), ref negative);
        bool percent = text is [.., '%'];
        text = percent ? text[..^1].TrimEnd() : text;
        if (text is "∞" || text.Equals("inf", StringComparison.OrdinalIgnoreCase) || text.Equals("infinity", StringComparison.OrdinalIgnoreCase))
        {
            Amount infinite = Amount.Of(negative ? double.NegativeInfinity : double.PositiveInfinity);
            return new NumberReadings(infinite, infinite);
        }

        int slash = text.IndexOf('/');
        if (slash > 0 && !percent)
        {
            Amount? ratio = long.TryParse(text[..slash].Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out long top)
                && long.TryParse(text[(slash + 1)..].Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out long bottom) && bottom > 0
                ? Amount.Of((negative ? -top : top) / (double)bottom)
                : null;
            return new NumberReadings(ratio, ratio);
        }

        return new NumberReadings(ReadWith(text, '.', negative, percent), ReadWith(text, ',', negative, percent));
    }

    private static ReadOnlySpan<char> TakeSign(ReadOnlySpan<char> text, scoped ref bool negative)
    {
        if (negative || text is not ['+' or '-' or '−' or '–', ..])
        {
            return text;
        }

        negative = text[0] != '+';
        return text[1..];
    }

    private static ReadOnlySpan<char> WithoutCurrency(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty || (char.IsAsciiDigit(text[0]) && char.IsAsciiDigit(text[^1])))
        {
            return text;
        }

        foreach (string name in CurrencyNames)
        {
            if (text.StartsWith(name, StringComparison.Ordinal) || text.EndsWith(name, StringComparison.Ordinal))
            {
                return (text.StartsWith(name, StringComparison.Ordinal) ? text[name.Length..] : text[..^name.Length]).Trim();
            }
        }

        return char.GetUnicodeCategory(text[0]) == UnicodeCategory.CurrencySymbol ? text[1..].TrimStart()
            : char.GetUnicodeCategory(text[^1]) == UnicodeCategory.CurrencySymbol ? text[..^1].TrimEnd()
            : text;
    }

    // Rewrites the text in plain notation, so that the framework does the rounding.
    private static Amount? ReadWith(ReadOnlySpan<char> text, char mark, bool negative, bool percent)
    {
        int end = text.IndexOfAny(mark, 'e', 'E') is int at and >= 0 ? at : text.Length;
        if (!IsWellGrouped(text[..end], mark) || text.IndexOfAnyInRange('0', '9') < 0)
        {
            return null;
        }

        Span<byte> plain = stackalloc byte[text.Length + 4];
        int length = 0;
        plain[length++] = (byte)(negative ? '-' : '+');
        for (int i = 0; i < text.Length; i++)
        {
            if (i >= end && text[i] != mark && !char.IsAsciiDigit(text[i]) && text[i] is not ('e' or 'E' or '+' or '-'))
            {
                return null;
            }

            if (i >= end || char.IsAsciiDigit(text[i]))
            {
                plain[length++] = (byte)(text[i] == mark ? '.' : text[i]);
            }
        }

        bool shifted = percent && !text.ContainsAny('e', 'E');
        if (shifted)
        {
            "e-2"u8.CopyTo(plain[length..]);
            length += 3;
        }

        return TryPlain(plain[..length], out Amount amount) || double.IsInfinity(amount.Value)
            ? percent && !shifted ? Amount.Of(amount.Value / 100) : amount
            : null;
    }

    // One separator throughout, 1 to 3 digits with no leading zero first, and 3 last. Groups between may have 2, as in India.
    private static bool IsWellGrouped(ReadOnlySpan<char> digits, char mark)
    {
        int first = digits.IndexOfAnyExceptInRange('0', '9');
        if (first < 0)
        {
            return true;
        }

        char separator = digits[first];
        if (first is 0 or > 3 || digits[0] == '0' || separator == mark || separator is not (',' or '.' or ' ' or '\u00a0' or '\u202f' or '\u2009' or '\'' or '’' or '_'))
        {
            return false;
        }

        for (digits = digits[(first + 1)..]; digits.IndexOfAnyExceptInRange('0', '9') is int next and >= 0; digits = digits[(next + 1)..])
        {
            if (digits[next] != separator || !(next == 3 || (next == 2 && separator == ',')))
            {
                return false;
            }
        }

        return digits.Length == 3;
    }
}
