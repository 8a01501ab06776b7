using System.Text;

namespace DiscreteRv;

/// <summary>Reads a column of upper edges as numbers, with one decimal mark and one unit for all.</summary>
internal static class UpperEdges
{
    public static Amount[] Read(IReadOnlyList<Row> rows, Columns columns, ValueOptions options, RunContext context)
    {
        string[] cells = [.. rows.Select(row => Encoding.UTF8.GetString(columns.Field(row, columns.Value)).Trim())];
        string unit = UnitOf(Array.FindAll(cells, cell => !IsOpen(cell)));
        string[] numbers = Array.ConvertAll(cells, cell => IsOpen(cell) ? "" : WithoutSign(cell[..^unit.Length]));

        var distinct = Histogram.FromObservations(numbers.Distinct());
        bool areLiterals = Enumerable.Range(0, rows.Count).All(index => IsOpen(cells[index]) || rows[index].IsLiteral(columns.Value));
        var values = DataGroup.Of(distinct, areLiterals ? options with { Decimal = DecimalMark.Point } : options, context);
        Dictionary<string, Amount?> byText = Enumerable.Range(0, distinct.Count).ToDictionary(distinct.Value, values.Number);

        var edges = new Amount[rows.Count];
        for (int i = 0; i < edges.Length; i++)
        {
            edges[i] = IsOpen(cells[i]) ? Bucket.Top : byText[numbers[i]] ?? throw Refusal.OfInput(
                $"{columns.Origin.Place(rows[i].Line)}, {columns.Describe(columns.Value)}: "
                + $"the edge {Show.Quoted(cells[i])} is not a number; "
                + "write every edge in one unit, and an open last one as inf");
        }

        return edges;
    }

    // Excel's histogram tool calls the open bin More.
    private static bool IsOpen(string cell) =>
        Vocabulary.IsMissing(cell)
        || Columns.Matches(cell, "more")
        || cell is ['>', ..] or [.., '+']
        || NumberText.Read(cell).Point == Bucket.Top;

    private static string WithoutSign(string cell) =>
        (cell.StartsWith("<=", StringComparison.Ordinal) ? cell[2..] : cell.TrimStart('≤')).Trim();

    // What follows the last digit, if that is the same in every cell. A percent sign is a unit too, as it is in a range.
    private static string UnitOf(string[] cells)
    {
        string[] units = [.. cells.Select(cell => cell[(cell.AsSpan().LastIndexOfAnyInRange('0', '9') + 1)..]).Distinct()];
        return units.Length == 1 ? units[0] : "";
    }
}
