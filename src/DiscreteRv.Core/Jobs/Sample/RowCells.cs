using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Writes whole rows of the input as rows of the output. Threads may share it.</summary>
/// <param name="columns">The columns of the input.</param>
/// <param name="copiesLines">Whether the output is CSV for a program, where most rows are written just as they came.</param>
internal sealed class RowCells(Columns columns, bool copiesLines)
{
    private readonly int _width = (columns.Names?.Count ?? columns.Width) - columns.Unwritten;

    /// <summary>The header, or the positions if there is none.</summary>
    public IEnumerable<string> Names =>
        columns.Names?.Take(_width) ?? Enumerable.Range(1, _width).Select(column => Show.Number(column));

    public ThousandsPoints? Points { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Write(TableWriter table, Row row, object? extra = null)
    {
        Points?.Observe(row);
        ReadOnlySpan<byte> line = row.JoinedFields;
        if (copiesLines && extra is null && table is RowEncoder encoder && CsvLine.IsFinished(line, _width))
        {
            encoder.Buffer.Add(line);
        }
        else
        {
            WriteFields(table, row);
        }

        if (extra is not null)
        {
            table.Cell(extra);
        }

        table.EndRow();
    }

    /// <summary>Writes some rows of a list.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Write(TableWriter table, RowList rows, ReadOnlySpan<int> indexes)
    {
        const int RowsAtOnce = 64;
        var view = new PackedRow();
        Span<int> room = stackalloc int[RowsAtOnce];
        for (int start = 0; start < indexes.Length; start += RowsAtOnce)
        {
            Span<int> numbers = room[..Math.Min(RowsAtOnce, indexes.Length - start)];
            for (int i = 0; i < numbers.Length; i++)
            {
                numbers[i] = rows.NumberAt(indexes[start + i]);
            }

            rows.Store.Prefetch(numbers);
            foreach (int number in numbers)
            {
                Write(table, rows.Store.Get(number, view));
            }
        }
    }

    private void WriteFields(TableWriter table, Row row)
    {
        if (_width == 0)
        {
            throw Refusal.OfInput("the records have no fields, so there is nothing to write; give at least one");
        }

        for (int column = 0; column < _width; column++)
        {
            if (row.IsLiteral(column) || column >= row.FieldCount)
            {
                table.Literal(row[column]);
            }
            else
            {
                table.Text(columns.Field(row, column));
            }
        }
    }
}
