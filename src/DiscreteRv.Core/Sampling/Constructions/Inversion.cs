namespace DiscreteRv;

/// <summary>Samplers that turn one uniform number into the value whose interval holds it (Devroye III.2).</summary>
/// <remarks>
/// They resolve probabilities to 2^-53. A search that rounding leaves short ends at the last value that added to the
/// sum. A search of more than 2^30 steps is refused, since the law then needs another method.
/// </remarks>
public static class Inversion
{
    private const long MostSteps = 1L << 30;
    private const double Rounding = 1e-9;

    /// <summary>Searches upward from the least value, in E(X) - min + 1 steps on average.</summary>
    /// <param name="mass">The probability of each value. They sum to 1.</param>
    /// <param name="min">The least value.</param>
    /// <returns>The sampler.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="mass"/> is null.</exception>
    public static DiscreteSampler Sequential(Func<long, double> mass, long min = 0)
    {
        ArgumentNullException.ThrowIfNull(mass);
        return DiscreteSampler.From(side => Walk(Unit(side), min, 1, mass(min), (k, _) => mass(k)));
    }

    /// <summary>
    /// Searches upward, getting each probability from the one before and taking it off the uniform number (Kemp, 1981).
    /// </summary>
    /// <param name="firstMass">The probability of the least value.</param>
    /// <param name="ratio">P(k) / P(k - 1), for each k.</param>
    /// <param name="min">The least value.</param>
    /// <returns>The sampler.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="ratio"/> is null.</exception>
    public static DiscreteSampler Recurrence(double firstMass, Func<long, double> ratio, long min = 0)
    {
        ArgumentNullException.ThrowIfNull(ratio);
        return DiscreteSampler.From(side => Walk(Unit(side), min, 1, firstMass, (k, before) => before * ratio(k)));
    }

    /// <summary>Searches up or down from the mode, in steps of the order of the standard deviation.</summary>
    /// <param name="mass">The probability of each value, and 0 outside the support.</param>
    /// <param name="mode">Where to start.</param>
    /// <param name="cdfAtMode">P(X &lt;= mode).</param>
    /// <returns>The sampler.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="mass"/> is null.</exception>
    public static DiscreteSampler FromMode(Func<long, double> mass, long mode, double cdfAtMode)
    {
        ArgumentNullException.ThrowIfNull(mass);
        return DiscreteSampler.From(side =>
        {
            double u = Unit(side);
            long value = u <= cdfAtMode
                ? Walk(cdfAtMode - u, mode, -1, mass(mode), (k, _) => mass(k))
                : Walk(u - cdfAtMode, mode + 1, 1, mass(mode + 1), (k, _) => mass(k));
            return mass(value) > 0 ? value : mode;
        });
    }

    /// <summary>Rounds a continuous variate down.</summary>
    /// <param name="inverse">
    /// Maps a uniform number in (0, 1) to the variate. The number is finest near 0, so send the tail there.
    /// </param>
    /// <returns>The sampler.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="inverse"/> is null.</exception>
    public static DiscreteSampler Truncating(Func<double, double> inverse)
    {
        ArgumentNullException.ThrowIfNull(inverse);
        return DiscreteSampler.From(side => DiscreteSampler.Floor(inverse(side.FineUnit())));
    }

    /// <summary>Inverts an easy law, and corrects its answer by a short search.</summary>
    /// <param name="cdf">P(X &lt;= k), for every integer k.</param>
    /// <param name="guess">The quantile function of the easy law.</param>
    /// <returns>The sampler.</returns>
    /// <exception cref="ArgumentNullException">An argument is null.</exception>
    public static DiscreteSampler Corrected(Func<long, double> cdf, Func<double, long> guess)
    {
        ArgumentNullException.ThrowIfNull(cdf);
        ArgumentNullException.ThrowIfNull(guess);
        return DiscreteSampler.From(side =>
        {
            double u = Unit(side);
            return Correct(cdf, u, guess(u));
        });
    }

    /// <summary>Draws from an easy law by any method, recovers a uniform number from the draw, and corrects it.</summary>
    /// <param name="cdf">P(X &lt;= k), for every integer k.</param>
    /// <param name="easy">Draws from the easy law.</param>
    /// <param name="easyCdf">The easy law's distribution function.</param>
    /// <returns>The sampler.</returns>
    /// <exception cref="ArgumentNullException">An argument is null.</exception>
    public static DiscreteSampler CorrectedIndirectly(
        Func<long, double> cdf, DiscreteSampler easy, Func<long, double> easyCdf)
    {
        ArgumentNullException.ThrowIfNull(cdf);
        ArgumentNullException.ThrowIfNull(easy);
        ArgumentNullException.ThrowIfNull(easyCdf);
        return DiscreteSampler.From(side =>
        {
            long guess = easy.Sample(side);
            double below = easyCdf(guess - 1);
            return Correct(cdf, Math.Max(below + (Unit(side) * (easyCdf(guess) - below)), double.Epsilon), guess);
        });
    }

    private static double Unit(RandomStream side) => RandomStream.ToOpenUnit(side.NextUInt64());

    private static long Correct(Func<long, double> cdf, double u, long guess)
    {
        long value = Search.FirstNear(guess, long.MinValue, long.MaxValue, k => cdf(k) >= u);
        return value < long.MaxValue ? value : throw DiscreteSampler.Overflow();
    }

    private static long Walk(double u, long start, int direction, double mass, Func<long, double, double> next)
    {
        long k = start;
        long lastUseful = start;
        while (!(u <= mass))
        {
            if (Weights.Fault(mass) is string fault)
            {
                throw new DiscreteRvException(
                    ErrorKind.InvalidWeight, $"the mass at {Show.Number(k)}, {Show.Number(mass)}, {fault}");
            }

            lastUseful = u - mass < u ? k : lastUseful;
            u -= mass;
            if (lastUseful != k && u < Rounding && Math.Abs(k - lastUseful) > 1 << 16)
            {
                return lastUseful;
            }

            if (Math.Abs(k - start) > MostSteps || Math.Abs(k - lastUseful) > MostSteps >> 6)
            {
                throw new DiscreteRvException(
                    ErrorKind.LimitExceeded,
                    $"a sequential search reached {Show.Number(k)} with {Show.Rounded(u)} left; "
                    + "the masses must sum to 1, and a heavy tail needs another method");
            }

            k += direction;
            mass = next(k, mass);
        }

        return k;
    }
}
