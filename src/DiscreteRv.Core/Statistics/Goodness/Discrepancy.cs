namespace DiscreteRv;

/// <summary>How far counts are from those expected, by each test's measure. More is worse.</summary>
internal static class Discrepancy
{
    /// <summary>For KS this is the largest gap between running counts, and for the exact test a negated log-probability plus a constant.</summary>
    public static double Of(GoodnessMethod method, ReadOnlySpan<long> counts, ReadOnlySpan<double> expected)
    {
        double sum = 0, largest = 0;
        for (int i = 0; i < counts.Length; i++)
        {
            double count = counts[i], mean = expected[i], gap = count - mean;
            sum += method switch
            {
                GoodnessMethod.KS => gap,
                _ when mean == 0 => count == 0 ? 0 : double.PositiveInfinity,
                GoodnessMethod.G => 2 * SaddlePoint.Deviance(count, mean, gap),
                GoodnessMethod.Exact => -SaddlePoint.LogPoisson(count, mean, gap),
                _ => gap * gap / mean,
            };
            largest = Math.Max(largest, Math.Abs(sum));
        }

        return method == GoodnessMethod.KS ? largest : sum;
    }

    /// <summary>The least discrepancy that counts as a tie with one, so that rounding cannot split equal outcomes.</summary>
    public static double Tie(double discrepancy) => (discrepancy * (1 - 1e-9)) - 1e-9;
}
