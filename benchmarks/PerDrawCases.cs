using MathNet.Numerics.Random;

namespace DiscreteRv.Benchmarks;

/// <summary>Draws whose parameters change every time. peers/per_draw.py times NumPy on the same cases.</summary>
internal static class PerDrawCases
{
    private const int Draws = 1 << 18;

    public static void Run(Bench bench)
    {
        var random = new RandomStream(1);
        Time("poisson-mean", 0, 100, x => Poisson.Draw(random, x));
        Time("poisson-large-mean", 1000, 1e6, x => Poisson.Draw(random, x));
        Time("bernoulli-probability", 0, 1, x => Bernoulli.Draw(random, x));
        Time("binomial-small-trials", 1, 200, x => Binomial.Draw(random, (long)x, 0.03));
        Time("binomial-100-probability", 0, 1, x => Binomial.Draw(random, 100, x));
        Time("binomial-1e6-probability", 0.005, 0.015, x => Binomial.Draw(random, 1_000_000, x));
        Time("geometric-probability", 0.001, 1, x => Geometric.Draw(random, x));
        Time("negative-binomial-probability", 0.05, 0.95, x => NegativeBinomial.Draw(random, 3, x));
        Time("negative-binomial-successes", 0.1, 2, x => NegativeBinomial.Draw(random, x, 0.2));
        Time("hypergeometric-52-trials", 1, 14, x => Hypergeometric.Draw(random, 52, 13, (long)x));
        Time("hypergeometric-1e6-trials", 1000, 100_000, x => Hypergeometric.Draw(random, 1_000_000, 10_000, (long)x));
        Time("logarithmic-probability", 0.05, 0.99, x => Logarithmic.Draw(random, x));
        Time("zipf-exponent", 1.8, 4, x => Zipf.Draw(random, x));
        Time("uniform-max", 1, 1e6, x => DiscreteUniform.Draw(random, 0, (long)x));
        Time("beta-binomial-probability", 0.05, 0.95, x => BetaBinomial.Draw(random, 50, x, 0.1));

        // NumPy has none of these.
        Time("pareto-exponent", 1, 4, x => Pareto.Draw(random, x));
        Time("normal-mean", 0, 100, x => DiscreteNormal.Draw(random, x, 15));
        Time("dice-trials", 1, 10, x => Dice.Draw(random, (long)x, 6));
        Time("benford-digits", 1, 4, x => Benford.Draw(random, (int)x));
        Time("poisson-from-1-mean", 0.1, 5, ByMean(random, LawParameters.None.With(Setting.Min, 1)));
        Time("poisson-from-50-mean", 0.1, 5, ByMean(random, LawParameters.None.With(Setting.Min, 50)));
        Time("zero-inflated-poisson-mean", 0, 100, ByMean(random, LawParameters.None.With(Setting.ZeroInflation, 0.3)));

        var source = new Xoshiro256StarStar(1, threadSafe: false);
        Time("poisson-mean", 1e-9, 100, x => MathNet.Numerics.Distributions.Poisson.Sample(source, x), "mathnet");

        // The parameter is uniform over a range.
        void Time(string name, double low, double high, Func<double, long> draw, string peer = Bench.Us) =>
            bench.Time($"{name}-per-draw", Draws, () => Prepare(low, high, draw), peer);
    }

    private static Action Prepare(double low, double high, Func<double, long> draw)
    {
        var random = new RandomStream(2);
        double[] parameters = [.. Enumerable.Range(0, Draws).Select(_ => low + ((high - low) * random.NextDouble()))];
        long[] draws = new long[Draws];
        return () =>
        {
            for (int i = 0; i < draws.Length; i++)
            {
                draws[i] = draw(parameters[i]);
            }
        };
    }

    private static Func<double, long> ByMean(RandomStream random, LawParameters constant)
    {
        var law = new VaryingLaw("poisson", constant, [Setting.Mean]);
        return mean => law.Draw(random, [Amount.Of(mean)]);
    }
}
