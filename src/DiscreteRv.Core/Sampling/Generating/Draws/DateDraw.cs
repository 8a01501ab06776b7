namespace DiscreteRv;

/// <summary>A day between two dates that change from row to row. Both ends are included.</summary>
internal sealed class DateDraw(RowFormula min, RowFormula max) : ColumnDraw
{
    public override ValueKind? Kind => ValueKind.Date;

    /// <summary>The draw for two ends, which is a uniform law if neither changes.</summary>
    public static ColumnDraw Between(RowFormula min, RowFormula max)
    {
        if (min.Constant is not Cell first || max.Constant is not Cell last)
        {
            return new DateDraw(min, max);
        }

        Check(first, last);
        return new LawDraw(new DiscreteUniform(first.Bits, last.Bits), CellKind.Date);
    }

    public override Cell Draw(DrawnColumn column, int row)
    {
        Cell first = min.Evaluate(column.Block, row);
        Cell last = max.Evaluate(column.Block, row);
        if (first.IsBlank || last.IsBlank)
        {
            return Cell.Blank;
        }

        Check(first, last);
        ulong days = (ulong)(last.Bits - first.Bits + 1);
        return first with { Bits = first.Bits + (long)column.Random.Side(row).NextUInt64(days) };
    }

    private static void Check(Cell first, Cell last)
    {
        RequireDate(Setting.Min, first);
        RequireDate(Setting.Max, last);
        if (first.Bits > last.Bits)
        {
            throw Refusal.OfOption($"{Setting.Min} {first} is after {Setting.Max} {last}");
        }
    }

    private static void RequireDate(Setting end, Cell cell)
    {
        if (cell.Kind != CellKind.Date)
        {
            throw Refusal.OfOption($"{end} must be a date such as 2026-01-31, not {cell}");
        }
    }
}
