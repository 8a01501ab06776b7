using System.Globalization;
using System.Numerics;

namespace DiscreteRv;

/// <summary>
/// A share from 0 to 1, kept as the ratio that was typed, so that 7% of 100 is 7 and not a rounding error above it.
/// </summary>
internal sealed record ExactShare(BigInteger Numerator, BigInteger Denominator)
{
    private const int LongestText = 400;
    private const int LargestSimpleDenominator = 1000;

    // The relative error of a few steps of arithmetic. A decimal that was made from a double has 15 digits.
    private const double DoubleError = 1e-15;
    private const double DecimalError = 5e-15;
    private const double SingleError = 2e-7;

    public static ExactShare All { get; } = new(1, 1);

    public bool IsAll => Numerator == Denominator;

    /// <summary>Reads <c>0.07</c>, <c>0,07</c>, <c>7e-2</c>, <c>7%</c> or <c>1/3</c>.</summary>
    public static ExactShare Parse(Setting setting, string text)
    {
        ExactShare? share = text.Length <= LongestText ? Read(text.Trim()) : null;
        if (share is null || share.Denominator.IsZero || share.Numerator > share.Denominator)
        {
            throw Refusal.OfOption($"{setting} must be a share from 0 to 1, such as 0.05 or 5%, not {Show.Quoted(text)}");
        }

        return share;
    }

    /// <summary>
    /// The share that a text or a computed number stands for: 5/6 and 0.1 + 0.2 are not a rounding error above 5/6 and
    /// 0.3.
    /// </summary>
    public static ExactShare Near(Setting setting, object given)
    {
        ExactShare? simple = given switch
        {
            double number => SimpleNear(number, DoubleError),
            decimal number => SimpleNear((double)number, DecimalError),
            float number => SimpleNear(number, SingleError),
            _ => null,
        };
        string format = given is double ? "{0:G15}" : "{0}";
        return simple ?? Parse(setting, string.Format(CultureInfo.InvariantCulture, format, given));
    }

    /// <summary>This share of a number, rounded up.</summary>
    public long Of(long count) => (long)RoundedUp(count);

    /// <summary>How many of the 2^64 words are below this share of 2^64.</summary>
    public UInt128 OfWords() => (UInt128)RoundedUp(BigInteger.One << 64);

    private static ExactShare? SimpleNear(double value, double error)
    {
        for (int denominator = 1; denominator <= LargestSimpleDenominator && value is > 0 and <= 1; denominator++)
        {
            double numerator = Math.Round(value * denominator);
            if (Math.Abs((numerator / denominator) - value) <= error * value)
            {
                return new ExactShare((int)numerator, denominator);
            }
        }

        return null;
    }

    private static ExactShare? Read(string text)
    {
        if (text.EndsWith('%'))
        {
            return ReadDecimal(text[..^1].TrimEnd())?.Over(100);
        }

        if (text.Split('/') is [string top, string bottom])
        {
            return TryDigits(bottom, out BigInteger divisor) ? ReadDecimal(top)?.Over(divisor) : null;
        }

        return ReadDecimal(text);
    }

    private static ExactShare? ReadDecimal(string text)
    {
        string[] parts = text.Split(['e', 'E'], 2);
        short exponent = 0;
        if (parts.Length > 1 && !short.TryParse(parts[1], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out exponent))
        {
            return null;
        }

        string[] sides = parts[0].Split(['.', ','], 2);
        if (!TryDigits(string.Concat(sides), out BigInteger digits))
        {
            return null;
        }

        int places = (sides.Length > 1 ? sides[1].Length : 0) - exponent;
        BigInteger scale = BigInteger.Pow(10, Math.Abs(places));
        return places >= 0 ? new ExactShare(digits, scale) : new ExactShare(digits * scale, 1);
    }

    private static bool TryDigits(string text, out BigInteger number) =>
        BigInteger.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out number);

    private ExactShare Over(BigInteger divisor) => this with { Denominator = Denominator * divisor };

    private BigInteger RoundedUp(BigInteger count) => ((count * Numerator) + Denominator - 1) / Denominator;
}
