using System.Globalization;
using System.Text;

namespace DiscreteRv;

/// <summary>Turns numbers and users' text into text that is the same in every culture and safe on a terminal.</summary>
internal static class Show
{
    private const int LongestQuote = 60;

    /// <summary>The shortest text that reads back as the same number, with <c>inf</c>, <c>-inf</c> and <c>NaN</c>.</summary>
    public static string Number(double value) => value switch
    {
        double.PositiveInfinity => "inf",
        double.NegativeInfinity => "-inf",
        0 => "0",
        _ when double.IsInteger(value) && Math.Abs(value) <= 1L << 53 => Number((long)value),
        _ => value.ToString("R", CultureInfo.InvariantCulture).Replace("E+", "e", StringComparison.Ordinal).Replace('E', 'e'),
    };

    public static string Number(long value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>A number for people to read, cut to some significant digits.</summary>
    public static string Rounded(double value, int digits = 6) =>
        double.IsFinite(value) && Math.Abs(value) < 1e15 && Math.Abs(value) >= Math.Pow(10, digits)
            ? Number(Math.Round(value))
            : Number(double.Parse(value.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture));

    /// <summary>A count with thousands separators.</summary>
    public static string Grouped(long value) => value.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>A count and its noun: "1 row", "2 rows".</summary>
    public static string Many(long count, string noun) => $"{Grouped(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>A user's text inside a message: quoted, on one line, and cut when long.</summary>
    public static string Quoted(string text)
    {
        if (text.Length > LongestQuote)
        {
            text = text[..(char.IsHighSurrogate(text[LongestQuote - 1]) ? LongestQuote - 1 : LongestQuote)] + "...";
        }

        return $"\"{Printable(text).Replace("\"", "\\\"", StringComparison.Ordinal)}\"";
    }

    /// <summary>The first few of a list of users' texts, quoted.</summary>
    public static string QuotedList(IReadOnlyCollection<string> texts, int most = 24) =>
        string.Join(", ", texts.Take(most).Select(Quoted)) + (texts.Count > most ? $" and {Grouped(texts.Count - most)} more" : "");

    /// <summary>Spells out the characters that a terminal would obey instead of showing.</summary>
    public static string Printable(string text)
    {
        if (!text.Any(IsControl))
        {
            return text;
        }

        var result = new StringBuilder();
        foreach (char c in text)
        {
            _ = c switch
            {
                '\n' => result.Append("\\n"),
                '\r' => result.Append("\\r"),
                '\t' => result.Append("\\t"),
                _ when IsControl(c) => result.Append(CultureInfo.InvariantCulture, $"\\u{(int)c:x4}"),
                _ => result.Append(c),
            };
        }

        return result.ToString();
    }

    private static bool IsControl(char c) =>
        char.IsControl(c) || c is (>= '\u2028' and <= '\u202e') or (>= '\u2066' and <= '\u2069');
}
