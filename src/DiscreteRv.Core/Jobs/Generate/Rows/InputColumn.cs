namespace DiscreteRv;

/// <summary>One column of the input rows that a block holds.</summary>
internal sealed class InputColumn(string name, int field, GeneratedBlock block) : BlockColumn(name)
{
    /// <summary>
    /// Each cell in a formula, or null for text. <see cref="OperandReader"/> fills them if a formula needs them.
    /// </summary>
    public Cell?[] Operands { get; set; } = [];

    public override Cell? Operand(int row) => Operands[row];

    public override ReadOnlySpan<byte> Text(int row)
    {
        ReadOnlySpan<byte> text = block.InputRows[row][field];
        return block.Table?.Unescapes == true ? FormulaEscape.Remove(text) : text;
    }

    public override CellValue Copy(int row) => CellValue.Typed(Text(row));

    /// <summary>Whether a cell is a JSON value and not text, as a cell that the row lacks is.</summary>
    public bool IsLiteral(int row) => field >= block.InputRows[row].FieldCount || block.InputRows[row].IsLiteral(field);

    public void WriteTo(TableWriter table, int row)
    {
        if (IsLiteral(row))
        {
            table.Literal(Text(row));
        }
        else
        {
            table.Text(Text(row));
        }
    }
}
