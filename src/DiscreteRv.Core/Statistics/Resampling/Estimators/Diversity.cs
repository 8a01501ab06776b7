using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>The Shannon entropy of the shares, in bits.</summary>
internal sealed class EntropyStatistic(string name, Observations data) : Statistic(name, data)
{
    public override bool GrowsWithSize => true;

    protected override double InfluenceUnit => base.InfluenceUnit / Portable.Ln2;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override double Of(double[] counts, double total)
    {
        CompensatedSum sum = default;
        foreach (double count in counts)
        {
            double share = count / total;
            if (share > 0)
            {
                double logShare = share > 0.5 ? Portable.Log1p((count - total) / total) : Portable.Log(share);
                sum.Add(-share * logShare);
            }
        }

        return sum.Value / Portable.Ln2;
    }

    // Leaving out one of c observations takes c log c - (c - 1) log(c - 1) from the sum of c log c.
    protected override IEnumerable<(double, double)> Influences() => ForEachValue(i =>
    {
        double count = Data.Counts[i];
        double ofOthers = count > 1 ? (count - 1) * Portable.Log1p(-1 / count) : 0;
        return ofOthers - Portable.Log(count);
    });
}

/// <summary>How many values occur.</summary>
internal sealed class DistinctStatistic(string name, Observations data) : Statistic(name, data)
{
    public override bool GrowsWithSize => true;

    protected override int LeastObservations => 0;

    protected override double InfluenceUnit => 1;

    /// <summary>The sum of each value's chance to occur, which without replacement is Hurlbert's (1971) formula.</summary>
    public override double? ExactMean()
    {
        CompensatedSum sum = default;
        for (int i = 0; i < Data.Counts.Length; i++)
        {
            sum.Add(Data.Counts[i] > 0 ? 1 - Data.Resampler.ChanceOfNone(i, Data.Counts[i] / Data.Total) : 0);
        }

        return sum.Value;
    }

    public override string? Doubt(IntervalMethod method) => Doubts.UnseenValues;

    protected override double Of(double[] counts, double total) => counts.Length - counts.AsSpan().Count(0.0);

    protected override IEnumerable<(double, double)> Influences() => ForEachValue(i => Data.Counts[i] <= 1 ? 1 : 0);
}

/// <summary>One value's part of the total.</summary>
/// <param name="data">The sample.</param>
/// <param name="cell">The value, which the sample need not have.</param>
internal sealed class ShareStatistic(Observations data, ShareCell cell) : Statistic($"share:{cell.Label}", data)
{
    /// <summary>How many observations have the value, if the weights are counts.</summary>
    public long ExactCount => cell.Rows.Sum(row => Data.Histogram.Counts[row]);

    private double Count => CountIn(Data.Counts);

    public override string? Doubt(IntervalMethod method) =>
        Math.Min(Count, Data.Total - Count) < Doubts.LeastForShare ? Doubts.RareShare(Data.AllowsExactInterval) : null;

    protected override double Of(double[] counts, double total) => CountIn(counts) / total;

    protected override IEnumerable<(double, double)> Influences() => [(Count, 1), (Data.Total - Count, 0)];

    private double CountIn(double[] counts)
    {
        double count = 0;
        foreach (int row in cell.Rows)
        {
            count += counts[row];
        }

        return count;
    }
}
