using System.Numerics;
using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>
/// Groups the weights by binary exponent, and rejects under the power of two above each. Exact for any doubles.
/// </summary>
/// <remarks>
/// After Hafner and Meligrana (arXiv 2506.14062). All that it keeps is in integers, so nothing drifts. A weight owns
/// tickets in proportion to the power of two above it, and the part of them that lies under the weight wins. So one word
/// chooses the bucket and the member and settles the round, and about half of the rounds win at the least. Draws and
/// updates take O(1) expected time, and a weight takes 20 to 44 bytes.
/// </remarks>
internal sealed class ExponentBuckets : DynamicSampler
{
    // A member of the top bucket has 2^32 tickets, so 100,000,000 of them have fewer than 2^59.
    private const int TopShift = 32;
    private const int LeastExponent = -1074;
    private const int Exponents = 2098;

    private readonly Bucket?[] _byExponent = new Bucket?[Exponents];

    // The buckets that have members, from the largest exponent down.
    private Bucket[] _occupied = [];
    private int _occupiedCount;
    private int[] _places = [];
    private ulong _tickets;

    /// <summary>The exact sum, rounded once.</summary>
    public override double Total
    {
        get
        {
            // Bits that fall below the guard bits matter only in being there or not, so they stick to the last one.
            const int Guard = 40;
            UInt128 sum = 0;
            int exponent = LeastExponent;
            for (int at = _occupiedCount - 1; at >= 0; at--)
            {
                sum = ShiftSticky(sum, _occupied[at].Exponent - exponent) + (_occupied[at].Sum << Guard);
                exponent = _occupied[at].Exponent;
            }

            int excess = Math.Max(0, 65 - (int)UInt128.LeadingZeroCount(sum));
            return Math.ScaleB((long)ShiftSticky(sum, excess), exponent + excess - Guard - 52);
        }
    }

    private protected override long TableBytes =>
        Footprint.Of(_byExponent) + Footprint.Of(_occupied) + Footprint.Of(_places) + _byExponent.Sum(bucket => bucket is null ? 0 : Footprint.Of(bucket.Members));

    internal override bool IsConsistent()
    {
        Bucket[] occupied = _occupied[.._occupiedCount];
        return occupied.SequenceEqual(_byExponent.Where(bucket => bucket?.Count > 0).Reverse())
            && occupied.Sum(bucket => bucket.Count) == PositiveCount
            && (ulong)occupied.Sum(bucket => (long)bucket.Count << bucket.Shift) == _tickets
            && occupied.All(bucket => bucket.Shift == ShiftOf(bucket) && HoldsItsWeights(bucket));

        bool HoldsItsWeights(Bucket bucket)
        {
            UInt128 sum = 0;
            return bucket.Members.Take(bucket.Count).Select((member, place) =>
            {
                (int exponent, ulong digits) = Split(Weights[member.Index]);
                sum += digits;
                return exponent == bucket.Exponent && member == Member.Of(member.Index, digits)
                    && _places[member.Index] == place;
            }).All(isRight => isRight) && sum == bucket.Sum;
        }
    }

    private protected override void Build()
    {
        Array.Clear(_byExponent);
        (_places, _occupiedCount, _tickets) = (new int[Capacity], 0, 0);
        for (int i = 0; i < Count; i++)
        {
            Update(i, 0, Weights[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private protected override void Update(int index, double before, double after)
    {
        if (before > 0)
        {
            (int exponent, ulong digits) = Split(before);
            Bucket bucket = _byExponent[exponent - LeastExponent]!;
            int place = _places[index];
            _places[bucket.RemoveAt(place, digits)] = place;
            _tickets -= 1UL << bucket.Shift;
            if (bucket.Count == 0)
            {
                Vacate(bucket);
            }
        }

        if (after > 0)
        {
            (int exponent, ulong digits) = Split(after);
            Bucket bucket = _byExponent[exponent - LeastExponent] ??= new Bucket(exponent);
            if (bucket.Count == 0)
            {
                Occupy(bucket);
            }

            _places[index] = bucket.Add(index, digits);
            _tickets += 1UL << bucket.Shift;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private protected override int Draw(RandomStream random)
    {
        // The side stream starts only when it is needed, and only once.
        RandomStream? side = null;
        ulong word = random.NextUInt64(), ticket = Math.BigMul(word, _tickets, out ulong fraction);
        if (fraction < _tickets)
        {
            side = random.Side();
            ticket = side.Redraw(word, _tickets, 0);
        }

        for (int round = 1; ; round++)
        {
            Bucket bucket = _occupied[0];
            for (int next = 1; ticket >= (ulong)bucket.Count << bucket.Shift; next++)
            {
                ticket -= (ulong)bucket.Count << bucket.Shift;
                bucket = _occupied[next];
            }

            // Of the member's tickets, those before the edge lie wholly under its weight.
            Member member = bucket.Members[ticket >> bucket.Shift];
            ulong own = ticket & ((1UL << bucket.Shift) - 1), edge = (ulong)member.Head >> (TopShift - bucket.Shift);
            if (own < edge || round == Variates.MostRounds)
            {
                return member.Index;
            }

            side ??= random.Side();
            if (own == edge && WinsAtEdge(bucket, member.Index, side))
            {
                return member.Index;
            }

            ticket = side.NextUInt64(_tickets);
        }
    }

    // A weight is digits * 2^(exponent - 52), with 53 digits even when it is subnormal.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (int Exponent, ulong Digits) Split(double weight)
    {
        const ulong Leading = 1UL << 52;
        ulong bits = BitConverter.DoubleToUInt64Bits(weight);
        return bits >= Leading
            ? ((int)(bits >> 52) - 1023, (bits & (Leading - 1)) | Leading)
            : (LeastExponent + BitOperations.Log2(bits), bits << (52 - BitOperations.Log2(bits)));
    }

    private static UInt128 ShiftSticky(UInt128 value, int shift)
    {
        UInt128 kept = shift < 128 ? value >> shift : 0;
        return kept << shift == value ? kept : kept | 1;
    }

    // The ticket at the edge is partly under the weight. Far below the top, one ticket is more than a member's due as well.
    private bool WinsAtEdge(Bucket bucket, int index, RandomStream side)
    {
        const int Step = 512;
        bool wins = side.Chance((Split(Weights[index]).Digits << (11 + bucket.Shift) >> 11) * Portable.PowerOfTwo(-53));
        for (int surplus = _occupied[0].Exponent - bucket.Exponent - TopShift; wins && surplus > 0; surplus -= Step)
        {
            wins = side.Chance(Portable.PowerOfTwo(-Math.Min(surplus, Step)));
        }

        return wins;
    }

    private int ShiftOf(Bucket bucket) => Math.Max(0, TopShift - (_occupied[0].Exponent - bucket.Exponent));

    private void Occupy(Bucket bucket)
    {
        if (_occupiedCount == _occupied.Length)
        {
            Array.Resize(ref _occupied, (2 * _occupiedCount) + 1);
        }

        int at = _occupiedCount++;
        for (; at > 0 && _occupied[at - 1].Exponent < bucket.Exponent; at--)
        {
            _occupied[at] = _occupied[at - 1];
        }

        _occupied[at] = bucket;
        bucket.Shift = ShiftOf(bucket);
        ReissueIfTop(at);
    }

    private void Vacate(Bucket bucket)
    {
        int at = 0;
        while (_occupied[at] != bucket)
        {
            at++;
        }

        Array.Copy(_occupied, at + 1, _occupied, at, --_occupiedCount - at);
        ReissueIfTop(at);
    }

    private void ReissueIfTop(int changed)
    {
        if (changed == 0)
        {
            _tickets = 0;
            foreach (Bucket bucket in _occupied.AsSpan(0, _occupiedCount))
            {
                bucket.Shift = ShiftOf(bucket);
                _tickets += (ulong)bucket.Count << bucket.Shift;
            }
        }
    }

    // The head is the top 32 digits of the weight, so that a round reads nothing else.
    private readonly record struct Member(int Index, uint Head)
    {
        public static Member Of(int index, ulong digits) => new(index, (uint)(digits >> (53 - TopShift)));
    }

    private sealed class Bucket(int exponent)
    {
        private const int LeastRoom = 4;

        public int Exponent => exponent;

        public Member[] Members { get; private set; } = new Member[LeastRoom];

        public int Count { get; private set; }

        /// <summary>The exact sum of the members' digits.</summary>
        public UInt128 Sum { get; private set; }

        /// <summary>Each member has 2^Shift tickets.</summary>
        public int Shift { get; set; }

        /// <summary>Returns the new member's place.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int Add(int index, ulong digits)
        {
            if (Count == Members.Length)
            {
                Resize();
            }

            Members[Count] = Member.Of(index, digits);
            Sum += digits;
            return Count++;
        }

        /// <summary>Moves the last member into a place, and returns its index.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int RemoveAt(int place, ulong digits)
        {
            Member moved = Members[place] = Members[--Count];
            Sum -= digits;
            if (Count + LeastRoom < Members.Length / 4)
            {
                Resize();
            }

            return moved.Index;
        }

        private void Resize()
        {
            var members = new Member[Math.Max(LeastRoom, 2 * Count)];
            Members.AsSpan(0, Count).CopyTo(members);
            Members = members;
        }
    }
}
