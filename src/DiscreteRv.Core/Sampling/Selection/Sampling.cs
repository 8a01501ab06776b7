using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Draws distinct indexes from weights. A whole sample takes one position of the stream.</summary>
public static class Sampling
{
    /// <summary>
    /// Draws one after another, each by its weight among those left. The first m of n draws are the m draws.
    /// </summary>
    /// <param name="random">The stream.</param>
    /// <param name="weights">Finite numbers, 0 or more, with a positive total.</param>
    /// <param name="count">How many to draw, at most the number of positive weights.</param>
    /// <returns>Indexes from 0, in the order of drawing.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="random"/> is null.</exception>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="count"/> is negative.</exception>
    /// <exception cref="DiscreteRvException">A weight is negative or not finite, or too few are positive.</exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] WithoutReplacement(RandomStream random, ReadOnlySpan<double> weights, int count)
    {
        ArgumentNullException.ThrowIfNull(random);

        // The weights are checked on the way, since a pass of its own would add a sixth to the time.
        if ((uint)count > weights.Length)
        {
            Check(weights, count);
        }

        var reservoir = new Reservoir(new KeyStream(random), count);
        int[] held = new int[count + (count / 2) + 1];
        for (int i = 0; i < weights.Length; i += 1 + reservoir.TurnAway(weights[(i + 1)..]))
        {
            if (!(weights[i] is >= 0 and <= double.MaxValue))
            {
                Check(weights, count);
            }

            if (reservoir.Offer(weights[i]) is int slot and >= 0)
            {
                held[slot] = i;
            }
        }

        if (reservoir.Positive < Math.Max(count, 1))
        {
            Check(weights, count);
        }

        return Array.ConvertAll(reservoir.Order(), slot => held[slot]);
    }

    /// <summary>
    /// Draws a sample that includes each index with the chance that <see cref="InclusionProbabilities"/> gives.
    /// </summary>
    /// <param name="random">The stream.</param>
    /// <param name="weights">Finite numbers, 0 or more, with a positive total.</param>
    /// <param name="count">How many to draw, at most the number of positive weights.</param>
    /// <returns>Indexes from 0, in rising order.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="random"/> is null.</exception>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="count"/> is negative.</exception>
    /// <exception cref="DiscreteRvException">A weight is negative or not finite, or too few are positive.</exception>
    public static int[] Proportional(RandomStream random, ReadOnlySpan<double> weights, int count)
    {
        ArgumentNullException.ThrowIfNull(random);
        double[] inclusion = InclusionProbabilities(weights, count);
        return DiscreteRv.Proportional.Draw(random.NextSide(), inclusion, count);
    }

    /// <summary>Chances that add up to the count and are proportional to the weights, except that none passes 1.</summary>
    /// <param name="weights">Finite numbers, 0 or more, with a positive total.</param>
    /// <param name="count">The size of the sample, at most the number of positive weights.</param>
    /// <returns>A chance for each weight. It is exactly 1 for an item that is certain.</returns>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="count"/> is negative.</exception>
    /// <exception cref="DiscreteRvException">A weight is negative or not finite, or too few are positive.</exception>
    public static double[] InclusionProbabilities(ReadOnlySpan<double> weights, int count)
    {
        Check(weights, count);
        return DiscreteRv.Proportional.Inclusion(weights, count);
    }

    private static void Check(ReadOnlySpan<double> weights, int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        Weights.Check(weights);
        int positive = DiscreteRv.Proportional.Positive(weights);
        if (positive < count)
        {
            throw new DiscreteRvException(
                ErrorKind.NothingToDraw,
                $"only {Show.Grouped(positive)} can be drawn without replacement, not {Show.Grouped(count)}; "
                + "no more weights are positive");
        }
    }
}
