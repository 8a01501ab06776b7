namespace DiscreteRv;

/// <summary>The sum of many independent draws from a law.</summary>
/// <remarks>
/// Where the sum has a law of the same family, it is one draw. Otherwise it comes from how often each value is drawn, in
/// time that follows the number of distinct values.
/// </remarks>
internal static class LawSum
{
    // Counting the values of a narrow law takes about as long as this many single draws.
    private const int FewDraws = 2048;

    private const long MostDistinctValues = 10_000_000;
    private const long MostDrawsOfWideLaw = 100_000_000;

    public static WideNumber Draw(DiscreteDistribution law, long times, RandomStream side, RunContext context)
    {
        return law switch
        {
            _ when times == 0 => 0L,
            DiscreteUniform => UniformSum.Draw(side, law.Low, law.High, times),
            Poisson when Fits(law.Mean) => Poisson.Draw(side, law.Mean * times),
            Bernoulli => Binomial.Draw(side, times, law.Mean),
            Binomial binomial when Fits(binomial.Trials) => Binomial.Draw(side, binomial.Trials * times, binomial.Probability),
            Dice dice when Fits(dice.Trials) => UniformSum.Draw(side, 1, dice.Sides, dice.Trials * times),
            NegativeBinomial mixed when Fits(mixed.Mean) && Fits(mixed.Successes) =>
                NegativeBinomial.DrawFromMean(side, mixed.Mean * times, mixed.Successes * times),
            Geometric geometric when Fits(geometric.Mean) =>
                (law.Low * times) + NegativeBinomial.Draw(side, times, geometric.Probability),
            _ when times <= FewDraws => OneByOne(law, (int)times, side),
            _ => ByCounts(law, times, side, context),
        };

        bool Fits(double parameter) => parameter * times < Limits.LawSize;
    }

    private static WideNumber OneByOne(DiscreteDistribution law, int times, RandomStream side)
    {
        Span<long> draws = stackalloc long[times];
        law.Fill(side, draws);
        DoubleDouble sum = 0L;
        foreach (long draw in draws)
        {
            sum += draw;
        }

        return new WideNumber(sum, 0);
    }

    private static WideNumber ByCounts(DiscreteDistribution law, long times, RandomStream side, RunContext context)
    {
        if (times > MostDrawsOfWideLaw && (double)law.Quantile(0.75) - law.Quantile(0.25) > MostDistinctValues)
        {
            throw new DiscreteRvException(
                ErrorKind.LimitExceeded,
                $"{Show.Grouped(times)} draws are more than {Show.Grouped(MostDrawsOfWideLaw)}, "
                + "the limit for a sum from a "
                + $"distribution whose middle half spans more than {Show.Grouped(MostDistinctValues)} values; "
                + "use a coarser unit");
        }

        WideNumber sum = 0L;
        foreach ((long value, long count) in LawCounts.Draw(law, times, side, context))
        {
            sum += (WideNumber)value * count;
        }

        return sum;
    }
}
