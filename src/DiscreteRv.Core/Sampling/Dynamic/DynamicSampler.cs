using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Draws indexes from weights that change between draws. It is not thread-safe.</summary>
/// <remarks>
/// A zero weight is never drawn, and a refused update changes nothing. Seeded draws depend on the method and on the
/// order of the updates. <see cref="LiveSampler"/> is the same with texts for indexes.
/// </remarks>
public abstract class DynamicSampler
{
    private const int LeastCapacity = 4;

    private readonly double _mostTotal;
    private double[] _weights = [];

    private protected DynamicSampler(double mostTotal = double.PositiveInfinity) => _mostTotal = mostTotal;

    /// <summary>The names that <c>Create</c> takes.</summary>
    public static IReadOnlyList<string> Methods => Array.AsReadOnly(DynamicCatalog.Names);

    /// <summary>The name of the method.</summary>
    public string Method { get; private set; } = "";

    /// <summary>The number of weights, zeros included.</summary>
    public int Count { get; private set; }

    /// <summary>The number of weights that can be drawn.</summary>
    public int PositiveCount { get; private set; }

    /// <summary>The current weights. Valid until the next update.</summary>
    public ReadOnlySpan<double> Weights => _weights.AsSpan(0, Count);

    /// <summary>The sum of the current weights, with no trace of earlier ones. Infinite when it passes 1.8e308.</summary>
    public abstract double Total { get; }

    /// <summary>The memory that the weights and the tables take.</summary>
    internal long Bytes => Footprint.Of(_weights) + TableBytes;

    /// <summary>How many weights the tables must have room for.</summary>
    private protected int Capacity => _weights.Length;

    private protected abstract long TableBytes { get; }

    /// <summary>Builds a sampler.</summary>
    /// <param name="weights">Finite numbers, 0 or more. There may be none, and all may be 0.</param>
    /// <param name="method">
    /// One of <see cref="Methods"/>. The default is exact for any weights, in constant expected time.
    /// </param>
    /// <param name="radix">The base of <c>marsaglia</c> and <c>marsaglia-extended</c>; 10 by default.</param>
    /// <returns>The sampler.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="method"/> is null.</exception>
    /// <exception cref="DiscreteRvException">The method is unknown, or a weight or the radix does not suit it.</exception>
    public static DynamicSampler Create(ReadOnlySpan<double> weights, string method = "buckets", int? radix = null) =>
        DynamicCatalog.Create(weights, DynamicCatalog.Choose(method, radix));

    /// <summary>Builds a sampler by a method.</summary>
    /// <param name="weights">Finite numbers, 0 or more. There may be none, and all may be 0.</param>
    /// <param name="method">The method.</param>
    /// <param name="radix">The base of <c>Marsaglia</c> and <c>MarsagliaExtended</c>; 10 by default.</param>
    /// <returns>The sampler.</returns>
    /// <exception cref="DiscreteRvException">The method is unknown, or a weight or the radix does not suit it.</exception>
    [SuppressMessage("ApiDesign", "RS0026", Justification = "The method is required here, so no call is ambiguous.")]
    public static DynamicSampler Create(ReadOnlySpan<double> weights, DynamicMethod method, int? radix = null) =>
        Create(weights, method.ToString(), radix);

    /// <summary>Draws one index, and moves the stream on by one position.</summary>
    /// <param name="random">The stream.</param>
    /// <returns>An index from 0.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="random"/> is null.</exception>
    /// <exception cref="DiscreteRvException">No weight is positive.</exception>
    public int Sample(RandomStream random)
    {
        ArgumentNullException.ThrowIfNull(random);
        return PositiveCount > 0 ? Draw(random) : throw NothingToDraw();
    }

    /// <summary>Draws many indexes: the same ones as repeated calls to <see cref="Sample"/>.</summary>
    /// <param name="random">The stream.</param>
    /// <param name="indexes">Where the draws go.</param>
    /// <exception cref="ArgumentNullException"><paramref name="random"/> is null.</exception>
    /// <exception cref="DiscreteRvException">No weight is positive.</exception>
    public void Fill(RandomStream random, Span<int> indexes)
    {
        ArgumentNullException.ThrowIfNull(random);
        foreach (ref int index in indexes)
        {
            index = Sample(random);
        }
    }

    /// <summary>Draws one index, and sets its weight to 0.</summary>
    /// <param name="random">The stream.</param>
    /// <returns>An index from 0.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="random"/> is null.</exception>
    /// <exception cref="DiscreteRvException">No weight is positive.</exception>
    public int Take(RandomStream random)
    {
        int index = Sample(random);
        Remove(index);
        return index;
    }

    /// <summary>Changes a weight.</summary>
    /// <param name="index">An index from 0.</param>
    /// <param name="weight">A finite number, 0 or more.</param>
    /// <exception cref="ArgumentOutOfRangeException">There is no such index.</exception>
    /// <exception cref="DiscreteRvException">The weight is negative, not finite, or does not suit the method.</exception>
    public void Set(int index, double weight)
    {
        if (Fault(WeightAt(index), weight) is string fault)
        {
            throw Refusal(Place(index), weight, fault);
        }

        Store(index, weight);
    }

    /// <summary>Adds to a weight.</summary>
    /// <param name="index">An index from 0.</param>
    /// <param name="delta">The change, which may be negative as long as the weight stays 0 or more.</param>
    /// <exception cref="ArgumentOutOfRangeException">There is no such index.</exception>
    /// <exception cref="DiscreteRvException">The weight is negative, not finite, or does not suit the method.</exception>
    public void Add(int index, double delta) => Set(index, WeightAt(index) + delta);

    /// <summary>Sets a weight to 0. The other indexes keep their meaning.</summary>
    /// <param name="index">An index from 0.</param>
    /// <exception cref="ArgumentOutOfRangeException">There is no such index.</exception>
    public void Remove(int index) => Set(index, 0);

    /// <summary>Adds a weight at the end.</summary>
    /// <param name="weight">A finite number, 0 or more.</param>
    /// <returns>Its index.</returns>
    /// <exception cref="DiscreteRvException">The weight is negative, not finite, or does not suit the method.</exception>
    public int Append(double weight)
    {
        if (Count == Limits.DistinctValues)
        {
            throw Limits.TooManyValues();
        }

        if (Fault(0, weight) is string fault)
        {
            throw Refusal(Place(Count), weight, fault);
        }

        if (Count == Capacity)
        {
            Array.Resize(ref _weights, Math.Min(2 * Count, Limits.DistinctValues));
            Build();
        }

        Store(Count++, weight);
        return Count - 1;
    }

    internal static DiscreteRvException Refusal(string place, double weight, string fault) =>
        new(ErrorKind.InvalidWeight, $"{place}: {Show.Number(weight)} {fault}");

    internal static string Place(int index) => $"index {index}";

    /// <summary>Why one weight cannot replace another, to follow the new one in a message; null when it can.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal string? Fault(double before, double after) =>
        FaultBeside(_mostTotal < double.PositiveInfinity ? Total - before : 0, after, before);

    /// <summary>
    /// Gives a new sampler its name and its first weights. <paramref name="place"/> names an index in a refusal.
    /// </summary>
    internal DynamicSampler Load(string method, ReadOnlySpan<double> weights, Func<int, string> place)
    {
        (Method, Count) = (method, weights.Length <= Limits.DistinctValues ? weights.Length : throw Limits.TooManyValues());
        _weights = new double[Math.Max(Count, LeastCapacity)];
        double total = 0;
        for (int i = 0; i < weights.Length; i++)
        {
            if (FaultBeside(total, weights[i], before: 0) is string fault)
            {
                throw Refusal(place(i), weights[i], fault);
            }

            _weights[i] = weights[i];
            total += weights[i];
            PositiveCount += weights[i] > 0 ? 1 : 0;
        }

        Build();
        return this;
    }

    /// <summary>Recomputes from the weights what the tables should hold. Returns whether they do.</summary>
    internal abstract bool IsConsistent();

    /// <summary>Builds the tables afresh from <see cref="Weights"/>, with room for <see cref="Capacity"/> of them.</summary>
    private protected abstract void Build();

    /// <summary>Brings the tables in line with a weight that has just changed. It cannot fail.</summary>
    private protected abstract void Update(int index, double before, double after);

    /// <summary>Draws when some weight is positive.</summary>
    private protected abstract int Draw(RandomStream random);

    /// <summary>Why this method cannot take a positive weight, or null.</summary>
    private protected virtual string? Unsuited(double weight) => null;

    private static DiscreteRvException NothingToDraw() =>
        new(ErrorKind.NothingToDraw, "there is nothing to draw; give some value a positive weight first");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private string? FaultBeside(double others, double weight, double before) =>
        DiscreteRv.Weights.Fault(weight)
        ?? (weight > 0 ? Unsuited(weight) : null)
        ?? (others + weight > _mostTotal && weight > before ? TotalFault() : null);

    private string TotalFault() =>
        $"takes the total above {Show.Number(_mostTotal)}, which is the limit for {Setting.Method} {Method}; "
        + $"use {Setting.Method} buckets";

    private double WeightAt(int index) =>
        (uint)index < (uint)Count ? _weights[index] : throw new ArgumentOutOfRangeException(nameof(index));

    private void Store(int index, double weight)
    {
        double before = _weights[index];
        if (weight != before)
        {
            _weights[index] = weight;
            PositiveCount += (weight > 0 ? 1 : 0) - (before > 0 ? 1 : 0);
            Update(index, before, weight);
        }
    }
}
