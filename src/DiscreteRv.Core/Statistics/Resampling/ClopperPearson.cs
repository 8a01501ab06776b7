namespace DiscreteRv;

/// <summary>Clopper and Pearson's (1934) interval for a share, which covers at least as often as it claims.</summary>
/// <remarks>Each end is the probability at which the binomial tail beyond the count is just the level.</remarks>
internal static class ClopperPearson
{
    private const int MostSteps = 200;
    private const double Tolerance = 1e-15;

    /// <summary>The interval that leaves out a given probability on each side.</summary>
    public static (double Lower, double Upper) Interval(long count, long total, double tail)
    {
        double share = (double)count / total;
        double logTail = Portable.Log(tail);

        // With none or all, the tail is a single power.
        double lower = count == total ? Portable.Exp(logTail / total) : 0;
        double upper = count == 0 ? -Portable.Expm1(logTail / total) : 1;
        if (count > 0 && count < total)
        {
            lower = Solve(share, 0, logTail, AtLeastCount);
            upper = Solve(share, 1, logTail, AtMostCount);
        }

        return (lower, upper);

        (double Tail, double Slope) AtLeastCount(double probability)
        {
            var law = new Binomial(total, probability);
            return (law.Sf(count - 1), law.Pmf(count) * count / probability);
        }

        (double Tail, double Slope) AtMostCount(double probability)
        {
            var law = new Binomial(total, probability);
            return (law.Cdf(count), -law.Pmf(count) * (total - count) / (1 - probability));
        }
    }

    // Newton's method on the logarithm of the tail, which is concave. A step that leaves the bracket halves it instead.
    private static double Solve(double inside, double outside, double logTail, Func<double, (double Tail, double Slope)> tailAt)
    {
        double guess = inside;
        for (int step = 0; step < MostSteps; step++)
        {
            (double tail, double slope) = tailAt(guess);
            double excess = tail > 0 ? Portable.Log(tail) - logTail : double.NegativeInfinity;
            (inside, outside) = excess > 0 ? (guess, outside) : (inside, guess);

            double next = guess - (excess * tail / slope);
            if (Math.Abs(next - guess) <= Tolerance * guess || Math.Abs(inside - outside) <= Tolerance * guess)
            {
                break;
            }

            bool isInBracket = next > Math.Min(inside, outside) && next < Math.Max(inside, outside);
            guess = isInBracket ? next : (inside + outside) / 2;
        }

        return guess;
    }
}
