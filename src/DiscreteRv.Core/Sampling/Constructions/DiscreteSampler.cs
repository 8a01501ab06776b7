namespace DiscreteRv;

/// <summary>Draws integers. Laws are samplers, and so are the parts from which users can build their own.</summary>
/// <remarks>
/// The parts follow Devroye (1986), Non-Uniform Random Variate Generation, chapter III. All are immutable and safe to
/// share.
/// </remarks>
public abstract class DiscreteSampler
{
    private protected DiscreteSampler()
    {
    }

    /// <summary>
    /// Wraps a function as a sampler. It may take any number of words, and a draw is still one position of the caller's
    /// stream.
    /// </summary>
    /// <param name="draw">Makes one draw from the stream that it is given.</param>
    /// <returns>The sampler.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="draw"/> is null.</exception>
    public static DiscreteSampler From(Func<RandomStream, long> draw)
    {
        ArgumentNullException.ThrowIfNull(draw);
        return new Function(draw);
    }

    /// <summary>Draws one value, and moves the stream on by one position.</summary>
    /// <param name="random">The stream.</param>
    /// <returns>The value.</returns>
    /// <exception cref="DiscreteRvException">The value is past 2^63-1.</exception>
    /// <exception cref="ArgumentNullException"><paramref name="random"/> is null.</exception>
    public abstract long Sample(RandomStream random);

    /// <summary>Draws many values: the same ones as repeated calls to <see cref="Sample"/>.</summary>
    /// <param name="random">The stream.</param>
    /// <param name="draws">Where the draws go.</param>
    /// <exception cref="ArgumentNullException"><paramref name="random"/> is null.</exception>
    /// <exception cref="DiscreteRvException">A value is past 2^63-1.</exception>
    public virtual void Fill(RandomStream random, Span<long> draws)
    {
        ArgumentNullException.ThrowIfNull(random);
        for (int i = 0; i < draws.Length; i++)
        {
            draws[i] = Sample(random);
        }
    }

    /// <summary>Draws many values on several threads, which does not change them.</summary>
    /// <param name="random">The stream.</param>
    /// <param name="draws">Where the draws go.</param>
    /// <param name="threads">The most threads to use.</param>
    /// <exception cref="ArgumentNullException"><paramref name="random"/> is null.</exception>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="threads"/> is below 1.</exception>
    /// <exception cref="DiscreteRvException">A value is past 2^63-1.</exception>
    public void Fill(RandomStream random, Memory<long> draws, int threads) =>
        ThreadedFill.Run(random, draws, threads, Fill);

    /// <summary>
    /// A sampler that is built when a draw first needs it. Two threads may both build it, with the same result.
    /// </summary>
    internal static DiscreteSampler Lazily(Func<DiscreteSampler> build)
    {
        DiscreteSampler? built = null;
        return From(side => (built ??= build()).Sample(side));
    }

    internal static DiscreteRvException Overflow() =>
        new(ErrorKind.LimitExceeded, $"a value passes 2^63-1, the limit for a drawn value; bound the law with {Setting.Max}");

    /// <summary>Rounds down, and refuses what does not fit.</summary>
    internal static long Floor(double value) =>
        value is >= long.MinValue and < long.MaxValue ? (long)Math.Floor(value) : throw Overflow();

    private sealed class Function(Func<RandomStream, long> draw) : DiscreteSampler
    {
        public override long Sample(RandomStream random)
        {
            ArgumentNullException.ThrowIfNull(random);
            return draw(random.NextSide());
        }
    }
}
