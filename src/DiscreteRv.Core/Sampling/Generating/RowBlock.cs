namespace DiscreteRv;

/// <summary>Some consecutive rows of a generated table, held by column. One thread at a time fills or reads it.</summary>
internal sealed class RowBlock
{
    private readonly Func<int, string>? _placeOf;

    /// <summary>Makes room for some rows.</summary>
    /// <param name="inputs">The columns of the input, if there is one.</param>
    /// <param name="placeOf">Tells where a row is in the input.</param>
    /// <param name="columns">The columns to draw.</param>
    /// <param name="seeding">Where their randomness comes from.</param>
    /// <param name="capacity">The most rows.</param>
    public RowBlock(
        BlockColumn[] inputs, Func<int, string>? placeOf, IEnumerable<TableColumn> columns, Seeding seeding, int capacity)
    {
        _placeOf = placeOf;
        Drawn = [.. columns.Select(Open)];
        Columns = [.. inputs, .. Drawn];

        DrawnColumn Open(TableColumn column, int index) => new(column, this, seeding.For(inputs.Length + index), capacity);
    }

    /// <summary>Those of the input, and then those that are drawn.</summary>
    public BlockColumn[] Columns { get; }

    public DrawnColumn[] Drawn { get; }

    /// <summary>How many rows of the table come before these.</summary>
    public long Start { get; set; }

    public int Count { get; set; }

    /// <summary>The caller's object for each row of the input, or null.</summary>
    public Func<int, object?> OriginalOf { get; init; } = _ => null;

    /// <summary>For stopping a slow draw. It reports nothing, since it may be used on any thread.</summary>
    public RunContext Context { get; init; } = RunContext.Silent;

    /// <summary>Draws every cell.</summary>
    /// <exception cref="DiscreteRvException">A cell cannot be drawn. The message has its row and its column.</exception>
    public void Fill()
    {
        foreach (DrawnColumn column in Drawn)
        {
            column.Fill();
        }
    }

    /// <summary>A row in a message.</summary>
    public string Place(int row)
    {
        string number = $"row {Show.Number(Start + row + 1)}";
        return _placeOf is null ? number : $"{number} ({_placeOf(row)})";
    }
}
