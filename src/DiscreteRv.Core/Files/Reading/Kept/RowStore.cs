using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Keeps rows by number, each in the bytes of its text and eight more, with no object of its own.</summary>
/// <remarks>Numbers count up from 0, except that those of removed rows are used again. So is their memory.</remarks>
internal sealed class RowStore
{
    private const int LargestPage = 1 << Place.OffsetBits;
    private const int LeastWasteToCompact = 1 << 20;

    private readonly PagedList<Place> _places = new();
    private readonly Stack<int> _freeNumbers = new();
    private readonly ByteBuffer _scratch = new();

    // Rows that stand for objects, or that cannot be packed.
    private readonly Dictionary<int, Row> _unpacked = [];
    private List<byte[]> _pages = [];
    private byte[] _page = [];
    private int _used;
    private long _wasted;

    /// <summary>How many numbers have been given out.</summary>
    public int Count => _places.Count;

    /// <summary>The bytes of the rows' text.</summary>
    public long Bytes { get; private set; }

    /// <summary>Whether some rows are kept as objects of their own.</summary>
    public bool HasObjects => _unpacked.Count > 0;

    public Row this[int number] => Get(number, new PackedRow());

    /// <summary>A row, seen through a view of the caller's, which saves making one for each row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Row Get(int number, PackedRow view)
    {
        Place place = _places[number];
        return place == Place.None ? _unpacked[number] : view.PointAt(BytesAt(_pages, place), place.HasCommas);
    }

    /// <summary>Keeps a row, and gives its number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Add(Row row)
    {
        Place place = Pack(row);
        if (_freeNumbers.TryPop(out int number))
        {
            _places[number] = place;
        }
        else
        {
            number = Count < int.MaxValue ? Count : throw Limits.TooManyValues();
            _places.Add(place);
        }

        if (place == Place.None)
        {
            _unpacked[number] = row.Keep();
        }

        return number;
    }

    public void Remove(int number)
    {
        Place place = _places[number];
        if (place == Place.None)
        {
            _unpacked.Remove(number);
        }
        else
        {
            Bytes -= place.Length;
            _wasted += place.Length;
        }

        _places[number] = Place.None;
        _freeNumbers.Push(number);
        if (_wasted > Bytes + Count + LeastWasteToCompact)
        {
            Compact();
        }
    }

    /// <summary>
    /// Brings some rows into the cache together, which is several times as fast as waiting for each in turn.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Prefetch(ReadOnlySpan<int> numbers)
    {
        foreach (int number in numbers)
        {
            LargeArray.Prefetch(in _places[number]);
        }

        foreach (int number in numbers)
        {
            Place place = _places[number];
            if (place != Place.None && place.Length > 0)
            {
                byte[] page = _pages[place.Page];
                LargeArray.Prefetch(in page[place.Offset]);
                LargeArray.Prefetch(in page[place.Offset + place.Length - 1]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlyMemory<byte> BytesAt(List<byte[]> pages, Place place) =>
        new(pages[place.Page], place.Offset, place.Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Place Pack(Row row)
    {
        ReadOnlySpan<byte> bytes = row.JoinedFields;
        bool hasCommas = true;
        if (bytes.IsEmpty)
        {
            if (row.Original is not null || !PackedRow.TryPack(row, _scratch, out hasCommas))
            {
                return Place.None;
            }

            bytes = _scratch.Span;
        }

        return bytes.Length <= Place.Longest ? Append(bytes, hasCommas) : Place.None;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Place Append(ReadOnlySpan<byte> bytes, bool hasCommas)
    {
        if (bytes.Length >= _page.Length - _used)
        {
            AddPage(bytes.Length);
        }

        var place = Place.Of(_pages.Count - 1, _used, bytes.Length, hasCommas);
        bytes.CopyTo(_page.AsSpan(_used));
        _used += bytes.Length;
        Bytes += bytes.Length;
        return place;
    }

    // A row that is longer than the largest page fills one of its own.
    private void AddPage(int least)
    {
        if (_pages.Count == Place.MostPages)
        {
            throw new DiscreteRvException(
                ErrorKind.LimitExceeded, "the rows to be held take more than 128 GiB, which is the limit; draw fewer");
        }

        int usual = Math.Clamp(2 * _page.Length, 4096, LargestPage);
        _page = LargeArray.Uninitialized<byte>(Math.Max(least, usual));
        _pages.Add(_page);
        _used = 0;
    }

    private void Compact()
    {
        List<byte[]> old = _pages;
        (_pages, _page, _used) = ([], [], 0);
        (Bytes, _wasted) = (0, 0);
        for (int number = 0; number < Count; number++)
        {
            Place place = _places[number];
            if (place != Place.None)
            {
                _places[number] = Append(BytesAt(old, place).Span, place.HasCommas);
            }
        }
    }

    /// <summary>From the top: 16 bits of page, 22 of offset, 25 of length, and one for commas.</summary>
    private readonly record struct Place(ulong Bits)
    {
        public const int OffsetBits = 22;
        public const int MostPages = ushort.MaxValue;
        public const int Longest = (1 << LengthBits) - 1;

        private const int LengthBits = 25;
        private const int OffsetShift = 1 + LengthBits;
        private const int PageShift = OffsetShift + OffsetBits;

        public static Place None => new(ulong.MaxValue);

        public int Page => (int)(Bits >> PageShift);

        public int Offset => (int)(Bits >> OffsetShift) & (LargestPage - 1);

        public int Length => (int)(Bits >> 1) & Longest;

        public bool HasCommas => (Bits & 1) != 0;

        public static Place Of(int page, int offset, int length, bool hasCommas) =>
            new(((ulong)page << PageShift) | ((ulong)offset << OffsetShift) | ((ulong)length << 1) | (hasCommas ? 1UL : 0));
    }
}
