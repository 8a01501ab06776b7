using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>A growing list of byte strings, packed into pages so that it can pass 2 GiB and never copies its text.</summary>
internal sealed class TextList
{
    private const int LargestPage = 1 << 22;

    private byte[][] _pages = [new byte[32]];
    private int _pageCount = 1;
    private int _used;

    // For each text, the page in the high half and the offset of its end in the low half. Entry 0 is the start.
    private long[] _ends = new long[4];

    public int Count { get; private set; }

    public ReadOnlySpan<byte> this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            long before = _ends[index], end = _ends[index + 1];
            int start = before >> 32 == end >> 32 ? (int)before : 0;
            return _pages[end >> 32].AsSpan(start, (int)end - start);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ReadOnlySpan<byte> text)
    {
        if (text.Length > _pages[_pageCount - 1].Length - _used || Count + 2 > _ends.Length)
        {
            MakeRoom(text.Length);
        }

        text.CopyTo(_pages[_pageCount - 1].AsSpan(_used));
        _used += text.Length;
        _ends[++Count] = ((long)(_pageCount - 1) << 32) | (uint)_used;
    }

    /// <summary>Starts to bring both ends of some texts into the cache. A negative index stands for none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Prefetch(ReadOnlySpan<int> indexes)
    {
        long[] ends = _ends;
        foreach (int index in indexes)
        {
            LargeArray.Prefetch(in ends[Math.Max(index, 0)]);
        }

        foreach (int index in indexes)
        {
            ReadOnlySpan<byte> text = index < 0 ? [] : this[index];
            if (!text.IsEmpty)
            {
                LargeArray.Prefetch(in text[0]);
                LargeArray.Prefetch(in text[^1]);
            }
        }
    }

    private void MakeRoom(int length)
    {
        if (Count + 2 > _ends.Length)
        {
            _ends = LargeArray.Extended<long>(_ends, _ends.Length * 2);
        }

        int current = _pages[_pageCount - 1].Length;
        if (length > current - _used)
        {
            if (_pageCount == _pages.Length)
            {
                Array.Resize(ref _pages, _pageCount * 2);
            }

            _pages[_pageCount++] = LargeArray.Uninitialized<byte>(Math.Max(length, Math.Min(2 * current, LargestPage)));
            _used = 0;
        }
    }
}
