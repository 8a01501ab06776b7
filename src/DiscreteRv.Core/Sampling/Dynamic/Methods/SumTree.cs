using System.Numerics;
using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>A complete binary tree in which each node holds the sum of the weights below it.</summary>
/// <remarks>
/// Wong and Easton (1980). Draws and updates take O(log K). An update adds each sum afresh from its two children, so
/// nothing drifts, but the sums are rounded and the total must be a double. <see cref="ExponentBuckets"/> is exact, and faster.
/// </remarks>
internal sealed class SumTree() : DynamicSampler(mostTotal: 1e308)
{
    // Below this share of the total, the 53 bits of one uniform number are too coarse to choose a child by.
    private const double FinestShare = 1.0 / (1L << 32);
    private const double LeastNormal = 2.2250738585072014e-308;

    // The root is node 1, the children of n are 2n and 2n + 1, and the second half holds the weights.
    private double[] _sums = [];

    public override double Total => _sums[1];

    private protected override long TableBytes => Footprint.Of(_sums);

    private int Leaves => _sums.Length >> 1;

    internal override bool IsConsistent() =>
        _sums.AsSpan(Leaves, Count).SequenceEqual(Weights)
            && Enumerable.Range(1, Leaves - 1).All(node => _sums[node] == _sums[2 * node] + _sums[(2 * node) + 1]);

    private protected override void Build()
    {
        _sums = new double[2 * BitOperations.RoundUpToPowerOf2((uint)Capacity)];
        Weights.CopyTo(_sums.AsSpan(Leaves));
        for (int node = Leaves - 1; node > 0; node--)
        {
            _sums[node] = _sums[2 * node] + _sums[(2 * node) + 1];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private protected override void Update(int index, double before, double after)
    {
        double[] sums = _sums;
        int node = Leaves + index;
        for (sums[node] = after; node > 1; node >>= 1)
        {
            sums[node >> 1] = after += sums[node ^ 1];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private protected override int Draw(RandomStream random)
    {
        double[] sums = _sums;
        double point = random.NextDouble() * Total, finest = Math.Max(Total * FinestShare, LeastNormal);
        int node = 1, leaves = Leaves;
        while (node < leaves)
        {
            double left = sums[2 * node], right = sums[(2 * node) + 1];
            if (left < finest || right < finest)
            {
                if (left > 0 && right > 0)
                {
                    return DrawFinely(node, random.Side());
                }

                node = (2 * node) + (left > 0 ? 0 : 1);
                continue;
            }

            // Arithmetic, because this branch cannot be predicted.
            int goesRight = Unsafe.BitCast<bool, byte>(point >= left);
            point -= BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(left) & -(long)goesRight);
            node = (2 * node) + goesRight;
        }

        return node - leaves;
    }

    // Gives the lighter child its chance with fresh words at each node, however small that chance is.
    private int DrawFinely(int node, RandomStream side)
    {
        while (node < Leaves)
        {
            int lighter = (2 * node) + (_sums[2 * node] <= _sums[(2 * node) + 1] ? 0 : 1);
            node = _sums[lighter] > 0 && side.Chance(Math.Max(_sums[lighter] / _sums[node], double.Epsilon))
                ? lighter
                : lighter ^ 1;
        }

        return node - Leaves;
    }
}
