namespace DiscreteRv;

/// <summary>Turns weights into whole numbers in the same proportions, for the look-up methods. It never rounds.</summary>
internal static class WholeWeights
{
    // A double tells apart all decimals of 15 digits, and holds the powers of ten exactly up to 1e22.
    private const double DigitLimit = 1e15;
    private const double LargestScale = 1e22;

    /// <summary>The weights times the least power of ten that makes all of them whole. The total is at most 1e18.</summary>
    public static long[] Scale(ReadOnlySpan<double> weights, string method)
    {
        Weights.Check(weights);
        double scale = 1;
        foreach (double weight in weights)
        {
            while (!IsExact(weight, scale))
            {
                scale = scale < LargestScale && weight * scale < DigitLimit ? scale * 10 : throw Inexact(weight, method);
            }
        }

        long[] counts = new long[weights.Length];
        long total = 0;
        for (int i = 0; i < counts.Length; i++)
        {
            double count = IsExact(weights[i], scale) ? Math.Round(weights[i] * scale) : throw Inexact(weights[i], method);
            if (count > Limits.LawSize || (total += counts[i] = (long)count) > Limits.LawSize)
            {
                throw new DiscreteRvException(
                    ErrorKind.LimitExceeded,
                    "as whole numbers the weights total more than 1e18, "
                    + $"which is the limit for {Setting.Method} {method}; "
                    + $"use {Setting.Method} alias");
            }
        }

        return counts;
    }

    /// <summary>Refuses a look-up table that would be too large.</summary>
    public static int CheckCells(long cells, string method, string remedy) => cells <= Limits.LookupCells
        ? (int)cells
        : throw new DiscreteRvException(
            ErrorKind.LimitExceeded,
            $"{Setting.Method} {method} needs {Show.Grouped(cells)} cells for these weights, and the limit is 2^28; "
            + $"{remedy}");

    /// <summary>The sum of the digits of a count, which is its number of cells in a multi-level table.</summary>
    public static int DigitSum(long count, int radix) =>
        count == 0 ? 0 : (int)(count % radix) + DigitSum(count / radix, radix);

    private static bool IsExact(double weight, double scale) =>
        (scale == 1 || weight * scale < DigitLimit) && Math.Round(weight * scale) / scale == weight;

    private static DiscreteRvException Inexact(double weight, string method) => new(
        ErrorKind.InvalidWeight,
        $"{Setting.Method} {method} needs weights that one power of ten makes whole within 15 digits, "
        + $"and {Show.Number(weight)} does not fit; "
        + $"round the weights, or use {Setting.Method} alias");
}
