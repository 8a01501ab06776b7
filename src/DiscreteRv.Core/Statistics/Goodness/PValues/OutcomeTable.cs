namespace DiscreteRv;

/// <summary>
/// Every way to fill some cells, sorted by chance for each total, so that one search adds up the unlikely ones.
/// </summary>
internal sealed class OutcomeTable
{
    private readonly List<double>[] _logChances;
    private readonly double[][] _logSums;

    /// <summary>Lists the outcomes.</summary>
    /// <param name="cells">For each cell, the log-chance of each count from 0 to the largest total.</param>
    /// <param name="context">For stopping.</param>
    public OutcomeTable(IReadOnlyList<double[]> cells, RunContext context)
    {
        _logChances = [.. cells[0].Select(_ => new List<double>())];
        _logChances[0].Add(0);
        foreach (double[] cell in cells)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            AddCell(cell);
        }

        Array.ForEach(_logChances, outcomes => outcomes.Sort());
        _logSums = Array.ConvertAll(_logChances, RunningLogSums);
    }

    /// <summary>
    /// The logarithm of the summed chances of the outcomes with a total whose log-chance is at most a limit.
    /// </summary>
    public double LogSumUpTo(int total, double limit)
    {
        List<double> outcomes = _logChances[total];
        long count = Search.First(0, outcomes.Count, index => outcomes[(int)index] > limit);
        return count == 0 ? double.NegativeInfinity : _logSums[total][count - 1];
    }

    private static double[] RunningLogSums(List<double> rising)
    {
        double[] logSums = new double[rising.Count];
        double overLatest = 0;
        for (int i = 0; i < rising.Count; i++)
        {
            double shrink = i == 0 ? 0 : Portable.Exp(rising[i - 1] - rising[i]);
            overLatest = (overLatest * shrink) + 1;
            logSums[i] = rising[i] + Portable.Log(overLatest);
        }

        return logSums;
    }

    // From the largest total down, so that each reads lists which do not have the new cell yet.
    private void AddCell(double[] cell)
    {
        for (int total = _logChances.Length - 1; total >= 0; total--)
        {
            var outcomes = new List<double>();
            for (int count = 0; count <= total && !double.IsNegativeInfinity(cell[count]); count++)
            {
                foreach (double before in _logChances[total - count])
                {
                    outcomes.Add(before + cell[count]);
                }
            }

            _logChances[total] = outcomes;
        }
    }
}
