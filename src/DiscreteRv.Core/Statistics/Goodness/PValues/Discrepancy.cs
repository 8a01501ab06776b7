namespace DiscreteRv;

/// <summary>How far counts are from those expected, by each test's measure. More is worse.</summary>
internal static class Discrepancy
{
    private const double Rounding = 1e-9;

    /// <summary>
    /// For KS this is the largest gap between running counts, and for the exact test a negated log-probability plus a constant.
    /// </summary>
    public static double Of(GoodnessMethod method, ReadOnlySpan<long> counts, ReadOnlySpan<double> expected)
    {
        if (method == GoodnessMethod.KS)
        {
            return LargestGap(counts, expected);
        }

        double sum = 0;
        for (int cell = 0; cell < counts.Length; cell++)
        {
            sum += Term(method, counts[cell], expected[cell]);
        }

        return sum;
    }

    /// <summary>
    /// The least discrepancy that counts as a tie with one, so that rounding cannot split equal outcomes.
    /// </summary>
    public static double Tie(double discrepancy) => (discrepancy * (1 - Rounding)) - Rounding;

    private static double LargestGap(ReadOnlySpan<long> counts, ReadOnlySpan<double> expected)
    {
        double gap = 0;
        double largest = 0;
        for (int cell = 0; cell < counts.Length; cell++)
        {
            gap += counts[cell] - expected[cell];
            largest = Math.Max(largest, Math.Abs(gap));
        }

        return largest;
    }

    private static double Term(GoodnessMethod method, double count, double mean)
    {
        if (mean == 0)
        {
            return count == 0 ? 0 : double.PositiveInfinity;
        }

        double gap = count - mean;
        return method switch
        {
            GoodnessMethod.G => 2 * SaddlePoint.Deviance(count, mean, gap),
            GoodnessMethod.Exact => -SaddlePoint.LogPoisson(count, mean, gap),
            _ => gap * gap / mean,
        };
    }
}
