using System.Text;

namespace DiscreteRv;

/// <summary>
/// What a label means as a number, or as a range such as 0-4, [0,10) or 10+. An end that is left out moves to the
/// next double inside.
/// </summary>
internal readonly record struct ValueRange(Amount Low, Amount High) : IComparable<ValueRange>
{
    private static readonly Amount Bottom = Amount.Of(double.NegativeInfinity);
    private static readonly Amount Top = Amount.Of(double.PositiveInfinity);

    public bool IsSingle => Low == High;

    /// <summary>The integers inside, for which the ends of 64 bits stand for no end. Null if there are none.</summary>
    public (long Low, long High)? Integers => IsSingle ? (Low.IsWhole ? (Low.Whole, Low.Whole) : null)
        : (Whole(Low, Math.Ceiling), Whole(High, Math.Floor)) is (long low, long high) && low <= high ? (low, high)
        : null;

    public static ValueRange Of(long low, long high) =>
        new(low == long.MinValue && low < high ? Bottom : Amount.Of(low), high == long.MaxValue && low < high ? Top : Amount.Of(high));

    public static ValueRange? Parse(string label, DecimalMark? mark = null)
    {
        if (mark != DecimalMark.Comma && Number(Encoding.UTF8.GetBytes(label.Trim())) is ValueRange number)
        {
            return number;
        }

        return label.Any(char.IsAsciiDigit) && RangeLabel.Read(label) is RangeLabel range ? Of(range, mark) : null;
    }

    /// <summary>A range with a unit stays text, since 1-2 days is not 1-2 weeks.</summary>
    public static ValueRange? Of(RangeLabel range, DecimalMark? mark)
    {
        if (range.Lower.Unit.Length > 0 || range.Upper.Unit.Length > 0)
        {
            return null;
        }

        return Edge(range.Lower, mark, 1) is Amount low && Edge(range.Upper, mark, -1) is Amount high && Compare(low, high) < 0
            ? new ValueRange(low, high)
            : null;
    }

    /// <summary>The label of everything from one label to another.</summary>
    public static string Span(string first, string last) =>
        Parse(first) is ValueRange from && Parse(last) is ValueRange to
            ? new ValueRange(from.Low, to.High).ToString()
            : $"{first} to {last}";

    public bool Contains(ValueRange other) => Compare(Low, other.Low) <= 0 && Compare(other.High, High) <= 0;

    /// <summary>From left to right, with a range before those that it contains.</summary>
    public int CompareTo(ValueRange other) =>
        Compare(Low, other.Low) is int order and not 0 ? order : Compare(other.High, High);

    public override string ToString()
    {
        (string? above, string? below) = (LeftOut(Low, Math.BitDecrement), LeftOut(High, Math.BitIncrement));
        (string low, string high) = (above is null ? $"{Low}" : $">{above}", below is null ? $"{High}" : $"<{below}");
        return IsSingle ? $"{Low}"
            : High == Top ? (Low == Bottom ? "all" : above is null ? $"{low}+" : low)
            : Low == Bottom ? (below is null ? $"<={high}" : high)
            : Low.Value < 0 || (above ?? below) is not null ? $"{low} to {high}"
            : $"{low}-{high}";
    }

    // The much shorter number that an end was moved off, if there is one.
    private static string? LeftOut(Amount end, Func<double, double> outward) =>
        !end.IsWhole && Show.Number(outward(end.Value)) is string outer && outer.Length < $"{end}".Length - 4 ? outer : null;

    private static int Compare(Amount a, Amount b) =>
        a.IsWhole && b.IsWhole ? a.Whole.CompareTo(b.Whole) : a.Value.CompareTo(b.Value);

    private static long Whole(Amount end, Func<double, double> round) =>
        end.IsWhole ? end.Whole : long.CreateSaturating(round(end.Value));

    private static ValueRange? Number(ReadOnlySpan<byte> text) =>
        NumberText.TryPlain(text, out Amount number) ? new ValueRange(number, number) : null;

    private static Amount? Edge(RangeEnd end, DecimalMark? mark, int inward)
    {
        Amount? written = mark == DecimalMark.Comma ? end.Number.Comma : end.Number.Either;
        if (written is not Amount edge || end.IsIncluded || double.IsInfinity(edge.Value))
        {
            return written;
        }

        return Amount.Of(inward > 0 ? Math.BitIncrement(edge.Value) : Math.BitDecrement(edge.Value));
    }
}
