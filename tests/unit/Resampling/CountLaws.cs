namespace DiscreteRv.Tests;

/// <summary>Exact joint laws of three counts, from factorials.</summary>
internal static class CountLaws
{
    public static double Multinomial(long[] counts, double[] weights) =>
        counts.Zip(weights, (count, weight) => Math.Pow(weight, count) / Factorial(count)).Aggregate((a, b) => a * b);

    public static double Urn(long[] counts, long[] urn) =>
        counts.Zip(urn, (count, kind) => count > kind ? 0 : Factorial(kind) / Factorial(count) / Factorial(kind - count)).Aggregate((a, b) => a * b);

    /// <summary>Whether 40,000 draws of three counts with a fixed total fit a mass, which need not be normalised.</summary>
    public static bool Fit(int total, Func<long[]> draw, Func<long[], double> mass)
    {
        int side = total + 1;
        long[] seen = new long[side * side];
        for (int round = 0; round < 40_000; round++)
        {
            long[] counts = draw();
            Assert.Equal(total, counts.Sum());
            seen[(counts[0] * side) + counts[1]]++;
        }

        return Frequencies.Fit(seen, [.. Enumerable.Range(0, seen.Length).Select(cell =>
            total - (cell / side) - (cell % side) is int last and >= 0 ? mass([cell / side, cell % side, last]) : 0)]);
    }

    private static double Factorial(long n) => n < 2 ? 1 : n * Factorial(n - 1);
}
