using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Draws numbers from closed bins: a bin by a sampler on their weights, and then a place inside it.</summary>
internal static class BinDraws
{
    /// <summary>Draws whole numbers, one position each. Only for <see cref="BinSet.IsWhole"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Fill(this BinSet set, RandomStream random, WeightedSampler sampler, Span<long> draws)
    {
        ReadOnlySpan<Bin> bins = set.Bins;
        foreach (ref long draw in draws)
        {
            RandomStream side = random.NextSide();
            draw = bins[sampler.Sample(side)].DrawWhole(side);
        }
    }

    /// <summary>Draws numbers, one position each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Fill(this BinSet set, RandomStream random, WeightedSampler sampler, Span<double> draws)
    {
        ReadOnlySpan<Bin> bins = set.Bins;
        foreach (ref double draw in draws)
        {
            RandomStream side = random.NextSide();
            draw = bins[sampler.Sample(side)].Draw(side);
        }
    }
}
