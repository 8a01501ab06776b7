using System.Numerics;
using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Walker's alias method: one random word, one load and no branch for a draw.</summary>
/// <remarks>
/// Walker (1977), with Vose's (1991) set-up done in integers. Builds in O(K), and takes 8 bytes a cell, with K rounded
/// up to a power of two. The draw does not rise with the random word; where that matters, use a guide table.
/// </remarks>
public sealed class AliasTable : WeightedSampler
{
    private readonly ulong[] _cells;
    private UInt128[]? _wordCounts;

    /// <summary>Builds the table.</summary>
    /// <param name="weights">Finite numbers, 0 or more, with a positive total. They need not sum to 1.</param>
    /// <exception cref="DiscreteRvException">A weight is negative or not finite, or none is positive.</exception>
    public AliasTable(ReadOnlySpan<double> weights)
        : base(weights.Length) => _cells = AliasCells.Build(weights);

    /// <summary>
    /// The number of cells. Those from <see cref="WeightedSampler.Count"/> on are padding, with threshold 0.
    /// </summary>
    public int CellCount => _cells.Length;

    internal override double Comparisons => 1;

    internal override long Bytes => Footprint.Of(_cells);

    /// <summary>The chance that a draw which lands in a cell stays there.</summary>
    /// <param name="cell">A cell from 0.</param>
    /// <returns>A number from 0 to 1.</returns>
    /// <exception cref="IndexOutOfRangeException">There is no such cell.</exception>
    public double Threshold(int cell) =>
        Alias(cell) == cell ? 1 : (_cells[cell] >> BitOperations.Log2((uint)CellCount)) * Weights.OneWord * CellCount;

    /// <summary>Where a draw goes when it does not stay in a cell.</summary>
    /// <param name="cell">A cell from 0.</param>
    /// <returns>An index from 0.</returns>
    /// <exception cref="IndexOutOfRangeException">There is no such cell.</exception>
    public int Alias(int cell) => (int)_cells[cell] & (CellCount - 1);

    /// <inheritdoc/>
    public override int Sample(RandomStream random)
    {
        ArgumentNullException.ThrowIfNull(random);
        return AliasCells.IndexOf(_cells, random.NextUInt64());
    }

    /// <inheritdoc/>
    public override void Fill(RandomStream random, Span<int> indexes)
    {
        ArgumentNullException.ThrowIfNull(random);
        while (!indexes.IsEmpty)
        {
            ReadOnlySpan<ulong> words = random.Take(indexes.Length);
            AliasKernels.Map(Kernels.Active, _cells, words, indexes);
            indexes = indexes[words.Length..];
        }
    }

    /// <summary>Adds some draws to counts: the same draws as repeated calls to <see cref="Sample"/> give.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void Tally(RandomStream random, long draws, Span<long> counts)
    {
        // In batches, so that the loads from the table overlap, and then those from the counts.
        const int MostInBatch = 256;
        int batch = (int)Math.Min(draws, MostInBatch);
        Span<ulong> words = stackalloc ulong[batch];
        Span<int> indexes = stackalloc int[batch];
        for (long left = draws; left > 0; left -= batch)
        {
            int length = (int)Math.Min(left, batch);
            random.Fill(words[..length]);
            AliasKernels.Map(Kernels.Active, _cells, words[..length], indexes);
            foreach (int index in indexes[..length])
            {
                counts[index]++;
            }
        }
    }

    private protected override double ReadProbability(int index) =>
        (double)(_wordCounts ??= AliasCells.CountWords(_cells, Count))[index] * Weights.OneWord;
}
