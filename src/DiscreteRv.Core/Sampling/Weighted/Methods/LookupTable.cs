namespace DiscreteRv;

/// <summary>Draws a cell from a table that holds each index as many times as its whole weight.</summary>
/// <remarks>
/// Devroye (1986), chapter III. Exact, with one load and no comparison for a draw, but it takes 4 bytes for each unit of the
/// total in lowest terms. <see cref="MarsagliaTable"/> is far smaller for large weights.
/// </remarks>
internal sealed class LookupTable : WeightedSampler
{
    private readonly int[] _cells;

    public LookupTable(ReadOnlySpan<double> weights)
        : base(weights.Length)
    {
        long[] counts = WholeWeights.Scale(weights, "lookup");
        long divisor = counts.Aggregate(CommonDivisor);
        _cells = GC.AllocateUninitializedArray<int>(WholeWeights.CheckCells(counts.Sum() / divisor, "lookup", $"use {Setting.Method} marsaglia or {Setting.Method} alias"));
        for (int i = 0, start = 0; i < counts.Length; i++)
        {
            int length = (int)(counts[i] / divisor);
            _cells.AsSpan(start, length).Fill(i);
            start += length;
        }
    }

    internal override double Comparisons => 0;

    internal override long Bytes => Footprint.Of(_cells);

    /// <summary>How often an index occurs in cells that are in rising order.</summary>
    public static long Occurrences(int[] cells, int index) =>
        Search.First(0, cells.Length, at => cells[at] > index) - Search.First(0, cells.Length, at => cells[at] >= index);

    public override int Sample(RandomStream random)
    {
        ArgumentNullException.ThrowIfNull(random);
        return _cells[random.NextUInt64((ulong)_cells.Length)];
    }

    private protected override double ReadProbability(int index) => (double)Occurrences(_cells, index) / _cells.Length;

    private static long CommonDivisor(long a, long b) => b == 0 ? a : CommonDivisor(b, a % b);
}
