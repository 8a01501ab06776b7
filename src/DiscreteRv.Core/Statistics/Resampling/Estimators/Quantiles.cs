using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>The sample quantile that interpolates between neighbouring observations: Hyndman and Fan's (1996) type 7.</summary>
internal sealed class QuantileStatistic(string name, Observations data, double level) : Statistic(name, data)
{
    private readonly Bin[] _places = data.Places(name);
    private readonly int[] _order = data.Order(name);

    protected override double Of(double[] counts, double total)
    {
        double rank = level * (total - 1), below = Math.Floor(rank), low = AtRank(counts, below);
        return rank == below ? low : Between(low, AtRank(counts, below + 1), rank - below);
    }

    // Leaving out an observation moves every one above it down a rank, so only three of them matter.
    protected override IEnumerable<(double, double)> Influences()
    {
        double rank = level * Math.Max(Data.Total - 2, 0), below = Math.Floor(rank), upTo = 0;
        double low = AtRank(Data.Counts, below), middle = AtRank(Data.Counts, below + 1) - low, high = AtRank(Data.Counts, below + 2) - low;
        foreach (int i in _order)
        {
            upTo += Data.Counts[i];
            yield return (Data.Counts[i], -Between(upTo > below + 1.5 ? 0 : middle, upTo > below + 2.5 ? middle : high, rank - below));
        }
    }

    private static double Between(double low, double high, double share) => low + (share * (high - low));

    // Ranks run from 0. Looking at the middle of one is safe from the rounding of counts that were scaled from weights.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double AtRank(double[] counts, double rank)
    {
        (int found, double upTo) = (0, 0);
        for (int at = 0; at < _order.Length && upTo <= rank + 0.5; at++)
        {
            found = counts[_order[at]] > 0 ? _order[at] : found;
            upTo += counts[_order[at]];
        }

        return _places[found].Lower.Value;
    }
}

/// <summary>The quantile of the law that is uniform inside each bin.</summary>
internal sealed class BinnedQuantileStatistic(string name, Observations data, BinSet bins, double level) : Statistic(name, data)
{
    private readonly Bin[] _bins = bins.Bins.ToArray();
    private readonly int[] _order = data.Order(name);

    protected override double Of(double[] counts, double total)
    {
        (int bin, double share) = Locate(counts, total);
        return _bins[bin].Quantile(share);
    }

    // The influence function: an observation pulls the quantile down by the part of its bin that lies below it.
    protected override IEnumerable<(double, double)> Influences()
    {
        (int bin, double share) = Locate(Data.Counts, Data.Total);
        return ForEachValue(i => i == bin ? -share : _bins[i].Mean < _bins[bin].Mean ? -1 : 0);
    }

    private (int Bin, double Share) Locate(double[] counts, double total)
    {
        (int found, double left) = (0, level * total);
        foreach (int i in _order)
        {
            if (counts[i] > 0 && left <= counts[i])
            {
                return (i, left / counts[i]);
            }

            (found, left) = (counts[i] > 0 ? i : found, left - counts[i]);
        }

        return (found, 1);
    }
}
