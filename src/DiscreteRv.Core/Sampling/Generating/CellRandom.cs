namespace DiscreteRv;

/// <summary>
/// The random words of one column in one block. Those of a cell depend only on the seed and its row or key.
/// </summary>
/// <remarks>Row n has position n - 1 of the column's stream. A key has the position that its hash gives.</remarks>
/// <param name="seed">The column's seed, or null for the secure generator.</param>
/// <param name="keyColumn">The index of the column of keys, or null.</param>
/// <param name="block">The rows.</param>
internal sealed class CellRandom(ulong? seed, int? keyColumn, RowBlock block)
{
    private readonly RandomStream _stream = seed is ulong own ? new RandomStream(own) : RandomStream.Secure();

    public bool IsKeyed => keyColumn is not null;

    /// <summary>The stream at the block's first row, for drawing all of its rows at once. Not for keys.</summary>
    public RandomStream AtStart()
    {
        if (_stream.Position != (ulong)block.Start)
        {
            _stream.Follow((ulong)block.Start);
        }

        return _stream;
    }

    /// <summary>As many words as one cell needs. Valid until the next call.</summary>
    public RandomStream Side(int row) => _stream.SideAt(IsKeyed ? HashOfKey(row) : (ulong)(block.Start + row));

    /// <summary>One word for a cell. For a key it is the published hash, so that other programs can repeat it.</summary>
    public ulong Word(int row) => IsKeyed ? HashOfKey(row) : Side(row).NextUInt64();

    private ulong HashOfKey(int row)
    {
        ReadOnlySpan<byte> key = block.Columns[keyColumn.GetValueOrDefault()].Text(row);
        return KeyHash.Of(seed.GetValueOrDefault(), key.Trim((byte)' '));
    }
}
