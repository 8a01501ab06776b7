using System.Text;

namespace DiscreteRv.Cmdlets;

/// <summary>Turns the cells of a generated table into PowerShell's values, and back.</summary>
internal static class CellObjects
{
    public static CellValue ValueOf(object? item, NestedText nested)
    {
        if (NestedText.IsNested(item))
        {
            return new CellValue(Encoding.UTF8.GetBytes(nested.Of(item)), ValueKind.Nested, item);
        }

        byte[] text = Encoding.UTF8.GetBytes(Values.Text(item));
        return Values.Bare(item) switch
        {
            null or DBNull => new CellValue([], ValueKind.Number),
            bool isTrue => CellValue.Of(isTrue),
            DateOnly day => new CellValue(Encoding.UTF8.GetBytes(CellText.Of(day)), ValueKind.Date, item),
            DateTimeOffset time => CellValue.OfText(time.ToString("O", null)) with { Original = item },
            _ when Values.IsNumber(item) && NumberText.TryPlain(text, out _) => new CellValue(text, ValueKind.Number, item),
            _ => new CellValue(text, ValueKind.Text, item),
        };
    }

    /// <summary>A blank is null, a whole number an Int64, another number a Double, and a day a DateTime.</summary>
    public static object? ObjectOf(DrawnColumn column, Cell cell) =>
        cell.Kind == CellKind.Value ? ObjectOf(column.AsValue(cell)) : ObjectOf(cell);

    /// <summary>A cell of a file, which is text as in Import-Csv unless the file's format has types.</summary>
    public static object? ObjectOf(InputColumn column, int row) =>
        column.IsLiteral(row) ? LiteralOf(column.Text(row)) : Encoding.UTF8.GetString(column.Text(row));

    private static object? LiteralOf(ReadOnlySpan<byte> text) =>
        NumberText.TryPlain(text, out Amount number) ? ObjectOf(Cell.Of(number)) : ObjectOf(CellValue.Typed(text));

    private static object? ObjectOf(Cell cell) => cell.Kind switch
    {
        CellKind.Whole => cell.Bits,
        CellKind.Real => cell.Real,
        CellKind.Date => cell.Date.ToDateTime(TimeOnly.MinValue),
        _ => null,
    };

    private static object? ObjectOf(CellValue value) => value switch
    {
        { Original: object original } => original,
        { Text: [] } => null,
        { Kind: ValueKind.Boolean } => value.Text.AsSpan().SequenceEqual("true"u8),
        { Kind: ValueKind.Number or ValueKind.Date, Operand: Cell cell } => ObjectOf(cell),
        _ => Encoding.UTF8.GetString(value.Text),
    };
}
