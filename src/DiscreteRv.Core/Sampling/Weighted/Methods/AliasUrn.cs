namespace DiscreteRv;

/// <summary>An alias table with extra cells that hold one value each, and so need no comparison.</summary>
/// <remarks>
/// Peterson and Kronmal (1982); Devroye (1986), chapter III. The cells number the size factor times K, rounded up to a power
/// of two. Where a comparison costs less than a branch, as on current processors, <see cref="AliasTable"/> is faster.
/// </remarks>
internal sealed class AliasUrn(ReadOnlySpan<double> weights, double sizeFactor) : WeightedSampler(weights.Length)
{
    private readonly ulong[] _cells =
        AliasCells.Build(weights, Math.Max(2, MethodTuning.Cells(weights.Length, sizeFactor)));
    private UInt128[]? _wordCounts;

    internal override double Comparisons => (double)Count / _cells.Length;

    internal override long Bytes => Footprint.Of(_cells);

    public override int Sample(RandomStream random)
    {
        ArgumentNullException.ThrowIfNull(random);
        ulong word = random.NextUInt64();
        int mask = _cells.Length - 1, cell = (int)word & mask;
        return cell >= Count ? (int)_cells[cell] & mask : AliasCells.IndexOf(_cells, word);
    }

    private protected override double ReadProbability(int index) =>
        (double)(_wordCounts ??= AliasCells.CountWords(_cells, Count))[index] * Weights.OneWord;
}
