using System.Numerics;

namespace DiscreteRv;

/// <summary>
/// One level of a <see cref="RangeForest"/>. It sorts its children into ranges, which are roots or children of the
/// level above.
/// </summary>
internal sealed class RangeLevel(int children, RangeTolerance tolerance)
{
    // Totals stay below 2^60.
    private const int Ranges = 60;

    private readonly Child[] _children = new Child[children];
    private readonly List<int>?[] _members = new List<int>?[Ranges];
    private readonly long[] _rangeRates = new long[Ranges];
    private readonly long[] _rootRates = new long[Ranges];
    private ulong _roots;
    private long _rootTotal;
    private RangeLevel? _above;

    public long Bytes =>
        Footprint.Of(_children) + Footprint.Of(_members) + (2 * Footprint.Of(_rootRates)) + _members.Sum(list => list is null ? 0 : Footprint.Of(list))
            + (_above?.Bytes ?? 0);

    /// <summary>Fills an empty level, and tells the level above of each range only once.</summary>
    public void Load(ReadOnlySpan<double> rates)
    {
        for (int child = 0; child < rates.Length; child++)
        {
            if (rates[child] > 0)
            {
                Join(child, (long)rates[child]);
            }
        }

        for (int range = 0; range < Ranges; range++)
        {
            Publish(range);
        }
    }

    public void Set(int child, long rate)
    {
        (long before, int range, _) = _children[child];
        if (before > 0 && tolerance.Keeps(range, rate))
        {
            _children[child].Rate = rate;
            _rangeRates[range] += rate - before;
            Publish(range);
            return;
        }

        if (before > 0)
        {
            Leave(child);
            Publish(range);
        }

        if (rate > 0)
        {
            Publish(Join(child, rate));
        }
    }

    /// <summary>Draws a child. The ticket, below the total rate, chooses a root on this level or a higher one.</summary>
    public int Draw(long ticket, RandomStream side)
    {
        int range = ticket < _rootTotal ? RootOf(ticket) : _above!.Draw(ticket - _rootTotal, side);
        List<int> members = _members[range]!;
        for (int round = 1; ; round++)
        {
            int child = members[(int)side.NextUInt64((ulong)members.Count)];
            if (members.Count == 1 || round == Variates.MostRounds || (long)side.NextUInt64((ulong)tolerance.Ceiling(range)) < _children[child].Rate)
            {
                return child;
            }
        }
    }

    /// <summary>The children's rates; null when this level or a higher one breaks a rule.</summary>
    public long[]? Rates()
    {
        long[]? above = _above is null ? new long[Ranges] : _above.Rates();
        bool isRight = above is not null && _rootRates.Sum() == _rootTotal && _rangeRates.Sum() == _children.Sum(child => child.Rate)
            && Enumerable.Range(0, Ranges).All(range => IsRight(range, _members[range] ?? []));
        return isRight ? [.. _children.Select(child => child.Rate)] : null;

        bool IsRight(int range, List<int> members) =>
            members.Select(
                (child, place) => _children[child] == new Child(_children[child].Rate, range, place) && tolerance.Keeps(range, _children[child].Rate)).All(kept => kept)
            && members.Sum(child => _children[child].Rate) == _rangeRates[range]
            && (_rootRates[range], above![range]) == (members.Count < tolerance.Degree ? (_rangeRates[range], 0L) : (0L, _rangeRates[range]))
            && ((_roots >> range) & 1) == (_rootRates[range] > 0 ? 1UL : 0);
    }

    private int RootOf(long ticket)
    {
        for (ulong roots = _roots; ; roots ^= 1UL << BitOperations.Log2(roots))
        {
            if ((ticket -= _rootRates[BitOperations.Log2(roots)]) < 0)
            {
                return BitOperations.Log2(roots);
            }
        }
    }

    private int Join(int child, long rate)
    {
        int range = BitOperations.Log2((ulong)rate);
        List<int> members = _members[range] ??= [];
        _children[child] = new Child(rate, range, members.Count);
        _rangeRates[range] += rate;
        members.Add(child);
        return range;
    }

    private void Leave(int child)
    {
        (long rate, int range, int place) = _children[child];
        List<int> members = _members[range]!;
        _children[members[place] = members[^1]].Place = place;
        members.RemoveAt(members.Count - 1);
        _rangeRates[range] -= rate;
        _children[child] = default;
    }

    private void Publish(int range)
    {
        bool hasParent = _members[range]?.Count >= tolerance.Degree;
        long rootRate = hasParent ? 0 : _rangeRates[range];
        _rootTotal += rootRate - _rootRates[range];
        _rootRates[range] = rootRate;
        _roots = rootRate > 0 ? _roots | (1UL << range) : _roots & ~(1UL << range);
        (hasParent ? _above ??= new RangeLevel(Ranges, tolerance) : _above)?.Set(range, _rangeRates[range] - rootRate);
    }

    private record struct Child(long Rate, int Range, int Place);
}
