using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>The uniform distribution on a range of integers, with both ends included.</summary>
public sealed class DiscreteUniform : DiscreteDistribution
{
    /// <summary>Makes the distribution.</summary>
    /// <param name="min">The least value.</param>
    /// <param name="max">The greatest value.</param>
    /// <exception cref="DiscreteRvException">A parameter is out of range.</exception>
    public DiscreteUniform(long min, long max)
        : base(min, max) => Parameter.Order(min, max);

    /// <inheritdoc/>
    public override long Mode => Low;

    /// <inheritdoc/>
    public override double Mean => (double)((Int128)Low + High) / 2;

    /// <inheritdoc/>
    public override double Variance => (Size - 1) * (Size + 1) / 12;

    /// <inheritdoc/>
    public override double Entropy => Math.Log2(Size);

    internal static LawEntry Entry { get; } = new()
    {
        Name = "uniform",
        Parameters =
        [
            new(Setting.Min, ParameterKind.Whole, "the least value"),
            new(Setting.Max, ParameterKind.Whole, "the greatest value"),
        ],
        Example = $"{Setting.Min} 1 {Setting.Max} 6",
        Create = given => new DiscreteUniform(given.GivenWhole(Setting.Min), given.GivenWhole(Setting.Max)),
        Draw = (random, given) => Draw(random, given.GivenWhole(Setting.Min), given.GivenWhole(Setting.Max)),
        Guess = (name, _, data) => name == Setting.Min ? data.Min : data.Max,
    };

    internal override LawDefinition Definition =>
        new(Entry, LawParameters.None.With(Setting.Min, Low).With(Setting.Max, High));

    private double Size => LawSums.Distance(High, Low) + 1;

    /// <summary>Draws with no set-up, for parameters that change from draw to draw.</summary>
    /// <param name="random">The stream, which moves on by one position.</param>
    /// <param name="min">The least value.</param>
    /// <param name="max">The greatest value.</param>
    /// <returns>The value.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="random"/> is null.</exception>
    /// <exception cref="DiscreteRvException">A parameter is out of range.</exception>
    public static long Draw(RandomStream random, long min, long max)
    {
        ArgumentNullException.ThrowIfNull(random);
        if (min > max)
        {
            throw Parameter.OutOfOrder(min, max);
        }

        return min + Offset(random, (ulong)(max - min) + 1);
    }

    /// <inheritdoc/>
    public override double Pmf(long value) => value < Low || value > High ? 0 : 1 / Size;

    internal override double LogMass(long k) => -Portable.Log(Size);

    internal override double MassBetween(long low, long high) => (LawSums.Distance(high, low) + 1) / Size;

    internal override DiscreteDistribution Restrict(long? min, long? max) => new DiscreteUniform(min ?? Low, max ?? High);

    private protected override DiscreteSampler BuildSampler() => new Bounded(Low, (ulong)(High - Low) + 1);

    // A size of 0 stands for all 2^64 values.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Offset(RandomStream random, ulong size) =>
        (long)(size == 0 ? random.NextUInt64() : random.NextUInt64(size));

    private sealed class Bounded(long low, ulong size) : DiscreteSampler
    {
        public override long Sample(RandomStream random) => low + Offset(random, size);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Fill(RandomStream random, Span<long> draws)
        {
            for (int i = 0; i < draws.Length; i++)
            {
                draws[i] = Sample(random);
            }
        }
    }
}
