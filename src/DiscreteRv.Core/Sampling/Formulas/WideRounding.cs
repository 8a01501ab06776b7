namespace DiscreteRv;

/// <summary>
/// Rounds wide numbers as decimals are rounded on paper, and takes them to and from the numbers that users see.
/// </summary>
internal static class WideRounding
{
    // Arithmetic keeps about 31 digits, so a number that is whole to this many was meant to be: 0.29 * 100 is 29.
    private const double WholeWithin = 1e-24;

    // A decimal whose digits make a number below this is the only such one that rounds to its double.
    private const double ShortDecimal = 1e15;
    private const double LargestExactPowerOfTen = 1e22;

    public static WideNumber Floor(WideNumber x)
    {
        DoubleDouble precise = x.Precise;
        if (!double.IsFinite(precise.High))
        {
            return x;
        }

        if (!double.IsInteger(precise.High))
        {
            return Math.Floor(precise.High);
        }

        return (WideNumber)precise.High + (WholeRest(precise) ?? Math.Floor(precise.Low));
    }

    /// <summary>The nearest whole number. A half goes away from zero.</summary>
    public static WideNumber Round(WideNumber x) => x.Value < 0 ? -Floor(0.5 - x) : Floor(x + 0.5);

    /// <summary>The nearest number with some decimal places, which may be negative.</summary>
    public static WideNumber RoundToPlaces(WideNumber x, WideNumber places)
    {
        if (!double.IsInteger(places.Value))
        {
            return double.NaN;
        }

        WideNumber scale = WideNumber.Power(10.0, places);
        return Round(x * scale) / scale;
    }

    /// <summary>
    /// The decimal that a double is written as, so that 0.1 is a tenth. One of many digits is taken as it is.
    /// </summary>
    public static WideNumber FromDecimal(double value)
    {
        for (double scale = 10; scale <= LargestExactPowerOfTen; scale *= 10)
        {
            double digits = Math.Round(value * scale);
            if (Math.Abs(digits) >= ShortDecimal)
            {
                break;
            }

            if (digits / scale == value)
            {
                return (WideNumber)digits / scale;
            }
        }

        return value;
    }

    /// <summary>The whole number of 64 bits that it is, or else the nearest double.</summary>
    public static Amount ToAmount(WideNumber x)
    {
        DoubleDouble precise = x.Precise;
        bool isLargeWhole = Math.Abs(precise.High) is >= 1L << 53 and < 1e19;
        if (!isLargeWhole)
        {
            return Amount.Of(precise.High);
        }

        Int128 whole = (Int128)precise.High + (Int128)Math.Round(precise.Low);
        return whole >= long.MinValue && whole <= long.MaxValue
            ? Amount.Of((long)whole)
            : new Amount(precise.High, 0, false);
    }

    // The low part of a number whose high part is whole, if it is whole too.
    private static double? WholeRest(DoubleDouble precise)
    {
        double nearest = Math.Round(precise.Low);
        return Math.Abs(precise.Low - nearest) <= WholeWithin * Math.Abs(precise.High) ? nearest : null;
    }
}
