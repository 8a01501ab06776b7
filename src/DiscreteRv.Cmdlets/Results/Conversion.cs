using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace DiscreteRv.Cmdlets;

/// <summary>
/// Converts drawn values for -As. It is PowerShell's cast, but a text is a number only as the rest of the module reads
/// one.
/// </summary>
internal sealed partial class Conversion(Type wanted, ValueOptions options, RunContext context)
{
    private const int Months = 12;
    private const double LeastRounded = 1L << 53;
    private const NumberStyles Digits = NumberStyles.Float | NumberStyles.AllowThousands;

    // What each value is read as.
    private readonly Type _type = Nullable.GetUnderlyingType(wanted) ?? wanted.GetElementType() ?? wanted;
    private ValueColumn? _column;
    private bool _hasCheckedDates;

    /// <summary>All the texts that may be drawn, as far as they are known, which show how each is to be read.</summary>
    public IEnumerable<string> Texts { get; set; } = [];

    private bool IsWhole =>
        _type == typeof(BigInteger)
        || (!_type.IsEnum && Type.GetTypeCode(_type) is >= TypeCode.SByte and <= TypeCode.UInt64);

    private bool IsNumeric =>
        IsWhole || Type.GetTypeCode(_type) is TypeCode.Single or TypeCode.Double or TypeCode.Decimal;

    public object Of(object value)
    {
        object read = Values.Bare(value) is string text ? Read(text) : value;

        // A cast would round in silence.
        if (IsWhole && LanguagePrimitives.TryConvertTo(read, out double exact) && !double.IsInteger(exact))
        {
            throw CannotConvert(value);
        }

        bool isCast = LanguagePrimitives.TryConvertTo(read, wanted, out object? converted);
        return isCast && converted is not null && !HasOverflowed(read, converted)
            ? converted
            : throw CannotConvert(value);
    }

    private static bool HasOverflowed(object read, object converted) =>
        converted is float single && float.IsInfinity(single)
        && Values.Bare(read) is double number && double.IsFinite(number);

    private static Histogram AsHistogram(IEnumerable<string> texts)
    {
        string[] distinct = [.. texts.Distinct()];
        return Histogram.FromCounts(distinct, Array.ConvertAll(distinct, _ => 1L));
    }

    // The first two numbers of a date whose year comes last.
    [GeneratedRegex(@"^\s*([0-9]{1,2})[-./]([0-9]{1,2})[-./][0-9]{2}")]
    private static partial Regex DayAndMonth();

    private static (int First, int Second)? StartOfDate(string text)
    {
        Match date = DayAndMonth().Match(text);
        int Part(int group) => int.Parse(date.Groups[group].ValueSpan, CultureInfo.InvariantCulture);
        return date.Success ? (Part(1), Part(2)) : null;
    }

    private object Read(string text)
    {
        if (IsNumeric)
        {
            return WithEveryDigit(text, NumberOf(text));
        }

        // A cast would take any text but the empty one for true.
        if (_type == typeof(bool))
        {
            return bool.TryParse(text, out bool truth) ? truth : NumberOf(text).Value != 0;
        }

        if (_type == typeof(DateTime) || _type == typeof(DateTimeOffset) || _type == typeof(DateOnly))
        {
            CheckDate(text);
        }

        return text;
    }

    private Amount NumberOf(string text)
    {
        // Most texts are the same number with either mark.
        NumberReadings readings = NumberText.Read(text);
        if (readings is { Point: Amount number, Comma: not null, IsAmbiguous: false })
        {
            return number;
        }

        Histogram one = AsHistogram([text]);
        _column ??= new ValueColumn([one, AsHistogram(options.Decimal is null ? Texts : [])], options, context);
        return _column.Number(one, 0) ?? throw CannotConvert(text);
    }

    // A decimal or a long whole number has more digits than a double, so it is taken from the text where that agrees.
    private object WithEveryDigit(string text, Amount number)
    {
        if (number.IsWhole && Math.Abs(number.Value) < LeastRounded)
        {
            return number.Whole;
        }

        string[] spellings = [text, text.Replace(".", "", StringComparison.Ordinal).Replace(',', '.')];
        string? plain = Array.Find(spellings, spelling =>
            double.TryParse(spelling, Digits, CultureInfo.InvariantCulture, out double value) && value == number.Value);
        bool isDecimal = _type == typeof(decimal);
        if (isDecimal && decimal.TryParse(plain, Digits, CultureInfo.InvariantCulture, out decimal exact))
        {
            return exact;
        }

        if (IsWhole && BigInteger.TryParse(plain, Digits, CultureInfo.InvariantCulture, out BigInteger whole))
        {
            return whole;
        }

        return number.IsWhole ? number.Whole : (object)number.Value;
    }

    // A cast reads 01/02/2026 as January 2, and 1,5 as January 5 of this year.
    private void CheckDate(string text)
    {
        if (NumberText.IsNumber(text))
        {
            throw CannotConvert(text);
        }

        bool IsAmbiguous() => StartOfDate(text) is (int one and <= Months, int two and <= Months) && one != two;
        if (_hasCheckedDates || !IsAmbiguous())
        {
            return;
        }

        const string Remedy = "leave it out, and convert with [datetime]::ParseExact";
        if (Texts.FirstOrDefault(other => StartOfDate(other)?.First > Months) is string dayFirst)
        {
            throw Refusal.OfInput(
                $"{Setting.As} reads the month first, but {Show.Quoted(dayFirst)} starts with the day; {Remedy}");
        }

        _hasCheckedDates = true;
        if (!Texts.Any(other => StartOfDate(other)?.Second > Months))
        {
            context.Report(new Guess(
                "", $"{Setting.As} reads {Show.Quoted(text)} with the month first", $"if the day is first, {Remedy}"));
        }
    }

    private DiscreteRvException CannotConvert(object value) => Refusal.OfInput(
        $"{Setting.As} cannot convert {Show.Quoted(Values.Text(value))} to {_type.Name}; "
        + "name a type that fits every value");
}
