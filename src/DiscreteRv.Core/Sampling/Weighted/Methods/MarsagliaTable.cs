namespace DiscreteRv;

/// <summary>
/// A look-up table with a level for each digit of the whole weights. An index has as many cells there as its digit.
/// </summary>
/// <remarks>
/// Marsaglia (1963); Devroye (1986), chapter III. Exact, and takes 4 bytes for each unit of the digit sums. A larger base
/// makes fewer levels to search and more cells; at its extreme it is <see cref="LookupTable"/>.
/// </remarks>
internal sealed class MarsagliaTable : WeightedSampler
{
    // From the highest digit down.
    private readonly Level[] _levels;
    private readonly ulong _total;

    public MarsagliaTable(ReadOnlySpan<double> weights, int radix)
        : base(weights.Length)
    {
        long[] counts = WholeWeights.Scale(weights, "marsaglia");
        WholeWeights.CheckCells(counts.Sum(count => (long)WholeWeights.DigitSum(count, radix)), "marsaglia", $"use a smaller {Setting.Base}, or {Setting.Method} alias");
        _total = (ulong)counts.Sum();
        var levels = new Stack<Level>();
        for (ulong unit = 1; counts.AsSpan().ContainsAnyExcept(0); unit *= (ulong)radix)
        {
            int[] cells = TakeLastDigits(counts, radix);
            if (cells.Length > 0)
            {
                levels.Push(new Level(unit, unit * (ulong)cells.Length, cells));
            }
        }

        _levels = [.. levels];
    }

    /// <summary>The cells of each level, from the highest.</summary>
    public IEnumerable<int[]> Levels => _levels.Select(level => level.Cells);

    internal override double Comparisons => _levels.Select((level, depth) => (depth + 1.0) * level.Weight / _total).Sum();

    internal override long Bytes => Levels.Sum(Footprint.Of);

    public override int Sample(RandomStream random)
    {
        ArgumentNullException.ThrowIfNull(random);
        ulong ticket = random.NextUInt64(_total);
        int depth = 0;
        for (; ticket >= _levels[depth].Weight; depth++)
        {
            ticket -= _levels[depth].Weight;
        }

        return _levels[depth].Cells[ticket / _levels[depth].Unit];
    }

    private protected override double ReadProbability(int index) =>
        (double)_levels.Sum(level => (long)level.Unit * LookupTable.Occurrences(level.Cells, index)) / _total;

    private static int[] TakeLastDigits(long[] counts, int radix)
    {
        int[] cells = new int[counts.Sum(count => count % radix)];
        for (int i = 0, start = 0; i < counts.Length; i++)
        {
            (counts[i], long digit) = Math.DivRem(counts[i], radix);
            cells.AsSpan(start, (int)digit).Fill(i);
            start += (int)digit;
        }

        return cells;
    }

    private readonly record struct Level(ulong Unit, ulong Weight, int[] Cells);
}
