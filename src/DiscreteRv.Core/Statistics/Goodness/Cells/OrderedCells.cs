namespace DiscreteRv;

/// <summary>
/// Cuts a run of integers into cells that each expect enough, in time that grows with the cells and not with the run.
/// </summary>
/// <param name="low">The first integer.</param>
/// <param name="high">The last integer.</param>
/// <param name="expected">The count expected from one integer to another.</param>
/// <param name="around">The integers that must share a cell with a given one.</param>
internal sealed class OrderedCells(long low, long high, Func<long, long, double> expected, Func<long, Band> around)
{
    /// <summary>The most cells that a law is cut into.</summary>
    public const int Most = 100_000;

    /// <summary>
    /// Whether a cell expects something, and at least a count. Rounding must not merge one that expects exactly that.
    /// </summary>
    public static bool IsEnough(double expected, double least) => expected > 0 && expected >= least * (1 - 1e-9);

    /// <summary>Merges from each end inward: where the first cell ends and the last one starts.</summary>
    public (long FirstEnd, long LastStart) Tails(long centre, double least)
    {
        long firstEnd = Search.FirstNear(centre, low, high, k => IsEnough(expected(low, k), least));
        long lastStart = Search.FirstNear(centre, low, high, k => k == high || !IsEnough(expected(k + 1, high), least));
        return (firstEnd, lastStart);
    }

    /// <summary>
    /// The last integer of every cell. Between the tails cells fill from the left, and a remainder joins its smaller
    /// neighbour.
    /// </summary>
    public long[] Ends((long FirstEnd, long LastStart) tails, double least, RunContext context)
    {
        long firstEnd = around(tails.FirstEnd).High;
        long lastStart = around(tails.LastStart).Low;
        if (lastStart <= firstEnd)
        {
            return [high];
        }

        List<long> ends = [firstEnd];
        long last = lastStart - 1;
        long previousStart = low;
        long previousWidth = 0;
        while (ends[^1] < last)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            long start = ends[^1] + 1;
            long guess = (ulong)previousWidth < (ulong)(last - start) ? start + previousWidth : last;
            long end = around(Search.FirstNear(guess, start, last, k => IsEnough(expected(start, k), least))).High;
            bool isRemainder = end == last && !IsEnough(expected(start, end), least);
            if (isRemainder)
            {
                if (expected(previousStart, start - 1) < expected(lastStart, high))
                {
                    ends[^1] = end;
                }

                break;
            }

            ends.Add(end);
            previousStart = start;
            previousWidth = end - start;
        }

        return [.. ends, high];
    }
}
