namespace DiscreteRv;

/// <summary>Writes a ranking for people to read. It ends with the command that draws from the best.</summary>
internal static class FitReport
{
    // Fits whose AIC is within this of the best's have about as much support (Burnham and Anderson, 2002).
    private const double CloseAic = 2;

    private const int PValueDigits = 3;
    private const int ParameterColumn = 4;

    /// <summary>The report, with a line feed after every line.</summary>
    public static string Text(GroupKey key, FitRanking ranking, Spelling spelling)
    {
        List<string> lines = key.IsNone ? [] : [$"Group {key.Quoted}"];
        lines.Add($"Distributions fitted to {Show.Many(ranking.Best.Data.Total, "observation")}, best first (lowest AIC)");
        lines.Add("");
        string[] header = ["distribution", "AIC", "log-likelihood", "p-value", "parameters ± standard errors"];
        lines.AddRange(ReportTable.Lines([header, .. ranking.Fits.Select(Row)], ParameterColumn));

        AddList(lines, "Remarks:", ranking.Fits.SelectMany(fit => fit.Remarks, (fit, remark) => (fit.Law, remark)));
        AddList(lines, "Left out:", ranking.LeftOut.Select(law => (law.Law, law.Reason)));
        lines.Add("");
        lines.Add(Verdict(ranking));
        lines.Add("To draw from it:");
        lines.Add("  " + DrawCommand(ranking.Best, spelling));
        return string.Join('\n', lines) + "\n";
    }

    private static string[] Row(FittedDistribution fit) =>
    [
        fit.Law,
        FormattableString.Invariant($"{fit.Aic:F2}"),
        FormattableString.Invariant($"{fit.LogLikelihood:F2}"),
        fit.Test is null ? "" : GoodnessReport.PValueText(fit.Test, PValueDigits),
        fit.ParameterText,
    ];

    // Laws that have the same thing said of them share a line.
    private static void AddList(List<string> lines, string heading, IEnumerable<(string Law, string Text)> items)
    {
        ILookup<string, string> lawsByText = items.ToLookup(item => item.Text, item => item.Law);
        if (lawsByText.Count > 0)
        {
            lines.Add("");
            lines.Add(heading);
            lines.AddRange(lawsByText.Select(laws => $"  {string.Join(", ", laws)}: {laws.Key}."));
        }
    }

    private static string Verdict(FitRanking ranking)
    {
        FittedDistribution best = ranking.Best;
        if (best.Test is { Passed: false } test)
        {
            string figures = $"p = {GoodnessReport.PValueText(test, PValueDigits)}, alpha = {Show.Number(test.Alpha)}";
            return $"Even the best, {best.Law}, is rejected ({figures}): the data does not fit it.";
        }

        string[] close = [.. ranking.Fits.Skip(1).Where(fit => fit.Aic < best.Aic + CloseAic).Select(fit => fit.Law)];
        return close.Length == 0
            ? $"The best is {best.Law}."
            : $"The best is {best.Law}, though the data hardly tells it from {string.Join(" or ", close)}.";
    }

    private static string DrawCommand(FittedDistribution fit, Spelling spelling)
    {
        string command = spelling == Flags.Spelling ? "discreterv sample" : "Get-DiscreteSample";
        IEnumerable<string> options = fit.Rows.Select(Option).Prepend($"{Setting.Distribution} {fit.Fit.Model.Entry.Name}");
        return spelling.Apply($"{command} {string.Join(' ', options)}");

        static string Option(FittedParameter parameter) =>
            parameter.Setting == Setting.Failures ? $"{parameter.Setting}" : $"{parameter.Setting} {parameter.EstimateText}";
    }
}
