namespace DiscreteRv;

/// <summary>A histogram whose values are ranges, in each of which the draws are uniform. Immutable.</summary>
internal sealed class BinSet
{
    private readonly Histogram _histogram;
    private readonly Bin[] _bins;
    private readonly double[] _weights;

    private BinSet(Histogram histogram, Bin[] bins)
    {
        (_histogram, _bins) = (histogram, bins);
        _weights = histogram.Weights.ToArray();
    }

    /// <summary>The bins, in the histogram's order.</summary>
    public ReadOnlySpan<Bin> Bins => _bins;

    /// <summary>The weight of each bin, which for densities is its height times its width.</summary>
    public ReadOnlySpan<double> Weights => _weights;

    /// <summary>Whether the bins are bands of whole numbers, such as 0-4 and 5-9.</summary>
    public bool IsWhole => _bins[0].IsWhole;

    /// <summary>Makes bins from a tally's edges, or else from its labels.</summary>
    public static BinSet Create(Tally tally, ValueOptions options)
    {
        DiscreteRv.Weights.Check(tally.Histogram.Weights);
        var set = new BinSet(tally.Histogram, BinLayout.Read(tally, options));
        if (options.Bins.AreDensities)
        {
            set.RequireClosed();
            set.MultiplyByWidths();
        }

        return set;
    }

    /// <summary>Refuses the bins if one that has weight has an open end.</summary>
    public BinSet RequireClosed()
    {
        int open = Enumerable.Range(0, _bins.Length).FirstOrDefault(index => _bins[index].IsOpen && _weights[index] > 0, -1);
        return open < 0 ? this : throw OpenEnd(open);
    }

    /// <summary>The refusal of a result that depends on where an open bin ends.</summary>
    public DiscreteRvException OpenEnd(int index)
    {
        string label = Show.Quoted(_histogram.Value(index));
        return Refusal.OfOption(double.IsInfinity(_bins[index].Lower.Value)
            ? $"the first bin, {label}, is open below; close it with {Setting.Min}"
            : $"the last bin, {label}, is open above; close it with {Setting.Max}");
    }

    private void MultiplyByWidths()
    {
        for (int i = 0; i < _bins.Length; i++)
        {
            double area = _weights[i] == 0 ? 0 : _weights[i] * _bins[i].Width;
            if (_weights[i] > 0 && area is 0 or double.PositiveInfinity)
            {
                throw new DiscreteRvException(
                    ErrorKind.InvalidWeight,
                    $"bin {Show.Quoted(_histogram.Value(i))}: its height times its width is {Show.Number(area)}; "
                    + $"give counts, without {Setting.Density}");
            }

            _weights[i] = area;
        }
    }
}
