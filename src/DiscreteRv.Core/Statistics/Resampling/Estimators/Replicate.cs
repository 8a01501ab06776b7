using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Room for one replicate at a time, with its counts both exact and as the weights that statistics take.</summary>
internal sealed class Replicate(int values)
{
    public long[] Counts { get; } = new long[values];

    public double[] Weights { get; } = new double[values];

    public long Total { get; private set; }

    /// <summary>Brings the weights and the total up to date with the counts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Refresh()
    {
        (long[] counts, double[] weights) = (Counts, Weights);
        long total = 0;
        for (int i = 0; i < counts.Length; i++)
        {
            weights[i] = counts[i];
            total += counts[i];
        }

        Total = total;
    }
}
