using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Basic variates that take as many words as they need, and so are for side streams only.</summary>
internal static class Variates
{
    /// <summary>
    /// Where a rejection loop that accepts at least one round in ten gives up. A fair stream gets there with probability
    /// below 1e-400, and a source that is stuck on one word cannot hang it.
    /// </summary>
    public const int MostRounds = 10_000;

    /// <summary>From this word on, <see cref="FineUnit"/> takes no other.</summary>
    public const ulong LeastPlainWord = 1UL << 52;

    /// <summary>
    /// A uniform number strictly between 0 and 1 whose steps get finer near 0, so that it can fall below any tail's
    /// mass.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double FineUnit(this RandomStream side)
    {
        ulong word = side.NextUInt64();
        return word >= LeastPlainWord ? RandomStream.ToOpenUnit(word) : SmallUnit(side);
    }

    /// <summary>True with exactly the given probability, however small.</summary>
    public static bool Chance(this RandomStream side, double probability)
    {
        while (probability is > 0 and < 1)
        {
            double scaled = probability * (1L << 53);
            double digits = Math.Floor(scaled);
            double drawn = (long)(side.NextUInt64() >> 11);
            if (drawn != digits)
            {
                return drawn < digits;
            }

            probability = scaled - digits;
        }

        return probability >= 1;
    }

    private static double SmallUnit(RandomStream side)
    {
        for (int exponent = -12; ; exponent -= 12)
        {
            ulong word = side.NextUInt64();
            if (word >= LeastPlainWord || exponent < -950)
            {
                return RandomStream.ToOpenUnit(word) * Portable.PowerOfTwo(exponent);
            }
        }
    }
}
