using System.Text;

namespace DiscreteRv;

/// <summary>What a label means as a number, or as a range with both ends included: 7, 0-4, 5 to 9, 10+, &lt;=2, &gt;9.</summary>
internal readonly record struct ValueRange(Amount Low, Amount High) : IComparable<ValueRange>
{
    private static readonly Amount Bottom = Amount.Of(double.NegativeInfinity);
    private static readonly Amount Top = Amount.Of(double.PositiveInfinity);

    private static readonly (string Before, string After, int Direction, int Shift)[] OpenForms =
    [
        ("", "+", 1, 0), (">=", "", 1, 0), ("≥", "", 1, 0), ("", "or more", 1, 0), (">", "", 1, 1),
        ("<=", "", -1, 0), ("≤", "", -1, 0), ("", "or less", -1, 0), ("", "or fewer", -1, 0), ("<", "", -1, -1),
    ];

    private static readonly string[] Separators = ["..", "to", "–", "-"];

    public bool IsSingle => Low == High;

    /// <summary>The range of integers, in which the ends of 64 bits stand for no end. Null if an end is a fraction.</summary>
    public (long Low, long High)? Integers => (Low.IsWhole || Low == Bottom) && (High.IsWhole || High == Top)
        ? (Low.IsWhole ? Low.Whole : long.MinValue, High.IsWhole ? High.Whole : long.MaxValue)
        : null;

    public static ValueRange Of(long low, long high) =>
        new(low == long.MinValue && low < high ? Bottom : Amount.Of(low), high == long.MaxValue && low < high ? Top : Amount.Of(high));

    public static ValueRange? Parse(Histogram histogram, int index) =>
        NumberText.TryPlain(histogram.Utf8Value(index), out Amount number) ? new(number, number) : Parse(histogram.Value(index));

    public static ValueRange? Parse(string label) => Number(label) is Amount number ? new(number, number) : ParseRange(label.Trim());

    /// <summary>The label of everything from one label to another.</summary>
    public static string Span(string first, string last) =>
        Parse(first) is ValueRange from && Parse(last) is ValueRange to ? new ValueRange(from.Low, to.High).ToString() : $"{first} to {last}";

    public bool Contains(ValueRange other) => Compare(Low, other.Low) <= 0 && Compare(other.High, High) <= 0;

    /// <summary>From left to right, with a range before those that it contains.</summary>
    public int CompareTo(ValueRange other) => Compare(Low, other.Low) is int order and not 0 ? order : Compare(other.High, High);

    public override string ToString() =>
        IsSingle ? $"{Low}"
        : High == Top ? (Low == Bottom ? "all" : $"{Low}+")
        : Low == Bottom ? $"<={High}"
        : Low.Value < 0 ? $"{Low} to {High}"
        : $"{Low}-{High}";

    private static int Compare(Amount a, Amount b) => a.IsWhole && b.IsWhole ? a.Whole.CompareTo(b.Whole) : a.Value.CompareTo(b.Value);

    private static Amount? Number(string text) => NumberText.TryPlain(Encoding.UTF8.GetBytes(text.Trim()), out Amount number) ? number : null;

    private static ValueRange? ParseRange(string text)
    {
        if (!text.Any(char.IsAsciiDigit))
        {
            return null;
        }

        foreach ((string before, string after, int direction, int shift) in OpenForms)
        {
            if (text.StartsWith(before, StringComparison.Ordinal) && text.EndsWith(after, StringComparison.OrdinalIgnoreCase)
                && Number(text[before.Length..^after.Length]) is Amount edge)
            {
                edge = shift == 0 ? edge
                    : edge is { IsWhole: true, Whole: > long.MinValue and < long.MaxValue } ? Amount.Of(edge.Whole + shift)
                    : Amount.Of(shift > 0 ? Math.BitIncrement(edge.Value) : Math.BitDecrement(edge.Value));
                return direction > 0 ? new(edge, Top) : new(Bottom, edge);
            }
        }

        foreach (string separator in Separators)
        {
            if (text.IndexOf(separator, 1, StringComparison.OrdinalIgnoreCase) is int at and > 0
                && Number(text[..at]) is Amount low && Number(text[(at + separator.Length)..]) is Amount high && Compare(low, high) < 0)
            {
                return new(low, high);
            }
        }

        return null;
    }
}
