namespace DiscreteRv;

/// <summary>
/// Draws from a table of weights: its values, or numbers inside its bins, perhaps from the group that each row
/// names.
/// </summary>
internal sealed class TableDraw : SummableDraw
{
    private readonly WeightedGroup?[] _groups;
    private readonly GroupLookup? _lookup;
    private WideNumber[]? _numbers;

    /// <summary>Takes a table.</summary>
    /// <param name="groups">Its groups.</param>
    /// <param name="lookup">Chooses among them, or null if there is just one.</param>
    /// <param name="areText">Whether its values are text whatever they look like.</param>
    public TableDraw(IReadOnlyList<DataGroup> groups, GroupLookup? lookup = null, bool areText = false)
    {
        if (lookup is null)
        {
            Weights.Check(groups[0].Histogram.Weights);
        }

        _lookup = lookup;
        _groups = new WeightedGroup?[groups.Count];
        List = groups[0].AreBins ? null : new ValueList(groups, areText);
        int firstValue = 0;
        for (int number = 0; number < groups.Count; number++)
        {
            _groups[number] = groups[number].Histogram.Total > 0 ? new WeightedGroup(groups[number], firstValue) : null;
            firstValue += groups[number].Histogram.Count;
        }
    }

    public override ValueKind? Kind => List is null ? ValueKind.Number : List.OperandKind;

    public override ValueList? List { get; }

    public override bool TryFill(DrawnColumn column, Span<Cell> cells)
    {
        if (_lookup is not null || List is null || _groups[0] is not WeightedGroup only)
        {
            return false;
        }

        RandomStream random = column.Random.AtStart();
        Span<int> indexes = stackalloc int[Math.Min(cells.Length, BulkLength)];
        for (int done = 0; done < cells.Length; done += BulkLength)
        {
            int count = Math.Min(cells.Length - done, BulkLength);
            only.Fill(random, cells.Slice(done, count), indexes[..count]);
        }

        return true;
    }

    public override Cell Draw(DrawnColumn column, int row) =>
        GroupOf(column.Block, row)?.Draw(column.Random, row) ?? Cell.Blank;

    public override WideNumber? Sum(DrawnColumn column, int row, long times)
    {
        _numbers ??= Array.ConvertAll(List?.Operands ?? [], operand => operand.GetValueOrDefault().Wide);
        return GroupOf(column.Block, row)?.Sum(column.Random.Side(row), times, _numbers);
    }

    private WeightedGroup? GroupOf(RowBlock block, int row)
    {
        if (_lookup is null)
        {
            return _groups[0];
        }

        return _lookup.Find(block, row) is int number ? _groups[number] ?? throw _lookup.NothingToDraw(number) : null;
    }
}
