namespace DiscreteRv;

/// <summary>Takes a hypothesis to its result.</summary>
internal sealed class Verdict(Hypothesis hypothesis, GoodnessOptions options, RandomStream random, RunContext context)
{
    private const int MostImpossibleNamed = 10;

    private readonly CellTable _table = hypothesis.Table;

    public GoodnessResult Reach()
    {
        (double statistic, PValue pValue) = _table.Impossible.Count == 0 ? Test() : Refute();
        GoodnessCell[] cells = [.. _table.Labels.Select(Cell), .. _table.Impossible.Select(ImpossibleCell)];
        return new GoodnessResult
        {
            Method = options.Method,
            Statistic = statistic,
            Df = options.IsAsymptotic && hypothesis.Df > 0 ? hypothesis.Df : null,
            PValue = pValue.Value,
            PValueKind = pValue.Kind,
            Alpha = options.Alpha,
            N = hypothesis.N + _table.Impossible.Sum(value => value.Count),
            Parameters = new NamedNumbers(hypothesis.Parameters),
            EffectSize = EffectSize(statistic, cells),
            Warnings = new ResultList<string>(_table.Warnings.Select(context.Spelling.Apply)),
            Cells = new ResultList<GoodnessCell>(cells, CellText),
            Wording = hypothesis.Wording,
            IsOrdered = _table.IsOrdered,
            Notes = [.. _table.Notes.Select(context.Spelling.Apply)],
        };
    }

    private static string CellText(GoodnessCell cell) =>
        $"{cell.Label}: {Show.Number(cell.Observed)} of {Show.Number(cell.Expected)}";

    private static GoodnessCell ImpossibleCell((string Label, long Count) value) =>
        new(value.Label, value.Count, 0, double.PositiveInfinity);

    private GoodnessCell Cell(string label, int cell)
    {
        long observed = _table.Observed[cell];
        double expected = _table.Expected[cell];
        double residual = observed == expected ? 0 : (observed - expected) / Math.Sqrt(expected * hypothesis.PearsonShare);
        return new GoodnessCell(label, observed, expected, residual);
    }

    private double EffectSize(double statistic, GoodnessCell[] cells)
    {
        if (_table.Impossible.Count > 0)
        {
            return double.PositiveInfinity;
        }

        double pearson = cells.Sum(cell => cell.Residual * cell.Residual);
        return options.Method == GoodnessMethod.KS ? statistic : hypothesis.EffectSize(pearson);
    }

    private (double Statistic, PValue PValue) Refute()
    {
        string[] labels = [.. _table.Impossible.Select(value => value.Label)];
        string named = Show.QuotedList(labels, MostImpossibleNamed);
        string verb = labels.Length == 1 ? "is" : "are";
        string advice = _table.ImpossibleAdvice is null ? "" : $"; {_table.ImpossibleAdvice}";
        _table.Warnings.Insert(0, $"{named} occurred but {verb} impossible (probability 0), so the p-value is 0{advice}");
        double statistic = options.Method == GoodnessMethod.Exact ? 0 : double.PositiveInfinity;
        return (statistic, new PValue(0, PValueKind.Exact));
    }

    private (double Statistic, PValue PValue) Test()
    {
        RefuseTooFewCells();
        double discrepancy = hypothesis.Measure(options.Method, hypothesis.Observed);
        double statistic = options.Method switch
        {
            GoodnessMethod.KS => discrepancy / (hypothesis.Total * hypothesis.PearsonShare),
            GoodnessMethod.Exact => Portable.Exp(hypothesis.LogProbability()),
            _ => discrepancy,
        };
        return (statistic, new PValueFinder(hypothesis, options, random, context).Find(discrepancy));
    }

    private void RefuseTooFewCells()
    {
        if (hypothesis.Df < 1 && _table.FindMisfit() is string misfit)
        {
            throw Refusal.OfInput($"{misfit}; try another {Setting.Distribution}, or other parameters");
        }

        if (hypothesis.ValueCount < 2 && _table.IsMerged)
        {
            string remedy = options.LeastExpected > 0
                ? $"give more data, or use {Setting.Test} exact, "
                    + $"or {Setting.MinExpected} 0 with {Setting.Simulate} 10000"
                : "the data must have more distinct values";
            throw Refusal.OfInput(
                $"merging leaves one cell for {Show.Many(hypothesis.N, "observation")}, "
                + $"and a test needs two; {remedy}");
        }

        if (hypothesis.ValueCount < 2)
        {
            throw Refusal.OfInput(
                $"only the value {Show.Quoted(_table.Labels[0])} is expected, and a test needs two cells; "
                + "say what else "
                + $"could occur with {Setting.Expected}, or with {Setting.Distribution} and its parameters");
        }

        if (hypothesis.Df < 1)
        {
            throw Refusal.OfInput(
                $"{hypothesis.Count} cells leave no degrees of freedom once the parameters are fitted; "
                + "give the law's parameters");
        }
    }
}
