using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>A value below which a given share of the observations lies.</summary>
internal abstract class QuantileStatistic(string name, Observations data, double level) : Statistic(name, data)
{
    protected double Level => level;

    protected Bin[] Places { get; } = data.Places(name);

    protected int[] Order { get; } = data.Order(name);

    public override string? Doubt(IntervalMethod method)
    {
        // The fraction is rounded, so 5 of 50 must not come out as a hair less.
        double beyond = Math.Round(Math.Min(level, 1 - level) * Data.Total, 6);
        if (beyond < Doubts.LeastBeyondQuantile)
        {
            return Doubts.FewBeyond;
        }

        if (Data.ListsSomeValues)
        {
            return Doubts.FewListed;
        }

        return method == IntervalMethod.Basic ? Doubts.ReflectedQuantile : null;
    }

    /// <summary>Draws its value on one multinomial replicate after another, without drawing all of their counts.</summary>
    public Func<RandomStream, long, double> Drawer()
    {
        var search = new RankSearch(Array.ConvertAll(Order, index => Data.Counts[index]));
        return (side, size) => Finite(Draw(search, side, size));
    }

    protected abstract double Draw(RankSearch search, RandomStream side, long size);
}

/// <summary>
/// The sample quantile that interpolates between neighbouring observations: Hyndman and Fan's (1996) type 7.
/// </summary>
internal sealed class PointQuantileStatistic(string name, Observations data, double level)
    : QuantileStatistic(name, data, level)
{
    protected override double InfluenceUnit => 1;

    protected override double Of(double[] counts, double total)
    {
        double rank = RankAmong(total);
        double below = Math.Floor(rank);
        Cursor cursor = default;
        double low = AtRank(counts, below, ref cursor);
        return rank == below ? low : Between(low, AtRank(counts, below + 1, ref cursor), rank - below);
    }

    protected override double Draw(RankSearch search, RandomStream side, long size)
    {
        double rank = RankAmong(size);
        double below = Math.Floor(rank);
        (RankedValue low, RankedValue high) = search.Draw(
            side, size, long.CreateSaturating(below), long.CreateSaturating(Math.Ceiling(rank)));
        return Between(Places[Order[low.Place]].Lower.Value, Places[Order[high.Place]].Lower.Value, rank - below);
    }

    // Leaving out an observation moves every one above it down a rank, so only three of them matter.
    protected override IEnumerable<(double, double)> Influences()
    {
        double rank = RankAmong(Data.Total - 1);
        double below = Math.Floor(rank);
        Cursor cursor = default;
        double low = AtRank(Data.Counts, below, ref cursor);
        double middle = AtRank(Data.Counts, below + 1, ref cursor) - low;
        double high = AtRank(Data.Counts, below + 2, ref cursor) - low;

        double upTo = 0;
        foreach (int i in Order)
        {
            upTo += Data.Counts[i];
            double lower = upTo > below + 1.5 ? 0 : middle;
            double upper = upTo > below + 2.5 ? middle : high;
            yield return (Data.Counts[i], -Between(lower, upper, rank - below));
        }
    }

    // The next value in a table of percentiles is not the next observation, so there is nothing to interpolate to.
    private double RankAmong(double observations) => Data.ListsSomeValues
        ? Math.Max(Math.Ceiling(Math.Round(Level * observations, 6)) - 1, 0)
        : Level * Math.Max(observations - 1, 0);

    private static double Between(double low, double high, double share) => low + (share * (high - low));

    // Ranks run from 0. Looking at the middle of one is safe from the rounding of counts that were scaled from weights.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double AtRank(double[] counts, double rank, ref Cursor cursor)
    {
        int[] order = Order;
        (int passed, double upTo) = cursor;
        while (passed < order.Length && upTo <= rank + 0.5)
        {
            upTo += counts[order[passed]];
            passed++;
        }

        cursor = new Cursor(passed, upTo);

        // A rank past the last observation has run on through any empty values.
        int found = passed - 1;
        while (found > 0 && counts[order[found]] == 0)
        {
            found--;
        }

        return Places[order[found]].Lower.Value;
    }

    /// <summary>
    /// How many values a search has passed, and their observations, so that the next rank can go on from there.
    /// </summary>
    private readonly record struct Cursor(int Passed, double UpTo);
}

/// <summary>The quantile of the law that is uniform inside each bin.</summary>
internal sealed class BinnedQuantileStatistic(string name, Observations data, BinSet bins, double level)
    : QuantileStatistic(name, data, level)
{
    // One observation more below the quantile moves it by the room that each has in its bin.
    protected override double InfluenceUnit
    {
        get
        {
            int bin = Locate(Data.Counts, Data.Total).Bin;
            return Places[bin].Width / Data.Counts[bin];
        }
    }

    public override double Estimate()
    {
        int bin = Locate(Data.Counts, Data.Total).Bin;
        return Places[bin].IsOpen ? throw bins.OpenEnd(bin) : base.Estimate();
    }

    protected override double Of(double[] counts, double total)
    {
        (int bin, double share) = Locate(counts, total);
        return Inside(bin, share);
    }

    // The quantile is in the bin of the first observation that brings the count up to its share of the total.
    protected override double Draw(RankSearch search, RandomStream side, long size)
    {
        double wanted = Level * size;
        long rank = Math.Max(long.CreateSaturating(Math.Ceiling(wanted)) - 1, 0);
        RankedValue found = search.Draw(side, size, rank, rank).Low;
        return Inside(Order[found.Place], Math.Clamp((wanted - found.Before) / found.Count, 0, 1));
    }

    // The influence function: an observation pulls the quantile down by the part of its bin that lies below it.
    protected override IEnumerable<(double, double)> Influences()
    {
        (int bin, double share) = Locate(Data.Counts, Data.Total);
        return ForEachValue(i => i == bin ? -share : -PartBelow(i));

        double PartBelow(int other) => Places[other].Upper.Value <= Places[bin].Lower.Value ? 1 : 0;
    }

    private double Inside(int bin, double share) => Places[bin].IsOpen
        ? throw Refusal.OfOption($"in some replicates {Name} falls in an open bin: {bins.OpenEnd(bin).MarkedMessage}")
        : Places[bin].Quantile(share);

    private (int Bin, double Share) Locate(double[] counts, double total)
    {
        int last = 0;
        double left = Level * total;
        foreach (int i in Order)
        {
            if (counts[i] == 0)
            {
                continue;
            }

            if (left <= counts[i])
            {
                return (i, left / counts[i]);
            }

            last = i;
            left -= counts[i];
        }

        return (last, 1);
    }
}
