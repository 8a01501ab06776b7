using System.Numerics;

namespace DiscreteRv;

/// <summary>A user's mass function, summed over blocks that double in length until the rest is negligible.</summary>
/// <remarks>
/// Long smooth stretches are summed by <see cref="Series"/>, so a heavy tail costs a few thousand evaluations and not
/// 2^63.
/// </remarks>
internal sealed class MassScan
{
    /// <summary>How far from 1 the masses on an infinite range may sum, to allow for rounded constants.</summary>
    public const double Tolerance = 1e-6;

    /// <summary>Where the scan of masses that should sum to 1 gives up.</summary>
    public const double Hopeless = 1e6;

    // Less than one random word's worth.
    private const double Negligible = 1e-20;

    /// <summary>
    /// Scans from a value upward. It goes on at least until it has passed <paramref name="leastLast"/> and found
    /// <paramref name="leastTotal"/>.
    /// </summary>
    public MassScan(Func<long, double> mass, long first, long? last, long leastLast, double leastTotal, CancellationToken cancellation)
    {
        ulong end = (ulong)((last ?? long.MaxValue) - first);
        var series = new Series(offset => mass(first + (long)offset))
        {
            OnPanel = (start, level, sum, isSharp) =>
            {
                cancellation.ThrowIfCancellationRequested();
                Panels.Add(new Panel(first + (long)start, level, Math.Max(sum, 0), isSharp, start == 0 ? 0 : BitOperations.Log2(start) + 1));
            },
        };
        for (ulong start = 0; ;)
        {
            ulong stop = start + Math.Min(Math.Max(start, 1) - 1, end - start);
            Blocks.Add(series.Between(start, stop));
            (Total, Last) = (Total + Blocks[^1], first + (long)stop);
            IsRough = series.BudgetSpent;
            if (stop == end)
            {
                OverflowMass = last is null && Blocks.Count > 3
                    ? Math.Max(Extrapolate(Blocks[^3], Blocks[^2]) - Blocks[^1], 0)
                    : 0;
                return;
            }

            bool hasRunOut = start >= 16 && Last >= leastLast && Total > 0 && Total >= leastTotal
                && Blocks[^1] + Blocks[^2] <= Negligible * Total;
            if (hasRunOut || IsRough || (leastTotal > 0 && Total > Hopeless))
            {
                return;
            }

            start = stop + 1;
        }
    }

    public List<Panel> Panels { get; } = [];

    /// <summary>The mass at offset 0, at offset 1, at 2 and 3, at 4 to 7, and so on.</summary>
    public List<double> Blocks { get; } = [];

    public double Total { get; }

    /// <summary>The last value that was scanned.</summary>
    public long Last { get; }

    /// <summary>The mass past 2^63-1, if the blocks go on shrinking as the last ones did.</summary>
    public double OverflowMass { get; }

    /// <summary>Whether the function was too irregular to sum in reasonable time.</summary>
    public bool IsRough { get; }

    /// <summary>The sum of all later terms of the geometric series with these two.</summary>
    public static double Extrapolate(double before, double last) =>
        last == 0 ? 0 : last < before ? last * last / (before - last) : double.PositiveInfinity;

    /// <summary>
    /// 2^Level consecutive values, their mass, whether it has full relative accuracy, and the number of their block.
    /// </summary>
    public readonly record struct Panel(long Start, int Level, double Mass, bool IsSharp, int Block)
    {
        public long End => Start + ((1L << Level) - 1);

        /// <summary>Whether every value was looked at.</summary>
        public bool IsShort => Level <= PanelRule.LeastLevel;

        /// <summary>The values that gave the mass.</summary>
        public IEnumerable<long> Nodes()
        {
            long start = Start;
            return IsShort
                ? Enumerable.Range(0, 1 << Level).Select(offset => start + offset)
                : PanelRule.Nodes(Level).Select(offset => start + (long)offset);
        }

        /// <summary>The sum of a function over the panel, from the same values as gave its mass.</summary>
        public double Sum(Func<long, double> term)
        {
            long start = Start;
            return IsShort ? Nodes().Sum(term) : PanelRule.Sum(offset => term(start + (long)offset), 0, Level);
        }
    }
}
