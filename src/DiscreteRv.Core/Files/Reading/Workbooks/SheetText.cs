using System.Globalization;
using System.Text.RegularExpressions;

namespace DiscreteRv;

/// <summary>What a cell's format makes of its number.</summary>
internal enum NumberMeaning
{
    Number,
    Date,
    Time,
    Duration,
}

/// <summary>The text of the cells of a workbook that hold numbers, dates, times and errors.</summary>
internal static partial class SheetText
{
    // The 1900 system counts a 29 February 1900, which never was, as its day 60.
    private const int FalseLeapDay = 60;
    private const int LastDay = 2_957_003;

    private static readonly string[] Errors =
        ["#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!", "#GETTING_DATA"];

    public static bool IsError(string text) => text.StartsWith('#') && Errors.Contains(text);

    public static string Of(bool truth) => truth ? "TRUE" : "FALSE";

    public static string Of(TimeSpan duration) => duration.ToString("c", CultureInfo.InvariantCulture);

    public static string Of(DateTime moment) =>
        moment.ToString(moment.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-ddTHH:mm:ss.FFF", CultureInfo.InvariantCulture);

    public static string TimeOf(DateTime moment) => moment.ToString("HH:mm:ss.FFF", CultureInfo.InvariantCulture);

    /// <summary>A number of days as its format shows it, to the millisecond. Null if it is shown as a number.</summary>
    public static string? OfDays(double days, NumberMeaning meaning, bool startsIn1904)
    {
        if (meaning == NumberMeaning.Number || Math.Abs(days) > LastDay)
        {
            return null;
        }

        var elapsed = new TimeSpan((long)Math.Round(days * TimeSpan.FromDays(1).TotalMilliseconds) * TimeSpan.TicksPerMillisecond);
        if (meaning == NumberMeaning.Duration)
        {
            return Of(elapsed);
        }

        if (days < 0)
        {
            return null;
        }

        DateTime start = startsIn1904 ? new DateTime(1904, 1, 1) : new DateTime(1899, 12, days < FalseLeapDay ? 31 : 30);
        bool hasNoDay = days < 1 && (meaning == NumberMeaning.Time || !startsIn1904);
        return hasNoDay ? TimeOf(start + elapsed) : Of(start + elapsed);
    }

    /// <summary>The meaning of a built-in format, by its number in ECMA-376.</summary>
    public static NumberMeaning MeaningOf(int builtIn) => builtIn switch
    {
        (>= 18 and <= 21) or 32 or 33 or 45 or 47 => NumberMeaning.Time,
        (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 50 and <= 58) => NumberMeaning.Date,
        46 => NumberMeaning.Duration,
        _ => NumberMeaning.Number,
    };

    /// <summary>The meaning of a format such as <c>yyyy-mm-dd</c> or <c>0.0 "days"</c>.</summary>
    public static NumberMeaning MeaningOf(string format)
    {
        string codes = Decoration().Replace(format, "").Split(';')[0].ToUpperInvariant();
        if (codes.Contains('[', StringComparison.Ordinal))
        {
            return NumberMeaning.Duration;
        }

        // Beside hours or seconds, an M is minutes. A word such as Standard or a unit after digits is no date.
        if (codes.AsSpan().ContainsAny("#?@") || codes.StartsWith('0') || codes is "STANDARD")
        {
            return NumberMeaning.Number;
        }

        bool hasClock = codes.AsSpan().ContainsAny('H', 'S');
        if (codes.AsSpan().ContainsAny('Y', 'D') || (!hasClock && codes.Contains('M', StringComparison.Ordinal)))
        {
            return NumberMeaning.Date;
        }

        return hasClock ? NumberMeaning.Time : NumberMeaning.Number;
    }

    // Quoted and escaped text, padding, and all brackets but those of elapsed time.
    [GeneratedRegex(@"""[^""]*""|[\\_*].|\[(?![hHmMsS]+\])[^\]]*\]")]
    private static partial Regex Decoration();
}
