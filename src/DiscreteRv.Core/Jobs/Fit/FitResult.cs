namespace DiscreteRv;

/// <summary>The result of <c>fit</c>.</summary>
/// <param name="rankings">The fits of each group.</param>
/// <param name="areNamed">Whether the user chose the distributions, and so wants to hear about each.</param>
/// <param name="context">The run.</param>
internal sealed class FitResult(Grouped<FitRanking> rankings, bool areNamed, RunContext context) : JobResult
{
    private static readonly string[] Fields =
        ["law", "parameter", "estimate", "standard_error", "log_likelihood", "aic", "p_value"];

    public Grouped<FitRanking> Rankings => rankings;

    public override bool PlotsBesideResult => true;

    public override void Write(Output output)
    {
        if (output.WantsText)
        {
            var reports = rankings.Groups.Select(group => FitReport.Text(group.Key, group.Result, context.Spelling));
            output.Text(string.Join('\n', reports));
            return;
        }

        rankings.WriteTable(output, Fields, ranking => ranking.Fits.SelectMany(Rows));
        TellWhatRowsCannot();
    }

    public override IReadOnlyList<Chart> Charts() => rankings.Charts(ranking => [FitChart.Of(ranking.Fits)], context);

    /// <summary>
    /// Gives what the readable report would say in words: as notes for the best and the named, and otherwise as detail.
    /// </summary>
    public void TellWhatRowsCannot()
    {
        var notes = new GroupMessages();
        var details = new GroupMessages();
        GroupMessages aboutOthers = areNamed ? notes : details;
        foreach ((GroupKey key, FitRanking ranking) in rankings.Groups)
        {
            foreach (UnsuitedDistribution law in ranking.LeftOut)
            {
                aboutOthers.Add(key, $"left out {law.Law}: {law.Reason}");
            }

            foreach (FittedDistribution fit in ranking.Fits)
            {
                foreach (string remark in fit.Remarks)
                {
                    (fit == ranking.Best ? notes : aboutOthers).Add(key, $"{fit.Law}: {remark}");
                }
            }

            if (ranking.Best.Test is { Passed: false })
            {
                notes.Add(key, $"even the best fit, {ranking.Best.Law}, is rejected");
            }
        }

        notes.Lines().ToList().ForEach(context.Note);
        details.Lines().ToList().ForEach(context.Detail);
    }

    // A distribution with no parameters still has its row.
    private static IEnumerable<object?[]> Rows(FittedDistribution fit)
    {
        return fit.Rows.Cast<FittedParameter?>().DefaultIfEmpty().Select(Row);

        object?[] Row(FittedParameter? parameter) =>
        [
            fit.Law, parameter?.Name, Number(parameter?.Estimate), parameter?.StandardError,
            fit.LogLikelihood, fit.Aic, fit.PValue,
        ];
    }

    private static object? Number(Amount? amount) =>
        amount is { IsWhole: true } whole ? whole.Whole : (object?)amount?.Value;
}
