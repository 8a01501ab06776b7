using System.Numerics;

namespace DiscreteRv;

/// <summary>Where one observation of a replicate fell.</summary>
/// <param name="Place">The place of its value, from the lowest.</param>
/// <param name="Before">How many observations have lower values.</param>
/// <param name="Count">How many have this one.</param>
internal readonly record struct RankedValue(int Place, long Before, long Count);

/// <summary>Draws only as much of a multinomial replicate as shows which values are at two ranks, in O(log K).</summary>
/// <remarks>
/// The values are the leaves of a binary tree, in order. The observations that reach a node are divided between its
/// halves by one binomial draw, and a half that holds neither rank is never divided further.
/// </remarks>
internal sealed class RankSearch
{
    private const int Root = 1;

    private readonly int _firstLeaf;

    // The weight under each node. The halves of node i are 2i and 2i + 1.
    private readonly double[] _sums;

    /// <summary>Prepares the tree from weights in the order of their values.</summary>
    public RankSearch(double[] weights)
    {
        _firstLeaf = (int)BitOperations.RoundUpToPowerOf2((uint)weights.Length);
        _sums = new double[2 * _firstLeaf];
        weights.CopyTo(_sums, _firstLeaf);
        for (int node = _firstLeaf - 1; node >= Root; node--)
        {
            _sums[node] = _sums[2 * node] + _sums[(2 * node) + 1];
        }
    }

    /// <summary>The observations at two ranks, from 0, of one replicate. The low rank is at most the high one.</summary>
    public (RankedValue Low, RankedValue High) Draw(RandomStream side, long size, long low, long high) =>
        Descend(side, Root, before: 0, size, Math.Min(low, size - 1), Math.Min(high, size - 1));

    private (RankedValue Low, RankedValue High) Descend(
        RandomStream side, int node, long before, long count, long low, long high)
    {
        if (node >= _firstLeaf)
        {
            var found = new RankedValue(node - _firstLeaf, before, count);
            return (found, found);
        }

        (int left, int right) = (2 * node, (2 * node) + 1);
        long onLeft = DrawLeft(side, node, count);
        long middle = before + onLeft;
        if (high < middle)
        {
            return Descend(side, left, before, onLeft, low, high);
        }

        if (low >= middle)
        {
            return Descend(side, right, middle, count - onLeft, low, high);
        }

        RankedValue lower = Descend(side, left, before, onLeft, low, low).Low;
        RankedValue higher = Descend(side, right, middle, count - onLeft, high, high).High;
        return (lower, higher);
    }

    // The lighter half is the one that is drawn, since a chance near 1 would have lost its digits.
    private long DrawLeft(RandomStream side, int node, long count)
    {
        (double left, double right) = (_sums[2 * node], _sums[(2 * node) + 1]);
        double chance = Math.Min(left, right) / _sums[node];
        long onLighter = chance > 0 ? Binomial.Draw(side, count, chance) : 0;
        return left <= right ? onLighter : count - onLighter;
    }
}
