namespace DiscreteRv;

/// <summary>1, 2, 3 and so on.</summary>
internal sealed class RowNumberDraw : ColumnDraw
{
    public override bool TryFill(DrawnColumn column, Span<Cell> cells)
    {
        long first = column.Block.Start + 1;
        for (int row = 0; row < cells.Length; row++)
        {
            cells[row] = Cell.Of(first + row);
        }

        return true;
    }

    public override Cell Draw(DrawnColumn column, int row) => Cell.Of(column.Block.Start + row + 1);
}
