using System.Diagnostics.CodeAnalysis;

namespace DiscreteRv;

/// <summary>Draws indexes from fixed weights. Immutable, and safe to share among threads.</summary>
/// <remarks>
/// A zero weight is never drawn, and every positive weight can be. <see cref="AliasTable"/> is the usual choice.
/// </remarks>
public abstract class WeightedSampler
{
    private protected WeightedSampler(int count) => Count = count;

    /// <summary>The names that <c>Create</c> takes.</summary>
    public static IReadOnlyList<string> Methods => Array.AsReadOnly(MethodCatalog.Names);

    /// <summary>The number of weights.</summary>
    public int Count { get; }

    /// <summary>The mean number of comparisons in a draw; for rejection, of rounds.</summary>
    internal abstract double Comparisons { get; }

    /// <summary>The memory that the tables take.</summary>
    internal abstract long Bytes { get; }

    /// <summary>Builds a sampler by a named method.</summary>
    /// <param name="weights">Finite numbers, 0 or more, with a positive total. They need not sum to 1.</param>
    /// <param name="method">One of <see cref="Methods"/>, such as <c>guide</c>.</param>
    /// <param name="sizeFactor">Cells for each weight in <c>guide</c> and <c>alias-urn</c>; 2 by default.</param>
    /// <param name="radix">The base of <c>marsaglia</c>; 10 by default.</param>
    /// <returns>The sampler.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="method"/> is null.</exception>
    /// <exception cref="DiscreteRvException">The method is unknown, or the weights or the tuning do not suit it.</exception>
    public static WeightedSampler Create(
        ReadOnlySpan<double> weights, string method = "alias", double? sizeFactor = null, int? radix = null)
    {
        ArgumentNullException.ThrowIfNull(method);
        return MethodCatalog.Create(weights, MethodCatalog.Methods.Choose(method, MethodTuning.Of(sizeFactor, radix)));
    }

    /// <summary>Builds a sampler by a method.</summary>
    /// <param name="weights">Finite numbers, 0 or more, with a positive total. They need not sum to 1.</param>
    /// <param name="method">The method.</param>
    /// <param name="sizeFactor">Cells for each weight in <c>Guide</c> and <c>AliasUrn</c>; 2 by default.</param>
    /// <param name="radix">The base of <c>Marsaglia</c>; 10 by default.</param>
    /// <returns>The sampler.</returns>
    /// <exception cref="DiscreteRvException">The method is unknown, or the weights or the tuning do not suit it.</exception>
    [SuppressMessage("ApiDesign", "RS0026", Justification = "The method is required here, so no call is ambiguous.")]
    public static WeightedSampler Create(
        ReadOnlySpan<double> weights, StaticMethod method, double? sizeFactor = null, int? radix = null) =>
        Create(weights, method.ToString(), sizeFactor, radix);

    /// <summary>Draws one index, and moves the stream on by one position.</summary>
    /// <param name="random">The stream.</param>
    /// <returns>An index from 0.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="random"/> is null.</exception>
    public abstract int Sample(RandomStream random);

    /// <summary>Draws many indexes: the same ones as repeated calls to <see cref="Sample"/>.</summary>
    /// <param name="random">The stream.</param>
    /// <param name="indexes">Where the draws go.</param>
    /// <exception cref="ArgumentNullException"><paramref name="random"/> is null.</exception>
    public virtual void Fill(RandomStream random, Span<int> indexes)
    {
        ArgumentNullException.ThrowIfNull(random);
        for (int i = 0; i < indexes.Length; i++)
        {
            indexes[i] = Sample(random);
        }
    }

    /// <summary>Draws many indexes on several threads, which does not change them.</summary>
    /// <param name="random">The stream.</param>
    /// <param name="indexes">Where the draws go.</param>
    /// <param name="threads">The most threads to use.</param>
    /// <exception cref="ArgumentNullException"><paramref name="random"/> is null.</exception>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="threads"/> is below 1.</exception>
    public void Fill(RandomStream random, Memory<int> indexes, int threads) =>
        ThreadedFill.Run(random, indexes, threads, Fill);

    /// <summary>The chance of an index, read back from the sampler's own tables.</summary>
    /// <param name="index">An index from 0.</param>
    /// <returns>The weight over the total, to within K * 2^-64 and a few ulps.</returns>
    /// <exception cref="ArgumentOutOfRangeException">There is no such index.</exception>
    public double Probability(int index)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, Count);
        return ReadProbability(index);
    }

    private protected abstract double ReadProbability(int index);
}
