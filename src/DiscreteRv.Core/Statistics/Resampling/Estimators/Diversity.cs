using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>The Shannon entropy of the shares, in bits.</summary>
internal sealed class EntropyStatistic(string name, Observations data) : Statistic(name, data)
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override double Of(double[] counts, double total)
    {
        CompensatedSum sum = default;
        foreach (double count in counts)
        {
            double share = count / total;
            sum.Add(share == 0 ? 0 : -share * (share > 0.5 ? Portable.Log1p((count - total) / total) : Portable.Log(share)));
        }

        return sum.Value / Portable.Ln2;
    }

    // Leaving out one of c observations takes c log c - (c - 1) log(c - 1) from the sum of c log c.
    protected override IEnumerable<(double, double)> Influences() =>
        ForEachValue(i => (Data.Counts[i] > 1 ? (Data.Counts[i] - 1) * Portable.Log1p(-1 / Data.Counts[i]) : 0) - Portable.Log(Data.Counts[i]));
}

/// <summary>How many values occur.</summary>
internal sealed class DistinctStatistic(string name, Observations data) : Statistic(name, data)
{
    protected override double Of(double[] counts, double total) => counts.Length - counts.AsSpan().Count(0.0);

    protected override IEnumerable<(double, double)> Influences() => ForEachValue(i => Data.Counts[i] <= 1 ? 1 : 0);
}

/// <summary>One value's part of the total.</summary>
internal sealed class ShareStatistic(Observations data, int index) : Statistic($"share:{data.Histogram.Value(index)}", data)
{
    protected override double Of(double[] counts, double total) => counts[index] / total;

    protected override IEnumerable<(double, double)> Influences() => [(Data.Counts[index], 1), (Data.Total - Data.Counts[index], 0)];
}
