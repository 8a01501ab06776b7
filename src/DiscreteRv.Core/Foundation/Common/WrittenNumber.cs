using System.Globalization;
using System.Text;

namespace DiscreteRv;

/// <summary>
/// Reads the numbers that are not in the notation of programs: grouped digits, fractions, percentages and money.
/// </summary>
internal static class WrittenNumber
{
    private const int LongestText = 1000;
    private const string GroupSeparators = ",. \u00a0\u202f\u2009'’_";

    private static readonly string[] CurrencyNames =
    [
        "US$", "R$", "A$", "C$", "USD", "EUR", "GBP", "CHF", "JPY", "CNY", "INR", "CAD", "AUD", "SEK", "NOK", "DKK", "PLN",
        "kr.", "kr", "zł", "Kč", "Fr.",
    ];

    // Scaling a percentage in the text spares it a second rounding.
    private static ReadOnlySpan<byte> Hundredth => "e-2"u8;

    public static NumberReadings Read(ReadOnlySpan<byte> text)
    {
        if (text.Length > LongestText)
        {
            return default;
        }

        Span<char> characters = stackalloc char[text.Length];
        characters = characters[..Encoding.UTF8.GetChars(text, characters)];
        foreach (ref char character in characters)
        {
            character = char.IsAscii(character) ? character : InAscii(character);
        }

        return Read(characters.Trim());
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

    private static NumberReadings Read(ReadOnlySpan<char> text)
    {
        // Accountants put a negative number in parentheses, and spreadsheets mark text with an apostrophe.
        bool isNegative = text is ['(', .., ')'];
        if (isNegative)
        {
            text = text[1..^1];
        }
        else if (text is ['\'', ..])
        {
            text = text[1..];
        }

        // The sign may come before the currency or after it.
        text = WithoutCurrency(TakeSign(text, ref isNegative));
        text = TakeSign(text, ref isNegative);
        bool isPercent = text is [.., '%'];
        text = isPercent ? text[..^1].TrimEnd() : text;
        if (IsInfinity(text))
        {
            Amount infinite = Amount.Of(isNegative ? double.NegativeInfinity : double.PositiveInfinity);
            return new NumberReadings(infinite, infinite);
        }

        if (text.IndexOf('/') > 0 && !isPercent)
        {
            Amount? ratio = ReadFraction(text, isNegative);
            return new NumberReadings(ratio, ratio);
        }

        return new NumberReadings(ReadWith(text, '.', isNegative, isPercent), ReadWith(text, ',', isNegative, isPercent));
    }

    private static bool IsInfinity(ReadOnlySpan<char> text) =>
        text is "∞"
        || text.Equals("inf", StringComparison.OrdinalIgnoreCase)
        || text.Equals("infinity", StringComparison.OrdinalIgnoreCase);

    private static ReadOnlySpan<char> TakeSign(ReadOnlySpan<char> text, scoped ref bool isNegative)
    {
        if (isNegative || text is not ['+' or '-' or '−' or '–', ..])
        {
            return text;
        }

        isNegative = text[0] != '+';

        // Banks write + £5. Elsewhere a dash and a space start an item of a list.
        return text is [_, ' ', char next, ..] && IsCurrencySign(next) ? text[2..] : text[1..];
    }

    private static ReadOnlySpan<char> WithoutCurrency(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty || (char.IsAsciiDigit(text[0]) && char.IsAsciiDigit(text[^1])))
        {
            return text;
        }

        foreach (string name in CurrencyNames)
        {
            if (text.StartsWith(name, StringComparison.Ordinal))
            {
                return text[name.Length..].Trim();
            }

            if (text.EndsWith(name, StringComparison.Ordinal))
            {
                return text[..^name.Length].Trim();
            }
        }

        if (IsCurrencySign(text[0]))
        {
            return text[1..].TrimStart();
        }

        return IsCurrencySign(text[^1]) ? text[..^1].TrimEnd() : text;
    }

    private static bool IsCurrencySign(char character) =>
        char.GetUnicodeCategory(character) == UnicodeCategory.CurrencySymbol;

    private static Amount? ReadFraction(ReadOnlySpan<char> text, bool isNegative)
    {
        int slash = text.IndexOf('/');
        bool hasTop = long.TryParse(text[..slash].Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out long top);
        bool hasBottom = long.TryParse(text[(slash + 1)..].Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out long bottom);
        return hasTop && hasBottom && bottom > 0 ? Amount.Of((isNegative ? -top : top) / (double)bottom) : null;
    }

    // Rewrites the text in plain notation, so that the framework does the rounding.
    private static Amount? ReadWith(ReadOnlySpan<char> text, char mark, bool isNegative, bool isPercent)
    {
        int afterWhole = text.IndexOfAny(mark, 'e', 'E');
        afterWhole = afterWhole < 0 ? text.Length : afterWhole;
        if (!IsWellGrouped(text[..afterWhole], mark) || text.IndexOfAnyInRange('0', '9') < 0)
        {
            return null;
        }

        Span<byte> plain = stackalloc byte[1 + text.Length + Hundredth.Length];
        int length = 0;
        plain[length++] = (byte)(isNegative ? '-' : '+');
        for (int at = 0; at < text.Length; at++)
        {
            char character = text[at];
            if (char.IsAsciiDigit(character) || (at >= afterWhole && character is 'e' or 'E' or '+' or '-'))
            {
                plain[length++] = (byte)character;
            }
            else if (character == mark)
            {
                plain[length++] = (byte)'.';
            }
            else if (at >= afterWhole)
            {
                return null;
            }
        }

        bool isScaled = isPercent && !text.ContainsAny('e', 'E');
        if (isScaled)
        {
            Hundredth.CopyTo(plain[length..]);
            length += Hundredth.Length;
        }

        if (!NumberText.TryPlain(plain[..length], out Amount amount) && !double.IsInfinity(amount.Value))
        {
            return null;
        }

        return isPercent && !isScaled ? Amount.Of(amount.Value / 100) : amount;
    }

    // One separator throughout, 1 to 3 digits with no leading zero first, and 3 last. Groups between may have 2, as in
    // India.
    private static bool IsWellGrouped(ReadOnlySpan<char> digits, char mark)
    {
        int length = digits.IndexOfAnyExceptInRange('0', '9');
        if (length < 0)
        {
            return true;
        }

        char separator = digits[length];
        if (length is 0 or > 3 || digits[0] == '0' || separator == mark || !GroupSeparators.Contains(separator))
        {
            return false;
        }

        while (true)
        {
            digits = digits[(length + 1)..];
            length = digits.IndexOfAnyExceptInRange('0', '9');
            if (length < 0)
            {
                return digits.Length == 3;
            }

            bool isGroup = length == 3 || (length == 2 && separator == ',');
            if (digits[length] != separator || !isGroup)
            {
                return false;
            }
        }
    }
}
