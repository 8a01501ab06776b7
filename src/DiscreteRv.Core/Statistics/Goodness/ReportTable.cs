namespace DiscreteRv;

/// <summary>Lays out the small tables of a readable report.</summary>
internal static class ReportTable
{
    /// <summary>A parameter to six digits, or to as many more as show its standard error or tell it from 1.</summary>
    public static string Parameter(double value, double? standardError = null)
    {
        const int UsualDigits = 6;
        const int MostDigits = 15;
        const int DigitsOfError = 2;
        const int DigitsOfComplement = 5;
        double forError = standardError is double error ? DigitsDownTo(error) + DigitsOfError : 0;
        double forComplement = value is > 0.99 and < 1 ? DigitsDownTo(1 - value) + DigitsOfComplement : 0;
        double digits = Math.Max(forError, forComplement);
        return Show.Rounded(value, (int)Math.Clamp(digits, UsualDigits, MostDigits));

        double DigitsDownTo(double scale) => Math.Ceiling(Math.Log10(Math.Abs(value) / scale));
    }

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
