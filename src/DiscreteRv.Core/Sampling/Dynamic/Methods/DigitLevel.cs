namespace DiscreteRv;

/// <summary>
/// One level of a <see cref="DigitTable"/>: cells of equal worth with no gaps, of which each index has a linked list.
/// </summary>
internal sealed class DigitLevel(long unit, int capacity, int room)
{
    private const int None = -1;

    private readonly (int Count, int Newest)[] _lists = new (int, int)[capacity];
    private Cell[] _cells = new Cell[room];

    /// <summary>The rate that one cell stands for.</summary>
    public long Unit => unit;

    public int CellCount { get; private set; }

    public long Bytes => Footprint.Of(_lists) + Footprint.Of(_cells);

    public int IndexAt(long cell) => _cells[cell].Index;

    public int Held(int index) => _lists[index].Count;

    /// <summary>Adds or removes cells until an index has so many.</summary>
    public void Hold(int index, int count)
    {
        while (Held(index) < count)
        {
            Push(index);
        }

        while (Held(index) > count)
        {
            Pop(index);
        }
    }

    /// <summary>Whether the list of an index leads through as many of its cells as it should, linked both ways.</summary>
    public bool IsLinked(int index)
    {
        int at = Held(index) > 0 ? _lists[index].Newest : None, seen = 0;
        for (int newer = None; at != None && at < CellCount && _cells[at].Index == index && _cells[at].Newer == newer; seen++)
        {
            (newer, at) = (at, _cells[at].Older);
        }

        return at == None && seen == Held(index);
    }

    private void Push(int index)
    {
        if (CellCount == _cells.Length)
        {
            Array.Resize(ref _cells, CellCount + (CellCount / 2) + 16);
        }

        int older = _lists[index].Count++ > 0 ? _lists[index].Newest : None;
        Link(CellCount++, new Cell(index, None, older));
    }

    // The last cell moves into the gap.
    private void Pop(int index)
    {
        int gap = _lists[index].Newest;
        if (--_lists[index].Count > 0)
        {
            _cells[_lists[index].Newest = _cells[gap].Older].Newer = None;
        }

        if (gap != --CellCount)
        {
            Link(gap, _cells[CellCount]);
        }
    }

    private void Link(int at, Cell cell)
    {
        _cells[at] = cell;
        if (cell.Newer == None)
        {
            _lists[cell.Index].Newest = at;
        }
        else
        {
            _cells[cell.Newer].Older = at;
        }

        if (cell.Older != None)
        {
            _cells[cell.Older].Newer = at;
        }
    }

    private record struct Cell(int Index, int Newer, int Older);
}
