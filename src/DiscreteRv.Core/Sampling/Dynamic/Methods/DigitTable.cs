namespace DiscreteRv;

/// <summary>
/// Marsaglia's multi-level look-up with updates: on each level, an index has as many cells as that digit of its rate.
/// </summary>
/// <remarks>
/// Van de Klundert (2019), 3.4. In base B, a draw takes one word and O(log r) steps for rates up to r, and an update
/// O(B log r). It takes 12 bytes for each unit of the digit sums, which is the most memory of any dynamic method.
/// </remarks>
internal class DigitTable(int radix) : WholeRateSampler
{
    private readonly List<DigitLevel> _levels = [];
    private long _cells;

    protected int Radix => radix;

    /// <summary>The most cells that an index may have on one level.</summary>
    protected virtual int MostHeld => radix - 1;

    protected int LevelCount => _levels.Count;

    private protected override long TableBytes => _levels.Sum(level => level.Bytes);

    protected int Held(int depth, int index) => depth < _levels.Count ? _levels[depth].Held(index) : 0;

    protected void Hold(int depth, int index, int count)
    {
        if (depth == _levels.Count)
        {
            AddLevel(room: 0);
        }

        _cells += count - _levels[depth].Held(index);
        _levels[depth].Hold(index, count);
    }

    protected override long[]? RatesInTables()
    {
        IEnumerable<int> indexes = Enumerable.Range(0, Count);
        return _levels.All(level => indexes.Sum(level.Held) == level.CellCount && indexes.All(index => level.IsLinked(index) && level.Held(index) <= MostHeld))
            ? [.. indexes.Select(index => _levels.Sum(level => level.Unit * level.Held(index)))]
            : null;
    }

    protected override void BuildRates()
    {
        List<long> rooms = [];
        foreach (double weight in Weights)
        {
            int depth = 0;
            for (long rest = (long)weight; rest > 0; rest /= radix, depth++)
            {
                if (depth == rooms.Count)
                {
                    rooms.Add(0);
                }

                rooms[depth] += rest % radix;
            }
        }

        // Only the first build checks, so that growing cannot fail.
        if (_levels.Count == 0)
        {
            WholeWeights.CheckCells(rooms.Sum(), Method, $"use a smaller {Setting.Base}, or {Setting.Method} buckets");
        }

        _cells = 0;
        _levels.Clear();

        // With an eighth to spare, the first updates need not copy whole levels.
        rooms.ForEach(room => AddLevel((int)(room + (room / 8))));
        for (int index = 0; index < Count; index++)
        {
            WriteDigits(index, (long)Weights[index]);
        }
    }

    protected override void UpdateRate(int index, long before, long after) => WriteDigits(index, after);

    private protected override string? Unsuited(double weight) => base.Unsuited(weight) ?? (_cells < Limits.LookupCells
        ? null
        : $"finds no room, as {Setting.Method} {Method} has reached its limit of 2^28 cells; "
            + $"use a smaller {Setting.Base}, or {Setting.Method} buckets");

    private protected override int Draw(RandomStream random)
    {
        long ticket = (long)random.NextUInt64((ulong)TotalRate);
        for (int depth = _levels.Count - 1; ; depth--)
        {
            DigitLevel level = _levels[depth];
            if (ticket < level.Unit * level.CellCount)
            {
                return level.IndexAt(ticket / level.Unit);
            }

            ticket -= level.Unit * level.CellCount;
        }
    }

    private void AddLevel(int room) =>
        _levels.Add(new DigitLevel(_levels.Count == 0 ? 1 : _levels[^1].Unit * radix, Capacity, room));

    private void WriteDigits(int index, long rate)
    {
        for (int depth = 0; rate > 0 || depth < _levels.Count; depth++)
        {
            (rate, long digit) = Math.DivRem(rate, radix);
            Hold(depth, index, (int)digit);
        }
    }
}
