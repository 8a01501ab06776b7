using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>How often each index comes up in many draws, in time that does not grow with the draws. Immutable.</summary>
/// <remarks>
/// The conditional method (Devroye 1986, XI.1.5): each count is binomial, given the counts before it. Builds and
/// draws in O(K). To take from counts without replacement, use <c>Urn</c>.
/// </remarks>
public sealed class Multinomial
{
    // A binomial with a mean near this took 110 ns, and one draw from an alias table 4.3 ns.
    private const long SingleDrawsPerWeight = 24;

    private readonly double[] _weights;

    // The chance that a draw which gets as far as an index stops there. One above 1/2 is held as the negated chance
    // of going on, which keeps the digits that 1 - p would lose.
    private readonly double[] _chances;
    private AliasTable? _table;

    /// <summary>Prepares the conditional chances.</summary>
    /// <param name="weights">Finite numbers, 0 or more, with a positive total. They need not sum to 1.</param>
    /// <exception cref="DiscreteRvException">A weight is negative or not finite, or none is positive.</exception>
    public Multinomial(ReadOnlySpan<double> weights)
    {
        double scale = Weights.ScaleFor(weights[Weights.Check(weights)]);
        (_weights, _chances) = (weights.ToArray(), new double[weights.Length]);
        CompensatedSum rest = default;
        for (int i = weights.Length - 1; i >= 0; i--)
        {
            double weight = weights[i] * scale;
            double later = rest.Value;
            rest.Add(weight);
            if (weight > 0)
            {
                _chances[i] = weight <= later ? weight / rest.Value : -(later / rest.Value);
            }
        }
    }

    /// <summary>The number of weights.</summary>
    public int Count => _chances.Length;

    /// <summary>Draws one set of counts from weights that are used once. It takes one position of the stream.</summary>
    /// <param name="random">The stream.</param>
    /// <param name="weights">Finite numbers, 0 or more, with a positive total.</param>
    /// <param name="draws">The total of the counts, from 0 to 2^63-1.</param>
    /// <param name="counts">Where the counts go, one for each weight.</param>
    /// <exception cref="ArgumentNullException"><paramref name="random"/> is null.</exception>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The draws are negative, or the counts and the weights differ in number.
    /// </exception>
    /// <exception cref="DiscreteRvException">A weight is negative or not finite, or none is positive.</exception>
    public static void Fill(RandomStream random, ReadOnlySpan<double> weights, long draws, Span<long> counts) =>
        new Multinomial(weights).Fill(random, draws, counts);

    /// <summary>Draws one set of counts. It takes one position of the stream.</summary>
    /// <param name="random">The stream.</param>
    /// <param name="draws">The total of the counts, from 0 to 2^63-1.</param>
    /// <param name="counts">Where the counts go, one for each weight.</param>
    /// <exception cref="ArgumentNullException"><paramref name="random"/> is null.</exception>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The draws are negative, or the counts and the weights differ in number.
    /// </exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(RandomStream random, long draws, Span<long> counts)
    {
        ArgumentNullException.ThrowIfNull(random);
        ArgumentOutOfRangeException.ThrowIfNegative(draws);
        ArgumentOutOfRangeException.ThrowIfNotEqual(counts.Length, Count, nameof(counts));
        RandomStream side = random.NextSide();
        counts.Clear();
        if (draws <= SingleDrawsPerWeight * Count)
        {
            AliasTable table = _table ??= new AliasTable(_weights);
            table.Tally(side, draws, counts);
            return;
        }

        for (int i = 0; draws > 0; i++)
        {
            double chance = _chances[i];
            if (double.IsNegative(chance))
            {
                counts[i] = draws - Binomial.Draw(side, draws, Math.Abs(chance));
            }
            else if (chance > 0)
            {
                counts[i] = Binomial.Draw(side, draws, chance);
            }

            draws -= counts[i];
        }
    }
}
