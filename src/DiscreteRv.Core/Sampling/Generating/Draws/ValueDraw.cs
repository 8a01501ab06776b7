namespace DiscreteRv;

/// <summary>
/// A value that a function gives for each row: a constant, a copy of another cell, or what a script block returns.
/// </summary>
internal sealed class ValueDraw(Func<DrawnColumn, int, CellValue> valueOf) : ColumnDraw
{
    public override ValueKind? Kind => null;

    public static ValueDraw Constant(CellValue value) => new((_, _) => value);

    public static ValueDraw CopyOf(int source) => new((column, row) => column.Block.Columns[source].Copy(row));

    public override Cell Draw(DrawnColumn column, int row) => column.Keep(row, valueOf(column, row));
}
