using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>The uniform law on a range of integers, with both ends included.</summary>
public sealed class DiscreteUniform : DiscreteDistribution
{
    /// <summary>Makes the law.</summary>
    /// <param name="min">The least value.</param>
    /// <param name="max">The greatest value.</param>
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

    internal static LawEntry Entry => new(
        "uniform",
        [new(Setting.Min, ParameterKind.Whole, "the least value"), new(Setting.Max, ParameterKind.Whole, "the greatest value")],
        $"{Setting.Min} 1 {Setting.Max} 6",
        given => new DiscreteUniform(given.GivenWhole(Setting.Min), given.GivenWhole(Setting.Max)),
        (name, _, data) => name == Setting.Min ? data.Min : data.Max);

    private double Size => LawSums.Distance(High, Low) + 1;

    /// <inheritdoc/>
    public override double Pmf(long value) => value < Low || value > High ? 0 : 1 / Size;

    internal override double LogMass(long k) => -Portable.Log(Size);

    internal override double MassBetween(long low, long high) => (LawSums.Distance(high, low) + 1) / Size;

    internal override DiscreteDistribution Restrict(long? min, long? max) => new DiscreteUniform(min ?? Low, max ?? High);

    private protected override DiscreteSampler BuildSampler() => new Bounded(Low, (ulong)(High - Low) + 1);

    // A size of 0 stands for all 2^64 values.
    private sealed class Bounded(long low, ulong size) : DiscreteSampler
    {
        public override long Sample(RandomStream random) => low + (long)(size == 0 ? random.NextUInt64() : random.NextUInt64(size));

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
