namespace DiscreteRv;

/// <summary>Takes a hypothesis to its result, by the best way to a p-value that the test and the size allow.</summary>
internal sealed class Verdict(Hypothesis hypothesis, GoodnessOptions options, RandomStream random, RunContext context)
{
    private readonly CellTable _table = hypothesis.Table;
    private readonly GoodnessMethod _method = options.Method;

    public GoodnessResult Reach()
    {
        bool isPossible = _table.Impossible.Count == 0;
        (double statistic, double pValue) = isPossible ? Test() : Refute();
        GoodnessCell[] cells = [.. _table.Labels.Select(Cell),
            .. _table.Impossible.Select(value => new GoodnessCell(value.Label, value.Count, 0, double.PositiveInfinity))];
        return new GoodnessResult
        {
            Method = _method,
            Statistic = statistic,
            Df = options.IsAsymptotic && hypothesis.Df > 0 ? hypothesis.Df : null,
            PValue = pValue,
            Alpha = options.Alpha,
            N = hypothesis.N + _table.Impossible.Sum(value => value.Count),
            Parameters = hypothesis.Parameters,
            EffectSize = !isPossible ? double.PositiveInfinity
                : _method == GoodnessMethod.KS ? statistic
                : hypothesis.EffectSize(cells.Sum(cell => cell.Residual * cell.Residual)),
            Warnings = [.. _table.Warnings.Select(context.Spelling.Apply)],
            Cells = cells,
            Wording = hypothesis.Wording,
            IsOrdered = _table.IsOrdered,
            Notes = _table.Notes,
        };
    }

    private GoodnessCell Cell(string label, int cell)
    {
        (long observed, double expected) = (_table.Observed[cell], _table.Expected[cell]);
        return new GoodnessCell(label, observed, expected, observed == expected ? 0 : (observed - expected) / Math.Sqrt(expected * hypothesis.PearsonShare));
    }

    private (double Statistic, double PValue) Refute()
    {
        string[] labels = [.. _table.Impossible.Select(value => value.Label)];
        _table.Warnings.Insert(0, $"{Show.QuotedList(labels, 10)} occurred but {(labels.Length == 1 ? "is" : "are")} impossible (probability 0), so the p-value is 0");
        return (_method == GoodnessMethod.Exact ? 0 : double.PositiveInfinity, 0);
    }

    private (double Statistic, double PValue) Test()
    {
        RefuseTooFewCells();
        double discrepancy = hypothesis.Measure(_method, hypothesis.Observed);
        double statistic = _method switch
        {
            GoodnessMethod.KS => discrepancy / (hypothesis.Total * hypothesis.PearsonShare),
            GoodnessMethod.Exact => Portable.Exp(ExactTest.LogProbability(hypothesis)),
            _ => discrepancy,
        };
        return (statistic, options.Simulate is long replicates ? Simulate(replicates)
            : options.IsAsymptotic ? FromChiSquare(discrepancy)
            : hypothesis.IsFitted ? Simulate(hypothesis.UsualReplicates)
            : _method == GoodnessMethod.KS ? FromGap(discrepancy)
            : ExactTest.PValue(hypothesis, context));
    }

    private void RefuseTooFewCells()
    {
        string remedy = options.LeastExpected > 0
            ? $"give more data, or use {Setting.Test} exact, or {Setting.MinExpected} 0 with {Setting.Simulate} 10000"
            : "the data must have more distinct values";
        if (hypothesis.Count < 2)
        {
            throw Hypothesis.Untestable(_table.IsMerged
                ? $"merging leaves one cell for {Show.Many(hypothesis.N, "observation")}, and a test needs two; {remedy}"
                : $"only the value {Show.Quoted(_table.Labels[0])} is expected, and a test needs two cells; say what else could occur with {Setting.Expected}, or with {Setting.Distribution} and its parameters");
        }

        if (hypothesis.Df < 1)
        {
            throw Hypothesis.Untestable($"{hypothesis.Count} cells leave no degrees of freedom once the parameters are fitted; give the law's parameters{(options.LeastExpected > 0 ? $", more data, or a lower {Setting.MinExpected}" : "")}");
        }
    }

    private double FromChiSquare(double statistic)
    {
        // Cochran's (1954) rule, and the first-order excess of G over its limit (Williams, 1976), which adds up over many cells.
        double[] expected = [.. hypothesis.AllExpected];
        int small = expected.Count(count => !OrderedCells.IsEnough(count, 5));
        if (small > expected.Length / 5 || !OrderedCells.IsEnough(expected.Min(), 1))
        {
            _table.Warnings.Add(
                $"{Show.Grouped(small)} of {Show.Grouped(expected.Length)} cells expect fewer than 5, so the p-value is rough; {Setting.Simulate} 10000 gives a sound one");
        }
        else if (_method == GoodnessMethod.G && expected.Sum(count => 1 / (6 * count)) > Math.Sqrt(2.0 * hypothesis.Df) / 4)
        {
            _table.Warnings.Add($"G runs high over so many small cells, so the p-value is too low; use {Setting.Test} chi-square or {Setting.Simulate} 10000");
        }

        return Tails.ChiSquare(statistic, hypothesis.Df);
    }

    private double FromGap(double gap)
    {
        double bound = KolmogorovSmirnov.Bound(hypothesis, gap);
        bool isAffordable = KolmogorovSmirnov.IsAffordable(hypothesis, gap);
        if (bound < (isAffordable ? KolmogorovSmirnov.LeastExact : 1.0 / (hypothesis.UsualReplicates + 1)))
        {
            _table.Notes.Add("The p-value is an upper bound.");
            return bound;
        }

        return isAffordable ? KolmogorovSmirnov.PValue(hypothesis, gap, context) : Simulate(hypothesis.UsualReplicates);
    }

    private double Simulate(long replicates)
    {
        // Refitting is slow, and 100 hits already give a p-value to a tenth of itself.
        long enoughHits = options.Simulate is null && hypothesis.IsFitted ? 100 : long.MaxValue;
        (double pValue, long done) = MonteCarlo.Run(hypothesis, _method, replicates, enoughHits, random, context);
        _table.Notes.Add($"The p-value is from {Show.Many(done, "simulated sample")}{(hypothesis.IsFitted ? ", each fitted afresh" : "")}.");
        if (1.0 / (replicates + 1) > options.Alpha)
        {
            _table.Warnings.Add($"{Show.Many(replicates, "replicate")} cannot give a p-value as low as {Setting.Alpha}, so the test cannot reject; raise {Setting.Simulate}");
        }

        return pValue;
    }
}
