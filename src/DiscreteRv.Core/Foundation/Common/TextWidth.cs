using System.Globalization;
using System.Text;

namespace DiscreteRv;

/// <summary>
/// Measures printable text in terminal columns: two for East Asian wide characters and emoji, none for combining marks.
/// </summary>
internal static class TextWidth
{
    public static int Of(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text.Length;
        }

        int width = 0;
        foreach (Rune rune in text.EnumerateRunes())
        {
            width += Of(rune);
        }

        return width;
    }

    public static string PadLeft(string text, int width) => new string(' ', Math.Max(width - Of(text), 0)) + text;

    public static string PadRight(string text, int width) => text + new string(' ', Math.Max(width - Of(text), 0));

    /// <summary>The text, cut short with an ellipsis if it takes more than some columns.</summary>
    public static string Cut(string text, int width)
    {
        if (Of(text) <= width)
        {
            return text;
        }

        var kept = new StringBuilder();
        foreach (Rune rune in text.EnumerateRunes())
        {
            if ((width -= Of(rune)) < 1)
            {
                break;
            }

            kept.Append(rune.ToString());
        }

        return kept.Append('…').ToString();
    }

    private static int Of(Rune rune) => rune.Value switch
    {
        // This selector turns the narrow symbol before it into a wide emoji.
        0xFE0F => 1,
        _ when Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark or UnicodeCategory.Format => 0,
        >= 0x1160 and <= 0x11FF => 0,
        (>= 0x1100 and <= 0x115F) or (>= 0x2E80 and <= 0xA4CF) or (>= 0xAC00 and <= 0xD7A3) or (>= 0xF900 and <= 0xFAFF) => 2,
        (>= 0xFE30 and <= 0xFE6F) or (>= 0xFF00 and <= 0xFF60) or (>= 0xFFE0 and <= 0xFFE6) or (>= 0x20000 and <= 0x3FFFD) => 2,
        (>= 0x1F300 and <= 0x1FAFF) or (>= 0x2648 and <= 0x2653) or 0x231A or 0x231B or 0x23F0 or 0x2614 or 0x2615 or 0x26A1 => 2,
        0x26AA or 0x26AB or 0x26BD or 0x26BE or 0x26C4 or 0x26C5 or 0x26D4 or 0x2705 or 0x2728 or 0x274C or 0x2753 or 0x2757 or 0x2B50 or 0x2B55 => 2,
        _ => 1,
    };
}
