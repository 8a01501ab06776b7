namespace DiscreteRv.Cmdlets;

/// <summary>Writes a generated table to the pipeline as custom objects. A piped object is copied, and never changed.</summary>
internal sealed class RecordWriter(ICommandRuntime pipeline, bool isPrompt) : IBlockWriter
{
    private static readonly string[] ReservedNames = ["psobject", "psbase", "psadapted", "psextended", "pstypenames"];

    public bool IsPrompt => isPrompt;

    /// <summary>A row as far as the column before one, for that column's script block.</summary>
    public static PSObject RecordBefore(DrawnColumn column, int row) =>
        Record(column.Block, row, Array.IndexOf(column.Block.Drawn, column));

    public void Begin(TablePlan plan)
    {
        if (plan.Drawn.FirstOrDefault(column => IsReserved(column.Name)) is TableColumn reserved)
        {
            throw Refusal.OfOption($"PowerShell keeps the name {Show.Quoted(reserved.Name)} for itself; give the column another");
        }
    }

    public BlockOutput For(GeneratedBlock block) => new(Prepare: () => { }, Deliver: () => Write(block.Rows));

    private static bool IsReserved(string name) => ReservedNames.Contains(name, StringComparer.OrdinalIgnoreCase);

    private static PSObject Record(RowBlock block, int row, int drawnColumns)
    {
        var record = new PSObject();
        PSMemberInfoCollection<PSPropertyInfo> properties = record.Properties;
        object? original = block.OriginalOf(row);
        if (original is not null)
        {
            AddFields(properties, original, block.Drawn);
        }
        else
        {
            AddCells(properties, block, row);
        }

        foreach (DrawnColumn column in block.Drawn.AsSpan(0, drawnColumns))
        {
            properties.Add(new PSNoteProperty(column.Name, CellObjects.ObjectOf(column, column.Cells[row])), preValidated: true);
        }

        return record;
    }

    private static void AddFields(PSMemberInfoCollection<PSPropertyInfo> properties, object original, DrawnColumn[] drawn)
    {
        int position = 0;
        foreach (string name in RecordFields.Names(original))
        {
            if (Array.Exists(drawn, column => Columns.Matches(column.Name, name)))
            {
                throw ColumnNames.TakenByInput(name);
            }

            Add(properties, name, ++position, RecordFields.Get(original, name));
        }
    }

    private static void AddCells(PSMemberInfoCollection<PSPropertyInfo> properties, RowBlock block, int row)
    {
        for (int field = 0; block.Columns[field] is InputColumn column; field++)
        {
            Add(properties, column.Name.Trim(), field + 1, CellObjects.ObjectOf(column, row));
        }
    }

    // As in Import-Csv, a column with no usable name is called by its position.
    private static void Add(PSMemberInfoCollection<PSPropertyInfo> properties, string name, int position, object? value)
    {
        bool isUsable = name.Length > 0 && !IsReserved(name) && properties[name] is null;
        properties.Add(new PSNoteProperty(isUsable ? name : $"H{position}", value), preValidated: true);
    }

    private void Write(RowBlock block)
    {
        for (int row = 0; row < block.Count; row++)
        {
            pipeline.WriteObject(Record(block, row, block.Drawn.Length));
        }
    }
}
