using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>A histogram whose values are ranges, in each of which the draws are uniform. Immutable.</summary>
internal sealed class BinSet
{
    private readonly Bin[] _bins;
    private readonly double[] _weights;

    private BinSet(Bin[] bins, double[] weights) => (_bins, _weights) = (bins, weights);

    /// <summary>The bins, in the histogram's order.</summary>
    public ReadOnlySpan<Bin> Bins => _bins;

    /// <summary>The weight of each bin, which with <see cref="Setting.Density"/> is its height times its width.</summary>
    public ReadOnlySpan<double> Weights => _weights;

    /// <summary>Whether the bins are bands of whole numbers, such as 0-4 and 5-9.</summary>
    public bool IsWhole => _bins[0].IsWhole;

    /// <summary>Whether the options say that the values are ranges.</summary>
    public static bool IsWanted(Arguments arguments) => arguments.Has(Setting.Bins) || arguments.Has(Setting.Lower) || arguments.Has(Setting.Upper);

    /// <summary>Reads the labels as ranges, with the options <c>min</c>, <c>max</c>, <c>density</c> and <c>decimal</c>.</summary>
    public static BinSet Create(Histogram histogram, Arguments arguments)
    {
        DiscreteRv.Weights.Check(histogram.Weights);
        Bin[] bins = BinLayout.Read(histogram, arguments);
        double[] weights = histogram.Weights.ToArray();
        for (int i = 0; i < bins.Length && arguments.Has(Setting.Density); i++)
        {
            if (weights[i] > 0 && (weights[i] *= bins[i].Width) is 0 or double.PositiveInfinity)
            {
                throw new DiscreteRvException(
                    ErrorKind.InvalidWeight,
                        $"bin {Show.Quoted(histogram.Value(i))}: its height times its width is {Show.Number(weights[i])}; give counts, without {Setting.Density}");
            }
        }

        return new BinSet(bins, weights);
    }

    /// <summary>Draws whole numbers, one position each, with a sampler on <see cref="Weights"/>. Only for <see cref="IsWhole"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(RandomStream random, WeightedSampler sampler, Span<long> draws)
    {
        foreach (ref long draw in draws)
        {
            RandomStream side = random.NextSide();
            draw = _bins[sampler.Sample(side)].DrawWhole(side);
        }
    }

    /// <summary>Draws numbers, one position each, with a sampler on <see cref="Weights"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(RandomStream random, WeightedSampler sampler, Span<double> draws)
    {
        foreach (ref double draw in draws)
        {
            RandomStream side = random.NextSide();
            draw = _bins[sampler.Sample(side)].Draw(side);
        }
    }
}
