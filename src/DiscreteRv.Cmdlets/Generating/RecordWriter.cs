using System.Runtime.CompilerServices;

namespace DiscreteRv.Cmdlets;

/// <summary>
/// Writes a generated table to the pipeline as custom objects. A piped object is copied, and never changed.
/// </summary>
internal sealed class RecordWriter(ICommandRuntime pipeline, bool isPrompt) : IBlockWriter
{
    // Records outlive many collections, so they share one object for each value of a list.
    private object?[][] _listed = [];

    public bool IsPrompt => isPrompt;

    /// <summary>A row as far as the column before one, for that column's script block.</summary>
    public static PSObject RecordBefore(DrawnColumn column, int row)
    {
        PSObject record = InputRecord(column.Block, row);
        foreach (DrawnColumn earlier in column.Block.Drawn.TakeWhile(other => other != column))
        {
            record.Properties.Add(new PSNoteProperty(earlier.Name, CellObjects.ObjectOf(earlier, earlier.Cells[row])));
        }

        return record;
    }

    public void Begin(TablePlan plan)
    {
        if (plan.Drawn.FirstOrDefault(column => Records.IsReserved(column.Name)) is TableColumn reserved)
        {
            throw Refusal.OfOption($"PowerShell keeps the name {Show.Quoted(reserved.Name)} for itself; choose another");
        }

        _listed = [.. plan.Drawn.Select(column => new object?[column.Draw.List?.Values.Count ?? 0])];
    }

    public BlockOutput For(GeneratedBlock block) => new(Prepare: () => { }, Deliver: () => Write(block.Rows));

    // PowerShell's public constructor with room for members, which its reference assembly leaves out. Without it each
    // record's members go into a table of weak references.
    [UnsafeAccessor(UnsafeAccessorKind.Constructor)]
    private static extern PSObject NewRecord(int instanceMemberCapacity);

    private static PSObject InputRecord(RowBlock block, int row)
    {
        if (block.OriginalOf(row) is object original)
        {
            return CopyOf(original, block.Drawn);
        }

        return block.Columns.Length == block.Drawn.Length ? NewRecord(block.Drawn.Length) : RecordOfCells(block, row);
    }

    private static PSObject RecordOfCells(RowBlock block, int row) =>
        Records.Of(block.Columns.OfType<InputColumn>().Select(cell => (cell.Name.Trim(), CellObjects.ObjectOf(cell, row))));

    // Only the first object's names were checked with the columns.
    private static PSObject CopyOf(object original, DrawnColumn[] drawn)
    {
        PSObject copy = Records.Of(RecordFields.Names(original).Select(name => (name, RecordFields.Get(original, name))));
        return Array.Find(drawn, column => copy.Properties[column.Name] is not null) is DrawnColumn taken
            ? throw ColumnNames.TakenByInput(taken.Name)
            : copy;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Write(RowBlock block)
    {
        for (int row = 0; row < block.Count; row++)
        {
            PSObject record = InputRecord(block, row);
            PSMemberInfoCollection<PSPropertyInfo> properties = record.Properties;
            for (int index = 0; index < block.Drawn.Length; index++)
            {
                DrawnColumn column = block.Drawn[index];
                Cell cell = column.Cells[row];
                object? value = column.List is null || cell.IsBlank
                    ? CellObjects.ObjectOf(column, cell)
                    : _listed[index][cell.Bits] ??= CellObjects.ObjectOf(column, cell);
                properties.Add(new PSNoteProperty(column.Name, value), preValidated: true);
            }

            pipeline.WriteObject(record);
        }
    }
}
