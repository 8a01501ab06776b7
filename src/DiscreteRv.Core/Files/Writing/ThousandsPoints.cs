using System.Text;

namespace DiscreteRv;

/// <summary>
/// Watches the cells that are copied to CSV for numbers such as 1.200, which between commas are taken for decimals.
/// </summary>
/// <remarks>Threads may share it, since each column's state only ever moves one way.</remarks>
internal sealed class ThousandsPoints
{
    private readonly Origin _origin;
    private readonly IReadOnlyList<string> _names;

    // For each column, a number that may have a point between its thousands.
    private readonly string?[] _doubtful;

    // Whether a column has text, or a number that shows which mark is the decimal one.
    private readonly bool[] _isSettled;

    private ThousandsPoints(Origin origin, IReadOnlyList<string> names)
    {
        (_origin, _names) = (origin, names);
        _doubtful = new string?[names.Count];
        _isSettled = new bool[names.Count];
    }

    /// <summary>The watch over an input whose points may part thousands and whose output is CSV, or null.</summary>
    public static ThousandsPoints? For(Origin origin, IReadOnlyList<string> names, DecimalMark? named, Output output)
    {
        bool mayPartThousands = named is null ? origin.Separator == ';' : named == DecimalMark.Comma;
        return mayPartThousands && origin.Separator != ',' && output.WritesCsv
            ? new ThousandsPoints(origin, names)
            : null;
    }

    public void Observe(Row row)
    {
        for (int column = 0; column < _isSettled.Length; column++)
        {
            if (!_isSettled[column] && row[column].ContainsAny((byte)'.', (byte)',') && !row.IsLiteral(column))
            {
                Observe(row[column], column);
            }
        }
    }

    public void Report(RunContext context)
    {
        for (int column = 0; column < _doubtful.Length; column++)
        {
            if (!_isSettled[column] && _doubtful[column] is string number)
            {
                context.Note(
                    $"{_origin.Name}: {Show.Quoted(number)} in column {Show.Quoted(_names[column])} "
                    + $"is written as it is, but between commas, where it reads as {NumberText.Read(number).Point}; "
                    + $"if its point parts thousands, read the result with {Setting.Decimal} comma");
                return;
            }
        }
    }

    private void Observe(ReadOnlySpan<byte> cell, int column)
    {
        NumberReadings readings = NumberText.Read(cell);
        if (readings.IsAmbiguous)
        {
            if (_doubtful[column] is null && cell.Contains((byte)'.'))
            {
                _doubtful[column] = Encoding.UTF8.GetString(cell);
            }
        }
        else if (readings.IsNumber || !Vocabulary.IsMissing(Encoding.UTF8.GetString(cell)))
        {
            _isSettled[column] = true;
        }
    }
}
