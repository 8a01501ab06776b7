using System.Numerics;

namespace DiscreteRv;

/// <summary>
/// The chance that running counts stray some gap from their expectation, which is the KS p-value for discrete data.
/// </summary>
/// <remarks>
/// The law of the running count is carried from cell to cell by convolution, as in Moscovich and Nadler (2017). What leaves
/// the band is added up as it goes, so that small p-values keep their digits.
/// </remarks>
internal static class KolmogorovSmirnov
{
    /// <summary>
    /// Steps rarer than e^-80 are left out, so p-values below this are better served by <see cref="Bound"/>.
    /// </summary>
    public const double LeastExact = 1e-20;

    private const double LeastLogStep = -80;
    private const double MostProducts = 3e9;

    /// <summary>Hoeffding's (1963) inequality at every cell. It holds with and without replacement.</summary>
    public static double Bound(Hypothesis hypothesis, double gap) =>
        Math.Min(2.0 * (hypothesis.Count - 1) * Portable.Exp(-2 * gap * gap / hypothesis.SmallestSample), 1);

    /// <summary>
    /// Whether the convolutions are short enough: each is the width of the band times that of a cell's steps.
    /// </summary>
    public static bool IsAffordable(Hypothesis hypothesis, double gap)
    {
        const double MostObservations = 1e12;
        double bandWidth = (2 * gap) + 100;
        double products = hypothesis.Expected.Sum(expected => bandWidth * StepWidth(expected));
        return products < MostProducts && hypothesis.Total < MostObservations;

        // A count falls to e^-80 of its peak at about 13 standard deviations on either side, and later if its mean is small.
        static double StepWidth(double expected) => (26 * Math.Sqrt(expected)) + 20;
    }

    public static double PValue(Hypothesis hypothesis, double gap, RunContext context)
    {
        double reach = Discrepancy.Tie(gap);
        if (reach <= 0)
        {
            return 1;
        }

        // The chances of the running counts that are still inside the band, from the count "first" up.
        double[] inside = [1];
        long first = 0;
        double centre = 0;
        double outside = 0;
        for (int cell = 0; cell < hypothesis.Count - 1 && inside.Length > 0; cell++)
        {
            context.Step("Finding the p-value", cell, hypothesis.Count);
            (long leastStep, double[] steps) = Steps(hypothesis.CountIn(cell));
            double[] next = Convolve(inside, steps);
            first += leastStep;
            centre += hypothesis.Expected[cell];

            int from = (int)Math.Clamp(Math.Floor(centre - reach) + 1 - first, 0, next.Length);
            int to = (int)Math.Clamp(Math.Ceiling(centre + reach) - first, from, next.Length);
            DiscreteDistribution rest = hypothesis.CountFrom(cell + 1);
            foreach (int i in Enumerable.Range(0, from).Concat(Enumerable.Range(to, next.Length - to)))
            {
                outside += next[i] * rest.Pmf(hypothesis.Total - first - i);
            }

            inside = next[from..to];
            first += from;
        }

        return Math.Min(outside / hypothesis.CountFrom(0).Pmf(hypothesis.Total), 1);
    }

    private static (long Least, double[] Masses) Steps(DiscreteDistribution law)
    {
        long least = Search.FirstNear(law.Mode, law.Low, law.Mode, k => law.LogPmf(k) > LeastLogStep);
        long most = Search.FirstNear(law.Mode, law.Mode, law.High, k => law.LogPmf(k) < LeastLogStep);
        return (least, [.. Enumerable.Range(0, (int)(most - least + 1)).Select(offset => law.Pmf(least + offset))]);
    }

    // Each sum is taken in one order whatever the vector width, so the result is the same on every processor.
    private static double[] Convolve(double[] a, double[] b)
    {
        (double[] shorter, double[] longer) = a.Length < b.Length ? (a, b) : (b, a);
        double[] sums = new double[a.Length + b.Length - 1];
        for (int shift = 0; shift < shorter.Length; shift++)
        {
            double factor = shorter[shift];
            int i = 0;
            for (; i <= longer.Length - Vector<double>.Count; i += Vector<double>.Count)
            {
                Vector<double> sum = new Vector<double>(sums, shift + i) + (factor * new Vector<double>(longer, i));
                sum.CopyTo(sums, shift + i);
            }

            for (; i < longer.Length; i++)
            {
                sums[shift + i] += factor * longer[i];
            }
        }

        return sums;
    }
}
