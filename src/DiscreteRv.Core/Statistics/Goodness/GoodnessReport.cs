namespace DiscreteRv;

/// <summary>Writes the result of a test for people to read.</summary>
internal static class GoodnessReport
{
    private const int MostListed = 12;
    private const int WorstListed = 8;
    private const int LabelWidth = 40;

    // In the order of GoodnessMethod.
    private static readonly string[] TestNames = ["Chi-square", "G", "Kolmogorov-Smirnov", "Exact", "Serial"];

    public static string Title(GoodnessResult result) => $"{TestNames[(int)result.Method]} test {result.Wording.Subject}";

    /// <summary>The report, with a line feed after every line.</summary>
    public static string Text(GoodnessResult result)
    {
        string verdict = result.Passed ? $"Passed: {result.Wording.Holds}" : $"Rejected: {result.Wording.Fails}";
        List<string> lines =
        [
            Title(result),
            $"{verdict} (p = {Show.Rounded(result.PValue, 4)}, alpha = {Show.Number(result.Alpha)}).",
            .. result.Warnings.Select(warning => $"Warning: {warning}."),
            "",
            .. Figures(result).Select(figure => $"  {figure.Name,-18}  {figure.Value}"),
            "",
            .. result.Notes,
            result.Cells.Count <= MostListed ? "Cells:" : $"The {WorstListed} of {Show.Grouped(result.Cells.Count)} cells that contribute most:",
            .. CellRows(result.Cells),
        ];
        return string.Join('\n', lines) + "\n";
    }

    private static IEnumerable<(string Name, string Value)> Figures(GoodnessResult result)
    {
        yield return ("observations", Show.Grouped(result.N));
        foreach ((string name, double value) in result.Parameters)
        {
            yield return (name, Show.Rounded(value, 10));
        }

        yield return (result.Method == GoodnessMethod.Exact ? "chance of the data" : "statistic", Show.Rounded(result.Statistic));
        if (result.Df is int df)
        {
            yield return ("degrees of freedom", Show.Grouped(df));
        }

        yield return ("p-value", Show.Rounded(result.PValue));
        if (double.IsFinite(result.EffectSize))
        {
            // Cohen's (1988) conventional sizes.
            string size = result.EffectSize switch { < 0.1 => "negligible", < 0.3 => "small", < 0.5 => "medium", _ => "large" };
            string name = result.Method == GoodnessMethod.KS ? "the largest gap between cumulative shares" : $"{result.Wording.Effect}: {size}";
            yield return ("effect size", $"{Show.Rounded(result.EffectSize, 3)} ({name})");
        }
    }

    private static IEnumerable<string> CellRows(IReadOnlyList<GoodnessCell> cells)
    {
        double pearson = cells.Sum(cell => cell.Residual * cell.Residual);
        IEnumerable<GoodnessCell> listed = cells.Count <= MostListed ? cells : cells.OrderByDescending(cell => Math.Abs(cell.Residual)).Take(WorstListed);
        string[][] rows = [["value", "observed", "expected", "residual", "of misfit"], .. listed.Select(Row)];
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => TextWidth.Of(row[column])))];
        return rows.Select(
            row => string.Concat(row.Select((text, column) => "  " + (column == 0 ? TextWidth.PadRight(text, widths[0]) : text.PadLeft(widths[column])))).TrimEnd());

        string[] Row(GoodnessCell cell) =>
        [
            TextWidth.Cut(Show.Printable(cell.Label), LabelWidth),
            Show.Grouped(cell.Observed),
            cell.Expected is > 0 and < 0.1 ? Show.Rounded(cell.Expected, 2) : FormattableString.Invariant($"{cell.Expected:N2}"),
            Math.Abs(cell.Residual) < 1e9 ? FormattableString.Invariant($"{cell.Residual:+0.00;-0.00;0.00}") : Show.Rounded(cell.Residual, 3),
            pearson > 1e-12 && double.IsFinite(pearson) ? $"{Show.Number(Math.Round(100 * cell.Residual * cell.Residual / pearson))}%" : "",
        ];
    }
}
