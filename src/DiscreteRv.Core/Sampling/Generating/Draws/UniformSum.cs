namespace DiscreteRv;

/// <summary>The sum of many uniform draws, exactly, in time that does not grow with their number.</summary>
/// <remarks>
/// A uniform draw from an even number of values is twice one from half as many, plus a fair bit, and the bits of all the
/// draws add up to a binomial. With an odd number, a binomial first tells how many draws have the last value.
/// </remarks>
internal static class UniformSum
{
    // The bits of a wide range take about as long as this many single draws.
    private const int FewDraws = 256;

    // A place in a continuous bin is the middle of one of this many steps, as fine as a single draw's.
    private const long Steps = 1L << 52;

    /// <summary>The sum of some draws from inside a closed bin.</summary>
    public static WideNumber Draw(RandomStream side, Bin bin, long times)
    {
        if (bin.IsWhole)
        {
            return Draw(side, bin.Lower.Whole, bin.Upper.Whole, times);
        }

        WideNumber shares = (Draw(side, 0, Steps - 1, times) + (0.5 * times)) / Steps;
        return ((WideNumber)bin.Lower.Value * times) + (shares * bin.Width);
    }

    /// <summary>The sum of some whole numbers from a range, with both ends included.</summary>
    public static WideNumber Draw(RandomStream side, long min, long max, long times)
    {
        ulong last = (ulong)(max - min);
        UInt128 above = times <= FewDraws && last < ulong.MaxValue ? OneByOne(side, last, times) : ByBits(side, last, times);
        return ((WideNumber)min * times) + Widen(above);
    }

    private static UInt128 OneByOne(RandomStream side, ulong last, long times)
    {
        UInt128 sum = 0;
        for (long done = 0; done < times; done++)
        {
            sum += side.NextUInt64(last + 1);
        }

        return sum;
    }

    private static UInt128 ByBits(RandomStream side, ulong last, long times)
    {
        UInt128 sum = 0;
        for (int bit = 0; last > 0; bit++)
        {
            if (last % 2 == 0)
            {
                long atLast = Binomial.Draw(side, times, 1 / (last + 1.0));
                sum += ((UInt128)(ulong)atLast * last) << bit;
                times -= atLast;
                last--;
            }

            sum += (UInt128)(ulong)Binomial.Draw(side, times, 0.5) << bit;
            last /= 2;
        }

        return sum;
    }

    private static WideNumber Widen(UInt128 whole)
    {
        const int LowBits = 62;
        long low = (long)(whole & ((1UL << LowBits) - 1));
        return ((WideNumber)(long)(whole >> LowBits) * (1L << LowBits)) + low;
    }
}
