namespace DiscreteRv;

/// <summary>Adds up the probabilities of all outcomes that are no more likely than the observed one.</summary>
/// <remarks>A branch whose whole probability is at most that of the data is taken in one step. Two cells need only two tails, at any size.</remarks>
internal sealed class ExactTest
{
    private const double MostOutcomes = 3e8;
    private const double LogTie = 1e-9;

    private readonly double[][] _logIn;
    private readonly double[][] _logFrom;
    private readonly double _limit;
    private readonly RunContext _context;
    private CompensatedSum _sum;
    private long _visits;

    private ExactTest(Hypothesis hypothesis, RunContext context)
    {
        (_logIn, _logFrom) = (Tabulate(hypothesis.CountIn), Tabulate(hypothesis.CountFrom));
        (_limit, _context) = (LogProbability(hypothesis) + LogTie, context);

        double[][] Tabulate(Func<int, DiscreteDistribution> lawOf) =>
            [.. Enumerable.Range(0, hypothesis.Count).Select(lawOf)
                .Select(law => Enumerable.Range(0, (int)hypothesis.Total + 1).Select(count => law.LogPmf(count)).ToArray())];
    }

    /// <summary>The log-probability of the observed counts.</summary>
    public static double LogProbability(Hypothesis hypothesis) => hypothesis.Total > Limits.LawSize / 2
        ? throw new DiscreteRvException(ErrorKind.LimitExceeded, $"{Setting.Test} exact takes at most 5e17 observations; use {Setting.Test} chi-square")
        : hypothesis.Observed.Select((count, cell) => hypothesis.CountIn(cell).LogPmf(count)).Sum() - hypothesis.CountFrom(0).LogPmf(hypothesis.Total);

    public static double PValue(Hypothesis hypothesis, RunContext context)
    {
        if (hypothesis.Count == 2)
        {
            int rarer = hypothesis.Expected[0] <= hypothesis.Expected[1] ? 0 : 1;
            return BothTails(hypothesis.Marginal(rarer), hypothesis.Observed[rarer]);
        }

        double outcomes = 1;
        for (int cell = 1; cell < hypothesis.Count; cell++)
        {
            outcomes *= ((double)hypothesis.Total + cell) / cell;
        }

        if (outcomes > MostOutcomes)
        {
            throw new DiscreteRvException(
                ErrorKind.LimitExceeded,
                $"{Show.Many(hypothesis.Total, "observation")} in {Show.Many(hypothesis.Count, "cell")} have more than 300 million outcomes, too many for {Setting.Test} exact to list; add {Setting.Simulate} 100000");
        }

        var test = new ExactTest(hypothesis, context);
        test.Visit(0, (int)hypothesis.Total, -test._logFrom[0][^1]);
        return Math.Min(test._sum.Value, 1);
    }

    private static double BothTails(DiscreteDistribution law, long observed)
    {
        double limit = law.LogPmf(observed) + LogTie;
        if (law.LogPmf(law.Mode) <= limit)
        {
            return 1;
        }

        long first = Search.First(law.Low, law.Mode, k => law.LogPmf(k) > limit), past = Search.First(law.Mode, law.High + 1, k => law.LogPmf(k) <= limit);
        return Math.Min(law.Within(law.Low, first - 1) + law.Within(past, law.High), 1);
    }

    // Only a cell that takes something recurses, so the depth is small however many cells there are.
    private void Visit(int cell, int left, double logSoFar)
    {
        if (++_visits % 65_536 == 0)
        {
            _context.Step("Listing outcomes", 0, 0);
        }

        for (; ; logSoFar += _logIn[cell++][0])
        {
            double logBranch = logSoFar + _logFrom[cell][left];
            if (logBranch <= _limit)
            {
                _sum.Add(Portable.Exp(logBranch));
                return;
            }

            if (left == 0 || cell == _logIn.Length - 1)
            {
                return;
            }

            for (int count = 1; count <= left; count++)
            {
                Visit(cell + 1, left - count, logSoFar + _logIn[cell][count]);
            }
        }
    }
}
