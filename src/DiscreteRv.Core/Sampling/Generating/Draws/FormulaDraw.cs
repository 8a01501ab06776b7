namespace DiscreteRv;

/// <summary>The value of a formula in earlier columns.</summary>
internal sealed class FormulaDraw(RowFormula formula) : ColumnDraw
{
    public override ValueKind? Kind => formula.Kind;

    public override Cell Draw(DrawnColumn column, int row) => formula.Evaluate(column.Block, row);
}
