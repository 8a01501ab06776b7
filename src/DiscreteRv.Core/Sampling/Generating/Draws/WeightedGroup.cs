using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>
/// The values or the bins of one group, to draw from. Safe to share: two threads may build the same sampler twice.
/// </summary>
internal sealed class WeightedGroup
{
    private const int GuideCellsPerValue = 2;

    // One binomial count takes about as long as drawing and adding this many values.
    private const int DrawsPerCount = 4;

    private readonly double[] _weights;
    private readonly BinSet? _bins;
    private readonly int _firstValue;
    private AliasTable? _alias;
    private GuideTable? _guide;
    private Multinomial? _multinomial;

    /// <summary>Takes a group's weights.</summary>
    /// <param name="group">The group. At least one of its weights is positive.</param>
    /// <param name="firstValue">Where its values start in the column's list.</param>
    public WeightedGroup(DataGroup group, int firstValue)
    {
        _bins = group.Bins?.RequireClosed();
        _weights = [.. _bins is null ? group.Histogram.Weights : _bins.Weights];
        _firstValue = firstValue;
    }

    private AliasTable Alias => _alias ??= new AliasTable(_weights);

    /// <summary>Fills cells with values. Not for bins.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(RandomStream random, Span<Cell> cells, Span<int> indexes)
    {
        Alias.Fill(random, indexes);
        for (int i = 0; i < indexes.Length; i++)
        {
            cells[i] = Cell.OfValue(_firstValue + indexes[i]);
        }
    }

    /// <summary>
    /// Draws one cell. Under a key the weights lie end to end, so a key that has the first value keeps it as its
    /// share grows.
    /// </summary>
    public Cell Draw(CellRandom random, int row)
    {
        if (_bins is null && random.IsKeyed)
        {
            _guide ??= new GuideTable(_weights, GuideCellsPerValue);
            return Cell.OfValue(_firstValue + _guide.IndexOf(random.Word(row)));
        }

        RandomStream side = random.Side(row);
        int index = Alias.Sample(side);
        if (_bins is null)
        {
            return Cell.OfValue(_firstValue + index);
        }

        Bin bin = _bins.Bins[index];
        return bin.IsWhole ? Cell.Of(bin.DrawWhole(side)) : Cell.Of(Amount.Of(bin.Draw(side)));
    }

    /// <summary>The sum of some draws, in time that is bounded by the number of values.</summary>
    /// <param name="side">The words.</param>
    /// <param name="times">How many draws.</param>
    /// <param name="numbers">The column's list as numbers. Not used for bins.</param>
    public WideNumber Sum(RandomStream side, long times, WideNumber[] numbers)
    {
        WideNumber sum = 0L;
        if (times <= (long)DrawsPerCount * _weights.Length)
        {
            for (long done = 0; done < times; done++)
            {
                sum += SumOfOneValue(side, Alias.Sample(side), 1, numbers);
            }

            return sum;
        }

        long[] counts = new long[_weights.Length];
        _multinomial ??= new Multinomial(_weights);
        _multinomial.Fill(side, times, counts);
        for (int index = 0; index < counts.Length; index++)
        {
            if (counts[index] > 0)
            {
                sum += SumOfOneValue(side, index, counts[index], numbers);
            }
        }

        return sum;
    }

    private WideNumber SumOfOneValue(RandomStream side, int index, long count, WideNumber[] numbers) =>
        _bins is null ? numbers[_firstValue + index] * count : UniformSum.Draw(side, _bins.Bins[index], count);
}
