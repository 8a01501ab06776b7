using System.Text;

namespace DiscreteRv;

/// <summary>
/// Reads one column of an input as numbers and dates, for formulas, with one decimal mark for all of its rows.
/// </summary>
/// <remarks>
/// It sees the blocks in order on the job's own thread, so what it decides and reports does not depend on threads.
/// </remarks>
internal sealed class OperandReader(InputTable table, int field, RunContext context)
{
    private readonly DecimalConvention _convention = new(table.Origin, table.Decimal, context);
    private readonly List<(int Row, NumberReadings Readings)> _decorated = [];
    private bool _hasReportedBlank;

    public void Read(GeneratedBlock block)
    {
        InputColumn column = block.Inputs[field];
        if (column.Operands.Length == 0)
        {
            column.Operands = new Cell?[block.InputRows.Length];
        }

        // A later cell may show which mark an earlier one has, so the block is looked through first.
        _decorated.Clear();
        for (int row = 0; row < block.Rows.Count; row++)
        {
            column.Operands[row] = ReadPlain(block, row);
        }

        foreach ((int row, NumberReadings readings) in _decorated)
        {
            column.Operands[row] = Choose(block, row, readings);
        }
    }

    private Cell? ReadPlain(GeneratedBlock block, int row)
    {
        InputColumn column = block.Inputs[field];
        ReadOnlySpan<byte> text = column.Text(row).Trim((byte)' ');
        if (NumberText.TryDigits(text, out long whole))
        {
            return Cell.Of(whole);
        }

        if (column.IsLiteral(row) && NumberText.TryPlain(text, out Amount literal))
        {
            return Cell.Of(literal);
        }

        if (CellText.DayOf(text) is DateOnly day)
        {
            return Cell.Of(day);
        }

        NumberReadings readings = NumberText.Read(text);
        if (readings.IsNumber)
        {
            _convention.Observe(readings, block.InputRows[row].Line);
            _decorated.Add((row, readings));
            return null;
        }

        return Vocabulary.IsMissing(Encoding.UTF8.GetString(text)) ? Blank(block, row) : null;
    }

    private Cell Blank(GeneratedBlock block, int row)
    {
        if (!_hasReportedBlank)
        {
            _hasReportedBlank = true;
            string taken = "the value is missing, so what is worked out from it is blank, here and on later such rows";
            context.Report(new Guess(Place(block, row), taken, "fill it in to have them drawn"));
        }

        return Cell.Blank;
    }

    private Cell? Choose(GeneratedBlock block, int row, NumberReadings readings)
    {
        if (_convention.Mark is null && readings.IsAmbiguous)
        {
            _convention.Settle(readings, Place(block, row), TextOf(block, row));
        }

        Amount number = _convention.Choose(readings) ?? throw _convention.Misfit(Place(block, row), TextOf(block, row));
        return double.IsFinite(number.Value) ? Cell.Of(number) : null;
    }

    private string TextOf(GeneratedBlock block, int row) => Encoding.UTF8.GetString(block.Inputs[field].Text(row));

    private string Place(GeneratedBlock block, int row) =>
        $"{table.Origin.Place(block.InputRows[row].Line)}, column {Show.Quoted(table.Names[field])}";
}
