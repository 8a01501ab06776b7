namespace DiscreteRv;

/// <summary>An alias table whose blocks may be partly empty. A draw that lands in the empty part starts again.</summary>
/// <remarks>
/// Van de Klundert (2019), 3.2.3. A rise adds blocks and a fall empties them, and the table is rebuilt every K/2 updates.
/// That is O(1) amortised for changes near the mean weight. It is also rebuilt when less than a quarter of it would be
/// full or a change would add more than K blocks, so draws stay O(1), and changes near the total take O(K) each.
/// </remarks>
internal sealed class AliasEnhanced : WholeRateSampler
{
    private const int None = -1;

    // Block b is parts 2b and 2b + 1. The parts of an index are linked, from its newest.
    private Part[] _parts = [];
    private int[] _newest = [];
    private int _partCount;
    private long _blockSize;
    private int _updates;

    /// <summary>The mean number of rounds in a draw.</summary>
    public double Rounds => (double)Blocks * _blockSize / TotalRate;

    private protected override long TableBytes => Footprint.Of(_parts) + Footprint.Of(_newest);

    private int Blocks => _partCount >> 1;

    protected override long[]? RatesInTables()
    {
        long[] rates = new long[Count];
        for (int index = 0; index < Count; index++)
        {
            for (int at = _newest[index]; at != None && _parts[at].Index == index; at = _parts[at].Older)
            {
                rates[index] += _parts[at].Rate;
            }
        }

        long[] filled = [.. _parts.Take(_partCount).Chunk(2).Select(block => block[0].Rate + block[1].Rate)];
        return filled.All(rate => rate <= _blockSize) && filled.Sum() == TotalRate && !(Rounds > 4) ? rates : null;
    }

    // Vose's set-up. The block size is the mean rate rounded up, so the last blocks may be left short.
    protected override void BuildRates()
    {
        (_partCount, _updates, _blockSize) = (0, 0, PositiveCount == 0 ? 1 : ((TotalRate - 1) / PositiveCount) + 1);
        _newest = _newest.Length == Capacity ? _newest : new int[Capacity];
        _parts = _parts.Length >= 2 * PositiveCount ? _parts : new Part[2 * (PositiveCount + (PositiveCount / 2))];
        Array.Fill(_newest, None);
        Stack<(int Index, long Rate)> lights = [], heavies = [];
        for (int index = 0; index < Count; index++)
        {
            File(index, (long)Weights[index]);
        }

        while (lights.TryPop(out (int Index, long Rate) light))
        {
            long given = heavies.TryPop(out (int Index, long Rate) heavy) ? _blockSize - light.Rate : 0;
            AddBlock(light.Index, light.Rate, heavy.Index, given);
            File(heavy.Index, heavy.Rate - given);
        }

        void File(int index, long rate)
        {
            if (rate > 0)
            {
                (rate <= _blockSize ? lights : heavies).Push((index, rate));
            }
        }
    }

    protected override void UpdateRate(int index, long before, long after)
    {
        long added = after > before ? ((after - before - 1) / _blockSize) + 1 : 0;
        if (++_updates > Count / 2 || added > Count || (double)(Blocks + added) * _blockSize > 4.0 * TotalRate)
        {
            BuildRates();
            return;
        }

        for (long rise = after - before; rise > 0; rise -= _blockSize)
        {
            AddBlock(index, Math.Min(rise, _blockSize), index, 0);
        }

        for (long fall = before - after; fall > 0;)
        {
            ref Part part = ref _parts[_newest[index]];
            long taken = Math.Min(fall, part.Rate);
            (part.Rate, fall) = (part.Rate - taken, fall - taken);
            _newest[index] = part.Rate == 0 ? part.Older : _newest[index];
        }
    }

    private protected override int Draw(RandomStream random)
    {
        RandomStream side = random.NextSide();
        for (int round = 0; round < Variates.MostRounds; round++)
        {
            int first = 2 * (int)side.NextUInt64((ulong)Blocks);
            long height = (long)side.NextUInt64((ulong)_blockSize), own = _parts[first].Rate;
            if (height < own + _parts[first + 1].Rate)
            {
                return _parts[first + (height < own ? 0 : 1)].Index;
            }
        }

        return Weights.IndexOfAnyExcept(0.0);
    }

    private void AddBlock(int index, long rate, int alias, long aliasRate)
    {
        if (_partCount == _parts.Length)
        {
            Array.Resize(ref _parts, (2 * _partCount) + 2);
        }

        AddPart(index, rate);
        AddPart(alias, aliasRate);
    }

    private void AddPart(int index, long rate)
    {
        _parts[_partCount] = new Part(rate, index, _newest[index]);
        _newest[index] = rate > 0 ? _partCount : _newest[index];
        _partCount++;
    }

    private record struct Part(long Rate, int Index, int Older);
}
