namespace DiscreteRv.Tests;

/// <summary>Checks every hat, squeeze and bound against the mass, since sampling cannot find a small crossing.</summary>
public sealed class EnvelopeTests
{
    private static readonly double[] Probabilities = [0.5, 0.47, 0.4, 0.3, 0.1, 0.01, 1e-9];

    private static IEnumerable<Binomial> Binomials => Probabilities.SelectMany(p =>
        Means(Binomial.LeastMeanForRejection).Where(mean => mean / p <= 1e18).Select(mean => (long)Math.Ceiling(mean / p)).Distinct().Select(trials => new Binomial(trials, p)));

    [Fact]
    public void ThePoissonHatAndSqueezeHold() => Assert.DoesNotContain(Means(Poisson.LeastMeanForRejection), mean => !Holds(Poisson.Hat(mean), new Poisson(mean), 1));

    [Fact]
    public void APlantedCrossingIsCaught()
    {
        Assert.Contains(Means(Poisson.LeastMeanForRejection), mean => !Holds(Poisson.Hat(mean) with { Shift = (mean % 1) + 0.43 }, new Poisson(mean), 1));
        Assert.False(Holds(Poisson.Hat(300) with { Squeeze = 0.9277 }, new Poisson(300), 1));
    }

    [Fact]
    public void TheBinomialHatAndSqueezeHold() =>
        Assert.DoesNotContain(Binomials, law => !Holds(Binomial.Hat(new Binomial.Bell(law.Trials, law.Probability)), law, law.Pmf(law.Mode)));

    [Fact]
    public void TheBinomialLogRatioBoundsHold() => Assert.All(Binomials, law =>
    {
        var bell = new Binomial.Bell(law.Trials, law.Probability);
        double logPeak = law.LogPmf(law.Mode);
        Assert.DoesNotContain(Values(law).Where(k => k >= 0 && k <= law.Trials), k =>
            bell.LogRatioBounds(k) is var (low, high) && law.LogPmf(k) - logPeak is double ratio && !(ratio >= low - 1e-12 && ratio <= high + 1e-12));
    });

    // The region of acceptance is u^2 <= P(floor(x)) / P(mode), with x = mean + 1/2 + v / u, and it must lie in |v| <= width / 2.
    [Fact]
    public void TheHypergeometricRectangleHoldsTheRegion()
    {
        long[] populations = [.. Enumerable.Range(2, 30), 100, 1000, 1_000_000, 1_000_000_000_000];
        foreach (Hypergeometric law in populations.SelectMany(all => Parts(all).SelectMany(good => Parts(all).Select(taken => new Hypergeometric(all, good, taken)))))
        {
            double logPeak = law.LogPmf(law.Mode);
            double reach = Values(law).Max(k => (Math.Abs(k - law.Mean) + 0.5) * Math.Exp((law.LogPmf(k) - logPeak) / 2));
            Assert.InRange(2 * reach, 0, Hypergeometric.HatWidth(law.Variance) * (1 + 1e-12));
        }

        static IEnumerable<long> Parts(long all) =>
            all < 50 ? Enumerable.Range(1, (int)all - 1).Select(part => (long)part) : [1, 2, 3, 10, (long)Math.Sqrt(all), all / 10, all / 3, all / 2, all - 7, all - 1];
    }

    [Theory]
    [InlineData("poisson --mean 200000.5")]
    [InlineData("poisson --mean 1e18")]
    [InlineData("binomial --trials 1e9 --probability 0.3")]
    [InlineData("geometric --probability 1e-15")]
    [InlineData("negative-binomial --successes 1.5 --probability 1e-6")]
    [InlineData("hypergeometric --population 1e12 --successes 3e11 --trials 1e9")]
    [InlineData("logarithmic --probability 0.999999")]
    [InlineData("zipf --exponent 1.1")]
    [InlineData("pareto --exponent 0.5")]
    [InlineData("normal --mean 0.5 --sigma 1e4 --min -100")]
    public void StepsTileTheBodyAndEncloseTheMass(string text)
    {
        DiscreteDistribution law = Laws.Parse(text);
        Staircase.Step[] steps = [.. Assert.IsType<Staircase>(law.Sampler).Steps.OrderBy(step => step.Start)];
        Assert.DoesNotContain(steps.Zip(steps.Skip(1)), pair => pair.First.Start + pair.First.Width != pair.Second.Start);
        foreach ((long start, long width, double floor, double top) in steps)
        {
            foreach (long k in new[] { start, start + (width / 2), start + width - 1 })
            {
                Assert.InRange(law.Pmf(k) / (1 - law.OverflowMass), floor * (1 - 1e-13), top * (1 + 1e-13));
            }
        }
    }

    // Dense at the start, where the constants are tightest, and then three to a factor of ten.
    private static IEnumerable<double> Means(double least) =>
        [.. Enumerable.Range(0, 300).Select(i => least + (i * 0.13)), .. Enumerable.Range(1, 60).Select(i => least * Math.Pow(10, i / 3.0)).Where(mean => mean <= 1e18)];

    // Every value within 9 deviations of the mode, or 300 that are spread over them.
    private static IEnumerable<long> Values(DiscreteDistribution law)
    {
        long reach = (long)(9 * Math.Sqrt(law.Variance)) + 3;
        for (long offset = -reach; offset <= reach; offset += (reach / 150) + 1)
        {
            yield return law.Mode + offset;
        }
    }

    // The hat falls with |u|, so on the interval of u that proposes a value, only the ends matter.
    private static bool Holds(TransformedRejection hat, DiscreteDistribution law, double unit)
    {
        return Values(law).All(k =>
        {
            double from = Inverse(k - hat.Centre - hat.Shift), to = Inverse(k + 1 - hat.Centre - hat.Shift), mass = law.Pmf(k) / unit;
            double near = from * to < 0 ? 0 : Math.Min(Math.Abs(from), Math.Abs(to)), far = Math.Max(Math.Abs(from), Math.Abs(to));
            return hat.Offset((from + to) / 2) == k - hat.Centre && hat.Hat(far) >= mass && (near > TransformedRejection.SqueezeWidth || hat.Squeeze * hat.Hat(near) <= mass);
        });

        double Inverse(double x) => (2 * hat.A) + (hat.B / 2) + Math.Abs(x) is double t ? x / (t + Math.Sqrt((t * t) - (2 * hat.B * Math.Abs(x)))) : 0;
    }
}
