namespace DiscreteRv;

/// <summary>
/// A block of rows on its way to the output, with the rows of the input that it extends. It is used again and
/// again.
/// </summary>
internal sealed class GeneratedBlock
{
    public GeneratedBlock(TablePlan plan, ulong? seed, int capacity)
    {
        InputRows = new Row[plan.Input is null ? 0 : capacity];
        Inputs = [.. plan.Names.All.Take(plan.Names.InputCount).Select((name, field) => new InputColumn(name, field, this))];
        Rows = new RowBlock(Inputs, plan.Input is null ? null : Place, plan.Drawn, new Seeding(seed, plan.KeyColumn), capacity)
        {
            OriginalOf = row => InputRows.ElementAtOrDefault(row)?.Original,
            Context = new RunContext { Cancellation = plan.Context.Cancellation },
        };
    }

    public RowBlock Rows { get; }

    public InputColumn[] Inputs { get; }

    public Row[] InputRows { get; }

    /// <summary>The layout of the input rows, which all come from one file.</summary>
    public InputTable? Table { get; set; }

    private string Place(int row) => Table?.Origin.Place(InputRows[row].Line) ?? "";
}
