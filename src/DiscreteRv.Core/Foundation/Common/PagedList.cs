using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>A list of numbers that starts small and, once it is long, grows without copying or leaving garbage.</summary>
internal sealed class PagedList<T>
    where T : unmanaged
{
    private const int PageBits = 19;
    private const int PageLength = 1 << PageBits;

    private T[][] _pages = [new T[4]];
    private long _capacity = 4;

    public int Count { get; private set; }

    public ref T this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref _pages[index >> PageBits][index & (PageLength - 1)];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T item)
    {
        if (Count == _capacity)
        {
            Grow();
        }

        this[Count++] = item;
    }

    public T[] ToArray()
    {
        T[] all = LargeArray.Uninitialized<T>(Count);
        for (int start = 0; start < Count; start += PageLength)
        {
            _pages[start >> PageBits].AsSpan(0, Math.Min(PageLength, Count - start)).CopyTo(all.AsSpan(start));
        }

        return all;
    }

    private void Grow()
    {
        if (Count < PageLength)
        {
            Array.Resize(ref _pages[0], 2 * Count);
        }
        else
        {
            _pages = [.. _pages, LargeArray.Uninitialized<T>(PageLength)];
        }

        _capacity += Math.Min(Count, PageLength);
    }
}
