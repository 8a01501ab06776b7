namespace DiscreteRv;

/// <summary>Some of the rows of a store, by index from 0.</summary>
/// <param name="store">The store.</param>
/// <param name="numbers">The number of each row there, or null for all of its rows.</param>
internal sealed class RowList(RowStore store, PagedList<int>? numbers)
{
    public RowStore Store => store;

    public int Count => numbers?.Count ?? store.Count;

    public Row this[int index] => store[NumberAt(index)];

    public int NumberAt(int index) => numbers is null ? index : numbers[index];
}
