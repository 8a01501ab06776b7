namespace DiscreteRv;

/// <summary>Adds up the probabilities of all outcomes that are no more likely than the observed one.</summary>
/// <remarks>
/// Two cells need only two tails, at any size. More are filled one by one, and a branch whose whole probability is at
/// most that of the data is taken in one step. When the outcomes are too many for that, those of the last cells are
/// listed once in an <see cref="OutcomeTable"/>, which brings the work down to about its square root.
/// </remarks>
internal sealed class ExactTest
{
    /// <summary>Log-probabilities this close are equal, so that rounding cannot split a tie.</summary>
    public const double LogTie = 1e-9;

    private const double MostOutcomes = 3e8;
    private const double MostTabulated = 4e6;
    private const double MostSearches = 4e7;
    private const int VisitsBetweenChecks = 1 << 16;

    private readonly double[][] _logIn;
    private readonly double[][] _logFrom;
    private readonly double _limit;
    private readonly int _firstTabulated;
    private readonly OutcomeTable? _lastCells;
    private readonly RunContext _context;
    private CompensatedSum _sum;
    private long _visits;

    private ExactTest(Hypothesis hypothesis, int firstTabulated, RunContext context)
    {
        _logIn = Tabulate(hypothesis, hypothesis.CountIn);
        _logFrom = Tabulate(hypothesis, hypothesis.CountFrom);
        _limit = hypothesis.LogProbability() + LogTie;
        _firstTabulated = firstTabulated;
        _lastCells = firstTabulated < hypothesis.Count ? new OutcomeTable(_logIn[firstTabulated..], context) : null;
        _context = context;
    }

    public static double PValue(Hypothesis hypothesis, RunContext context)
    {
        if (hypothesis.Count == 2)
        {
            int rarer = hypothesis.Expected[0] <= hypothesis.Expected[1] ? 0 : 1;
            return BothTails(hypothesis.Marginal(rarer), hypothesis.Observed[rarer]);
        }

        if (WaysToShare(hypothesis.Total, hypothesis.Count) <= MostOutcomes)
        {
            return new ExactTest(hypothesis, hypothesis.Count, context).Sum();
        }

        Hypothesis smallest = hypothesis.OfSmallestSample();
        int firstTabulated = ChooseFirstTabulated(smallest) ?? throw new DiscreteRvException(
            ErrorKind.LimitExceeded,
            $"{Show.Many(hypothesis.N, "observation")} in {Show.Many(hypothesis.Count, "cell")} have too many outcomes "
            + $"for {Setting.Test} exact to list; add {Setting.Simulate} 100000");
        return new ExactTest(smallest, firstTabulated, context).Sum();
    }

    private static double WaysToShare(long total, int cells)
    {
        double ways = 1;
        for (int cell = 1; cell < cells; cell++)
        {
            ways *= ((double)total + cell) / cell;
        }

        return ways;
    }

    /// <summary>Where to part the cells so that the work is least, or null if it is too much everywhere.</summary>
    private static int? ChooseFirstTabulated(Hypothesis hypothesis)
    {
        const int MostCells = 1000;
        const long MostObservations = 10_000;
        if (hypothesis.Count > MostCells || hypothesis.Total > MostObservations)
        {
            return null;
        }

        double[] choices = [.. Enumerable.Range(0, hypothesis.Count).Select(cell => hypothesis.CountIn(cell).High + 1.0)];
        return Enumerable.Range(1, hypothesis.Count - 1)
            .Where(first => Ways(choices[..first]) <= MostSearches && Ways(choices[first..]) <= MostTabulated)
            .OrderBy(first => Ways(choices[..first]) + Ways(choices[first..]))
            .Cast<int?>()
            .FirstOrDefault();

        // The ways to put at most the total in some cells are those to share all of it with one cell more.
        double Ways(double[] cells) =>
            Math.Min(WaysToShare(hypothesis.Total, cells.Length + 1), cells.Aggregate((product, cell) => product * cell));
    }

    private static double[][] Tabulate(Hypothesis hypothesis, Func<int, DiscreteDistribution> lawOf)
    {
        IEnumerable<int> counts = Enumerable.Range(0, (int)hypothesis.Total + 1);
        IEnumerable<DiscreteDistribution> laws = Enumerable.Range(0, hypothesis.Count).Select(lawOf);
        return [.. laws.Select(law => counts.Select(count => law.LogPmf(count)).ToArray())];
    }

    private static double BothTails(DiscreteDistribution law, long observed)
    {
        double limit = law.LogPmf(observed) + LogTie;
        if (law.LogPmf(law.Mode) <= limit)
        {
            return 1;
        }

        long firstLikelier = Search.First(law.Low, law.Mode, count => law.LogPmf(count) > limit);
        long pastLikelier = Search.First(law.Mode, law.High + 1, count => law.LogPmf(count) <= limit);
        return Math.Min(law.Within(law.Low, firstLikelier - 1) + law.Within(pastLikelier, law.High), 1);
    }

    private double Sum()
    {
        int total = _logFrom[0].Length - 1;
        Visit(0, total, -_logFrom[0][total]);
        return Math.Min(_sum.Value, 1);
    }

    // Only a cell that takes something recurses, so the depth is small however many cells there are.
    private void Visit(int firstCell, int left, double logSoFar)
    {
        if (++_visits % VisitsBetweenChecks == 0)
        {
            _context.Step("Listing outcomes", 0, 0);
        }

        for (int cell = firstCell; cell < _logIn.Length; cell++)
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

            if (cell == _firstTabulated && _lastCells is not null)
            {
                _sum.Add(Portable.Exp(logSoFar + _lastCells.LogSumUpTo(left, _limit - logSoFar)));
                return;
            }

            for (int count = 1; count <= left && !double.IsNegativeInfinity(_logIn[cell][count]); count++)
            {
                Visit(cell + 1, left - count, logSoFar + _logIn[cell][count]);
            }

            logSoFar += _logIn[cell][0];
        }
    }
}
