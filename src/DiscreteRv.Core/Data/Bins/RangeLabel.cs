namespace DiscreteRv;

/// <summary>One end of a range as it was written, before the decimal mark is settled. An open end is infinite.</summary>
internal readonly record struct RangeEnd(NumberReadings Number, bool IsIncluded, string Unit);

/// <summary>A label read as a range: 0-4, [0,10), $5,000 to $9,999, 85+, Under 5, 3..7, or a single number.</summary>
internal readonly record struct RangeLabel(RangeEnd Lower, RangeEnd Upper)
{
    private const int LongestLabel = 200;

    private static readonly RangeEnd NoLower = Open(double.NegativeInfinity), NoUpper = Open(double.PositiveInfinity);

    // In each list, a phrase comes before any that is a part of it.
    private static readonly string[] Openings = ["aged ", "ages ", "age ", "between ", "from "];
    private static readonly string[] Separators =
        ["..", " to ", "-", "–", "—", "−", "‐", "‑", "~", " through ", " and ", " bis ", " but "];

    private static readonly string[] InsideBrackets = [";", ", ", .. Separators, ","];
    private static readonly string[] AtMost = ["<=", "≤", "up to ", "at most ", "no more than "];
    private static readonly string[] Below =
        ["<", "under ", "below ", "less than ", "fewer than ", "younger than ", "unter "];
    private static readonly string[] AtLeast = [">=", "≥", "at least "];
    private static readonly string[] Above = [">", "over ", "above ", "more than ", "greater than ", "older than ", "über "];
    private static readonly string[] OrMore =
        [.. Joined("over", "above", "more", "older", "up", "higher", "greater"), " und mehr", " und älter", "plus", "+"];

    private static readonly string[] OrLess = Joined("under", "below", "less", "fewer", "younger", "lower");

    /// <summary>Whether the input says that the scale is continuous, whatever its edges look like.</summary>
    public bool IsContinuous { get; init; }

    public bool IsPoint => Lower == Upper;

    public bool IsOpenBelow => Lower == NoLower;

    public bool IsOpenAbove => Upper == NoUpper;

    /// <summary>Null when the label is no range.</summary>
    public static RangeLabel? Read(string label)
    {
        if (label.Length > LongestLabel)
        {
            return null;
        }

        string text = label.Replace('\u00a0', ' ').Trim();
        text = After(text, Openings) ?? text;
        return text is ['[' or '(' or ']', .., ']' or ')' or '[']
            ? Split(text[1..^1], InsideBrackets, text[0] == '[', text[^1] == ']')
            : OneSided(text) ?? (End(text, true) is RangeEnd only ? new RangeLabel(only, only) : Split(text, Separators, true, true));
    }

    /// <summary>
    /// The range between the edges in two cells, of which an empty one is open. Null when one is no number.
    /// </summary>
    public static RangeLabel? OfEdges(string lower, string upper)
    {
        RangeEnd? from = lower.Length == 0 ? NoLower : LowerEnd(lower, isIncluded: true);
        RangeEnd? to = upper.Length == 0 ? NoUpper : UpperEnd(upper, isIncluded: true);
        return from.HasValue && to.HasValue ? new RangeLabel(from.Value, to.Value) : null;
    }

    private static RangeEnd? LowerEnd(string text, bool isIncluded) =>
        End(After(text, AtLeast) ?? text, isIncluded) ?? End(After(text, Above), isIncluded: false);

    private static RangeEnd? UpperEnd(string text, bool isIncluded) =>
        End(After(text, AtMost) ?? text, isIncluded) ?? End(After(text, Below), isIncluded: false);

    private static RangeLabel? OneSided(string text)
    {
        RangeEnd? lower = End(After(text, AtLeast), true) ?? End(After(text, Above), false) ?? End(Without(text, OrMore), true);
        if (lower.HasValue)
        {
            return new RangeLabel(lower.Value, NoUpper);
        }

        RangeEnd? upper = End(After(text, AtMost), true) ?? End(After(text, Below), false) ?? End(Without(text, OrLess), true);
        return upper.HasValue ? new RangeLabel(NoLower, upper.Value) : null;
    }

    // A dash may also be a sign, and a comma a part of a number, so the separator is the first with a number on each side.
    private static RangeLabel? Split(string text, string[] separators, bool hasLower, bool hasUpper)
    {
        foreach (string separator in separators)
        {
            for (int at = -1; (at = text.IndexOf(separator, at + 1, StringComparison.OrdinalIgnoreCase)) >= 0;)
            {
                string left = text[..at].Trim(), right = text[(at + separator.Length)..].Trim();
                RangeEnd? lower = left.Length == 0 && separator == ".." ? NoLower : LowerEnd(left, hasLower);
                RangeEnd? upper = right.Length == 0 ? NoUpper : UpperEnd(right, hasUpper);
                if (lower.HasValue && upper.HasValue)
                {
                    return new RangeLabel(lower.Value, upper.Value);
                }
            }
        }

        return null;
    }

    // A number and then a unit of one word. A percent sign is a unit too, so 0-10% runs from 0 to 10.
    private static RangeEnd? End(string? text, bool isIncluded)
    {
        if (text is null)
        {
            return null;
        }

        int length = text.AsSpan().LastIndexOfAnyInRange('0', '9') is int last and >= 0 ? last + 1 : text.Length;
        string unit = text[length..].Trim().ToLowerInvariant()
            .Replace(" old", "", StringComparison.Ordinal)
            .Replace(" of age", "", StringComparison.Ordinal);
        unit = unit is [.., not '.', '.'] ? unit[..^1] : unit;
        NumberReadings number = NumberText.Read(text[..length].Trim());
        bool isUnit = unit.All(c => char.IsLetter(c) || c is '%' or '°' or '/' or '²' or '³' || IsCurrency(c));
        return number.IsNumber && isUnit
            ? new RangeEnd(number, isIncluded, unit.Length > 2 ? unit.TrimEnd('s') : unit)
            : null;
    }

    public static bool IsCurrency(char c) =>
        char.GetUnicodeCategory(c) == System.Globalization.UnicodeCategory.CurrencySymbol;

    private static string? After(string text, string[] phrases) =>
        Array.Find(phrases, phrase => text.StartsWith(phrase, StringComparison.OrdinalIgnoreCase)) is string found
            ? text[found.Length..].TrimStart()
            : null;

    // The phrase follows the number, with the unit before or after it: 85+ years, 85 years and over.
    private static string? Without(string text, string[] phrases)
    {
        int start = text.AsSpan().LastIndexOfAnyInRange('0', '9') + 1;
        return Array.Find(phrases, phrase => text.IndexOf(phrase, start, StringComparison.OrdinalIgnoreCase) >= 0) is string found
            ? text[..start] + text[start..].Replace(found, "", StringComparison.OrdinalIgnoreCase)
            : null;
    }

    private static string[] Joined(params string[] words) =>
        [.. words.SelectMany(word => new[] { " and " + word, " or " + word, " & " + word })];

    private static RangeEnd Open(double infinity) =>
        new(new NumberReadings(Amount.Of(infinity), Amount.Of(infinity)), true, "");
}
