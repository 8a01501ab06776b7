using System.Numerics;
using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Builds the cells of an alias table, and maps a word through them.</summary>
/// <remarks>
/// There are 2^b cells. The low b bits of a word choose a cell, and its other bits are compared with the cell's
/// threshold: below it the draw is the cell's own index, and otherwise the alias. A cell keeps the threshold in its
/// high bits and the alias in its low b bits. A cell that is all its own has threshold 0 and itself as the alias.
/// </remarks>
internal static class AliasCells
{
    /// <summary>
    /// Builds at least <paramref name="leastCells"/> cells in O(K), in exact integer arithmetic (Walker, 1977; Vose,
    /// 1991).
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ulong[] Build(ReadOnlySpan<double> weights, int leastCells = 2)
    {
        int size = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(Math.Min(weights.Length, Limits.DistinctValues), leastCells));
        ulong[] cells = LargeArray.Uninitialized<ulong>(size);
        int largest = Weights.ShareWords(weights, cells);
        if (cells[largest] == 0)
        {
            Array.Fill(cells, (ulong)largest);
            return cells;
        }

        cells.AsSpan(weights.Length).Clear();
        AliasPairing.Pair(cells);
        return cells;
    }

    /// <summary>The index that a word draws.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int IndexOf(ulong[] cells, ulong word)
    {
        ulong mask = (ulong)cells.Length - 1, cell = cells[word & mask];

        // All ones when the draw stays in its cell. Arithmetic, because this branch cannot be predicted.
        ulong stays = 0 - (ulong)Unsafe.BitCast<bool, byte>((word | mask) < cell);
        return (int)((cell ^ ((cell ^ word) & stays)) & mask);
    }

    /// <summary>How many of the 2^64 words draw each index.</summary>
    public static UInt128[] CountWords(ulong[] cells, int count)
    {
        int bits = BitOperations.Log2((uint)cells.Length);
        var words = new UInt128[count];
        for (int i = 0; i < cells.Length; i++)
        {
            ulong own = cells[i] >> bits;
            words[cells[i] & (ulong)(cells.Length - 1)] += (1UL << (64 - bits)) - own;
            if (own > 0)
            {
                words[i] += own;
            }
        }

        return words;
    }
}
