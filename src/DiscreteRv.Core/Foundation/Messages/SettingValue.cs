using System.Globalization;

namespace DiscreteRv;

/// <summary>Reads and checks the value of one setting. Each refusal names the setting and what it takes.</summary>
internal static class SettingValue
{
    /// <summary>A number, from a number of any type or from text such as <c>1e9</c> or <c>1_000</c>.</summary>
    public static Amount Number(Setting setting, object value) => value switch
    {
        string text => NumberFromText(setting, text),
        Amount amount => amount,
        long whole => Amount.Of(whole),
        int whole => Amount.Of(whole),
        _ => Amount.Of(Convert.ToDouble(value, CultureInfo.InvariantCulture)),
    };

    /// <summary>A whole number in a range.</summary>
    public static long Whole(Setting setting, Amount value, long least = long.MinValue, long most = long.MaxValue)
    {
        if (value.IsWhole && value.Whole >= least && value.Whole <= most)
        {
            return value.Whole;
        }

        string from = least == long.MinValue ? "-2^63" : Show.Number(least);
        string to = most switch { long.MaxValue => "2^63-1", Limits.LawSize => "1e18", _ => Show.Grouped(most) };
        throw Refusal.OfOption($"{setting} must be a whole number from {from} to {to}, not {value}");
    }

    /// <summary>A number strictly between 0 and 1, such as a significance level.</summary>
    public static double Fraction(Setting setting, double value, double example) => value is > 0 and < 1
        ? value
        : throw Refusal.OfOption($"{setting} must be above 0 and below 1, such as {Show.Number(example)}, not {Show.Number(value)}");

    /// <summary>One of some names, which may be given in any letter case and with or without hyphens.</summary>
    public static string Choice(Setting setting, string given, IReadOnlyList<string> choices) =>
        (choices.Contains(given) ? given : choices.FirstOrDefault(choice => IsSameName(choice, given)))
            ?? throw Refusal.OfOption($"{setting} {Show.Quoted(given)} is unknown; use one of {string.Join(", ", choices)}");

    /// <summary>The items of a list that was given as one text. Any other value is one item.</summary>
    public static IEnumerable<object> SplitAtCommas(object item) => item is string text
        ? text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
        : [item];

    public static ulong Seed(object value)
    {
        string text = Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
        return ulong.TryParse(Without(text, "_"), NumberStyles.AllowExponent, CultureInfo.InvariantCulture, out ulong seed)
            ? seed
            : throw Refusal.OfOption($"{Setting.Seed} must be a whole number from 0 to {ulong.MaxValue}, not {Show.Quoted(text)}");
    }

    /// <summary>Whether two names differ only in letter case, hyphens and underscores.</summary>
    public static bool IsSameName(string one, string other) =>
        Bare(one).Equals(Bare(other), StringComparison.OrdinalIgnoreCase);

    private static string Bare(string name) => name.AsSpan().ContainsAny('-', '_') ? Without(Without(name, "-"), "_") : name;

    private static string Without(string text, string part) => text.Replace(part, "", StringComparison.Ordinal);

    private static Amount NumberFromText(Setting setting, string text)
    {
        NumberReadings readings = NumberText.Read(Without(text, "_"));
        if (readings.IsAmbiguous && text.Contains(',', StringComparison.Ordinal))
        {
            throw Refusal.OfOption(
                $"{setting} {Show.Quoted(text)} could be {readings.Point} or {readings.Comma}; "
                + "write it without the comma");
        }

        if (text.Equals("nan", StringComparison.OrdinalIgnoreCase))
        {
            return Amount.Of(double.NaN);
        }

        return readings.Either
            ?? throw Refusal.OfOption($"{setting} needs a number, not {Show.Quoted(text)}");
    }
}
