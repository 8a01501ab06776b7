namespace DiscreteRv;

/// <summary>Writes the result of a test for people to read.</summary>
internal static class GoodnessReport
{
    private const int MostListed = 12;
    private const int WorstListed = 8;
    private const int LabelWidth = 40;
    private const int SimulatedDigits = 3;

    // In the order of GoodnessMethod.
    private static readonly string[] TestNames = ["Chi-square", "G", "Kolmogorov-Smirnov", "Exact", "Serial"];

    public static string Title(GoodnessResult result) => $"{TestNames[(int)result.Method]} test {result.Wording.Subject}";

    /// <summary>The report, with a line feed after every line.</summary>
    public static string Text(GoodnessResult result)
    {
        string verdict = result.Passed ? $"Passed: {result.Wording.Holds}" : $"Rejected: {result.Wording.Fails}";
        string cellsHeading = result.Cells.Count <= MostListed
            ? "Cells:"
            : $"The {WorstListed} of {Show.Grouped(result.Cells.Count)} cells that contribute most:";
        List<string> lines =
        [
            Title(result),
            $"{verdict} (p = {PValueText(result, digits: 4)}, alpha = {Show.Number(result.Alpha)}).",
            .. result.Warnings.Select(warning => $"Warning: {warning}."),
            "",
            .. Figures(result).Select(figure => $"  {figure.Name,-18}  {figure.Value}"),
            "",
            .. result.Notes,
            cellsHeading,
            .. CellRows(result.Cells),
        ];
        return string.Join('\n', lines) + "\n";
    }

    /// <summary>The p-value to some digits, or to fewer if it is simulated and the later ones are noise.</summary>
    public static string PValueText(GoodnessResult result, int digits) =>
        Show.Rounded(result.PValue, result.PValueKind == PValueKind.Simulated ? Math.Min(digits, SimulatedDigits) : digits);

    private static IEnumerable<(string Name, string Value)> Figures(GoodnessResult result)
    {
        yield return ("observations", Show.Grouped(result.N));
        foreach ((string name, double value) in result.Parameters)
        {
            yield return (name, ReportTable.Parameter(value));
        }

        yield return (result.Method == GoodnessMethod.Exact ? "chance of the data" : "statistic", Show.Rounded(result.Statistic));
        if (result.Df is int df)
        {
            yield return ("degrees of freedom", Show.Grouped(df));
        }

        yield return ("p-value", PValueText(result, digits: 6));
        if (double.IsFinite(result.EffectSize))
        {
            yield return ("effect size", $"{Show.Rounded(result.EffectSize, 3)} ({EffectInWords(result)})");
        }
    }

    private static string EffectInWords(GoodnessResult result)
    {
        if (result.Method == GoodnessMethod.KS)
        {
            return "the largest gap between cumulative shares";
        }

        // Chance alone makes a large effect in a small sample, so only one that it cannot explain gets a word.
        if (result.Passed)
        {
            return result.Wording.Effect;
        }

        // Cohen's (1988) conventional sizes.
        string size = result.EffectSize switch
        {
            < 0.1 => "negligible",
            < 0.3 => "small",
            < 0.5 => "medium",
            _ => "large",
        };
        return $"{result.Wording.Effect}: {size}";
    }

    private static IEnumerable<string> CellRows(IReadOnlyList<GoodnessCell> cells)
    {
        double pearson = cells.Sum(cell => cell.Residual * cell.Residual);
        IEnumerable<GoodnessCell> listed = cells.Count <= MostListed
            ? cells
            : cells.OrderByDescending(cell => Math.Abs(cell.Residual)).Take(WorstListed);
        string[] header = ["value", "observed", "expected", "residual", "of misfit"];
        return ReportTable.Lines([header, .. listed.Select(cell => CellRow(cell, pearson))]);
    }

    private static string[] CellRow(GoodnessCell cell, double pearson)
    {
        bool isFaint = cell.Expected is > 0 and < 0.1;
        bool isHuge = !(Math.Abs(cell.Residual) < 1e9);
        bool hasMisfit = pearson > 1e-12 && double.IsFinite(pearson);
        return
        [
            TextWidth.Cut(Show.Printable(cell.Label), LabelWidth),
            Show.Grouped(cell.Observed),
            isFaint ? Show.Rounded(cell.Expected, 2) : FormattableString.Invariant($"{cell.Expected:N2}"),
            isHuge ? Show.Rounded(cell.Residual, 3) : FormattableString.Invariant($"{cell.Residual:+0.00;-0.00;0.00}"),
            hasMisfit ? $"{Show.Number(Math.Round(100 * cell.Residual * cell.Residual / pearson))}%" : "",
        ];
    }
}
