using System.Buffers;
using System.Globalization;
using System.Numerics;
using System.Text;
using System.Text.Unicode;

namespace DiscreteRv;

/// <summary>
/// The text of each type of value in a Parquet file. Every method is a <see cref="ValueWriter{T}"/>, or nearly.
/// </summary>
internal static class ParquetText
{
    private const int LongestInteger = 20;
    private const int SecondsInDay = 86_400;

    // The Gregorian calendar repeats after 400 years, which lets DateOnly serve for any year.
    private const int YearsInCycle = 400;
    private const int DaysInCycle = 146_097;

    public static bool WriteInteger<T>(T value, ArrayBufferWriter<byte> text)
        where T : IUtf8SpanFormattable
    {
        value.TryFormat(text.GetSpan(LongestInteger), out int length, default, CultureInfo.InvariantCulture);
        text.Advance(length);
        return true;
    }

    public static bool WriteDouble(double value, ArrayBufferWriter<byte> text) =>
        Write(Show.Number(value), double.IsFinite(value), text);

    // The digits that tell a float from its neighbours: 0.1, not 0.10000000149.
    public static bool WriteSingle(float value, ArrayBufferWriter<byte> text) =>
        WriteDouble(double.Parse(value.ToString("R", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture), text);

    public static bool WriteDecimal(BigInteger unscaled, int scale, ArrayBufferWriter<byte> text)
    {
        string digits = BigInteger.Abs(unscaled).ToString(CultureInfo.InvariantCulture).PadLeft(scale + 1, '0');
        string number = scale > 0 ? digits.Insert(digits.Length - scale, ".") : digits;
        return Write(unscaled.Sign < 0 ? "-" + number : number, isLiteral: true, text);
    }

    public static bool WriteTruth(bool value, ArrayBufferWriter<byte> text) =>
        Write(value ? "true" : "false", isLiteral: true, text);

    public static bool WriteUuid(Guid value, ArrayBufferWriter<byte> text) =>
        Write(value.ToString(), isLiteral: false, text);

    /// <exception cref="DecoderFallbackException">The bytes are not text.</exception>
    public static bool WriteText(ReadOnlyMemory<byte> value, ArrayBufferWriter<byte> text)
    {
        text.Write(Utf8.IsValid(value.Span) ? value.Span : throw new DecoderFallbackException());
        return false;
    }

    // DuckDB writes its infinite dates and timestamps as the greatest number and its negative.
    public static bool WriteDate(int days, ArrayBufferWriter<byte> text) =>
        Write(days is int.MaxValue or -int.MaxValue ? Infinity(days) : Date(days), isLiteral: false, text);

    public static bool WriteTimestamp(long units, int digits, bool isUtc, ArrayBufferWriter<byte> text)
    {
        if (units is long.MaxValue or -long.MaxValue)
        {
            return Write(Infinity(units), isLiteral: false, text);
        }

        (long days, long sinceMidnight) = FloorDivide(units, SecondsInDay * UnitsInSecond(digits));
        return Write($"{Date(days)}T{Time(sinceMidnight, digits)}{(isUtc ? "Z" : "")}", isLiteral: false, text);
    }

    public static bool WriteTime(long units, int digits, ArrayBufferWriter<byte> text) =>
        Write(Time(units, digits), isLiteral: false, text);

    public static bool WriteMoment(DateTime value, ArrayBufferWriter<byte> text) =>
        Write(value.ToString("yyyy-MM-ddTHH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture), isLiteral: false, text);

    private static bool Write(string value, bool isLiteral, ArrayBufferWriter<byte> text)
    {
        Encoding.UTF8.GetBytes(value, text);
        return isLiteral;
    }

    private static string Infinity(long sign) => sign < 0 ? "-infinity" : "infinity";

    private static long UnitsInSecond(int digits) => (long)Math.Pow(10, digits);

    private static (long Quotient, long Remainder) FloorDivide(long value, long divisor)
    {
        (long quotient, long remainder) = Math.DivRem(value, divisor);
        return remainder < 0 ? (quotient - 1, remainder + divisor) : (quotient, remainder);
    }

    private static string Date(long daysSince1970)
    {
        (long cycles, long days) = FloorDivide(daysSince1970, DaysInCycle);
        DateOnly date = new DateOnly(1970, 1, 1).AddDays((int)days);
        return string.Create(
            CultureInfo.InvariantCulture, $"{date.Year + (cycles * YearsInCycle):D4}-{date.Month:D2}-{date.Day:D2}");
    }

    private static string Time(long units, int digits)
    {
        (long seconds, long part) = Math.DivRem(units, UnitsInSecond(digits));
        string fraction = part == 0 ? "" : "." + Show.Number(part).PadLeft(digits, '0').TrimEnd('0');
        return string.Create(
            CultureInfo.InvariantCulture, $"{seconds / 3600:D2}:{seconds / 60 % 60:D2}:{seconds % 60:D2}{fraction}");
    }
}
