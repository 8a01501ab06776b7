namespace DiscreteRv;

/// <summary>Writes a generated table in an output format.</summary>
internal sealed class TableBytes(Output output, bool hasHeader) : IBlockWriter
{
    private TableWriter? _table;
    private ThousandsPoints? _points;

    public bool IsPrompt => false;

    private TableWriter Table => _table ?? throw new InvalidOperationException("The table has not begun.");

    /// <summary>Writes one cell of a drawn column, by the general rules.</summary>
    public static void WriteCell(TableWriter table, DrawnColumn column, Cell cell)
    {
        CellValue value = column.AsValue(cell);
        if (value.Text.Length == 0 || value.Kind is ValueKind.Number or ValueKind.Boolean or ValueKind.Nested)
        {
            table.Literal(value.Text);
        }
        else
        {
            table.Text(value.Text);
        }
    }

    public void Begin(TablePlan plan)
    {
        _table = output.Table(plan.Names.All, hasHeader);
        _points = plan.Input is InputTable input
            ? ThousandsPoints.For(input.Origin, input.Names, input.Decimal, output)
            : null;
    }

    public BlockOutput For(GeneratedBlock block)
    {
        if (Table is not StreamedTable stream)
        {
            return new BlockOutput(Prepare: () => { }, Deliver: () => WriteRows(block));
        }

        var encoder = new BlockEncoder(block, stream);
        void Prepare()
        {
            encoder.Encode();
            for (int row = 0; _points is not null && row < block.Rows.Count; row++)
            {
                _points.Observe(block.InputRows[row]);
            }
        }

        return new BlockOutput(Prepare, Deliver: () => stream.Write(encoder.Bytes));
    }

    public void Finish(RunContext context)
    {
        _table?.Finish();
        _points?.Report(context);
    }

    private void WriteRows(GeneratedBlock block)
    {
        for (int row = 0; row < block.Rows.Count; row++)
        {
            foreach (InputColumn column in block.Inputs)
            {
                column.WriteTo(Table, row);
            }

            foreach (DrawnColumn column in block.Rows.Drawn)
            {
                WriteCell(Table, column, column.Cells[row]);
            }

            Table.EndRow();
        }
    }
}
