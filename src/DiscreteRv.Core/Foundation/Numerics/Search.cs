namespace DiscreteRv;

/// <summary>Finds where a condition that holds from some integer on starts to hold.</summary>
internal static class Search
{
    /// <summary>
    /// The least value from <paramref name="low"/> to <paramref name="high"/> that passes, or else
    /// <paramref name="high"/>.
    /// </summary>
    public static long First(long low, long high, Func<long, bool> passes)
    {
        while (low < high)
        {
            long middle = low + (long)((ulong)(high - low) / 2);
            (low, high) = passes(middle) ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    /// <summary>The same, in time that grows with the logarithm of the distance from a guess.</summary>
    public static long FirstNear(long guess, long low, long high, Func<long, bool> passes)
    {
        bool downward = passes(guess);
        for (ulong step = 1; step != 0 && step < (ulong)(downward ? guess - low : high - guess); step *= 2)
        {
            long probe = downward ? guess - (long)step : guess + (long)step;
            if (passes(probe) != downward)
            {
                return downward ? First(probe + 1, guess, passes) : First(guess + 1, probe, passes);
            }

            guess = probe;
        }

        return downward ? First(low, guess, passes) : First(guess == high ? high : guess + 1, high, passes);
    }
}
