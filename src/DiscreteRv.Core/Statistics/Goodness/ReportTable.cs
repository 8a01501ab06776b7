namespace DiscreteRv;

/// <summary>Lays out a small table inside a readable report.</summary>
internal static class ReportTable
{
    /// <summary>The rows, indented and aligned: text on the left of its column, and numbers on the right.</summary>
    /// <param name="rows">The header, and then the rows.</param>
    /// <param name="textColumns">The indexes of the columns of text after the first.</param>
    public static IEnumerable<string> Lines(IReadOnlyList<string[]> rows, params int[] textColumns)
    {
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => TextWidth.Of(row[column])))];
        return rows.Select(row => string.Concat(row.Select(Cell)).TrimEnd());

        string Cell(string text, int column)
        {
            bool isText = column == 0 || textColumns.Contains(column);
            return "  " + (isText ? TextWidth.PadRight(text, widths[column]) : text.PadLeft(widths[column]));
        }
    }
}
