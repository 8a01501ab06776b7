namespace DiscreteRv.Tests;

/// <summary>Cases on which other samplers hang, overflow or go wrong. The values are from mpmath, SciPy and R.</summary>
public sealed class HardCaseTests
{
    private const int Draws = 200_000;

    [Fact]
    public void AHugePoissonHasItsVarianceAndOddValues()
    {
        foreach (DiscreteSampler sampler in new[] { new Poisson(1e16), DiscreteSampler.From(side => Poisson.Draw(side, 1e16)) })
        {
            long[] draws = Laws.Draws(sampler, Draws);
            Laws.AssertClose(1e16, draws.Average(value => Math.Pow(value - 10_000_000_000_000_000, 2)), 5 * Math.Sqrt(2.0 / Draws));
            Frequencies.AssertRate(draws.Count(value => value % 2 == 1), Draws, 0.5);
        }
    }

    [Fact]
    public void ProbabilitiesHoldForLargeParametersAndFarTails()
    {
        Laws.AssertClose(-11.28057145176121, new Poisson(1e9).LogPmf(1_000_000_000), 1e-15);
        Laws.AssertClose(0.50000841044173894, new Poisson(1e9).Cdf(1_000_000_000), 1e-14);
        Laws.AssertClose(3.28367344977e-100, new Poisson(4).Sf(99), 1e-11);
        Laws.AssertClose(0.9216961433, new Poisson(4).Between(50, null).Pmf(50), 1e-10);
        Laws.AssertClose(1.53164508772e-17, new Binomial(100, 0.5).Sf(89), 1e-11);
        Laws.AssertClose(0.6079271019, new Zipf(2).Pmf(1), 1e-10);
    }

    [Fact]
    public void AFarTailIsDrawnFrom() => Frequencies.AssertRate(Laws.Draws(new Poisson(4).Between(50, null), Draws).Count(value => value == 50), Draws, 0.9216961433);

    [Theory]
    [InlineData("poisson --mean 0", 0)]
    [InlineData("binomial --trials 9 --probability 0", 0)]
    [InlineData("binomial --trials 9 --probability 1", 9)]
    [InlineData("binomial --trials 0 --probability 0.5", 0)]
    [InlineData("bernoulli --probability 1", 1)]
    [InlineData("geometric --probability 1", 1)]
    [InlineData("geometric --probability 1 --failures", 0)]
    [InlineData("negative-binomial --successes 2 --probability 1", 0)]
    [InlineData("hypergeometric --population 0 --successes 0 --trials 0", 0)]
    [InlineData("hypergeometric --population 7 --successes 3 --trials 7", 3)]
    [InlineData("zipf --exponent 5000", 1)]
    [InlineData("zipf --exponent 2 --max 1", 1)]
    [InlineData("uniform --min -4 --max -4", -4)]
    [InlineData("dice --trials 100 --sides 1", 100)]
    [InlineData("poisson --mean 4 --min 1000 --max 1000", 1000)]
    [InlineData("--mass k --max 1", 1)]
    public void ALawWithOneValueGivesIt(string text, long value)
    {
        DiscreteDistribution law = Laws.Parse(text);
        Assert.Equal([value], Laws.Draws(law, 5000).Distinct());
        Assert.Equal((value, value, value, 0, 0), (law.Mode, law.Quantile(0.3), law.Mean, law.Variance, law.Entropy));
        Assert.Equal((1, 0, 1, 0, 0, 1), (law.Pmf(value), law.LogPmf(value), law.Cdf(value), law.Sf(value), law.Cdf(value - 1), law.Sf(value - 1)));
    }

    [Fact]
    public void DrawsWithNoSetUpGiveTheOneValue()
    {
        var random = new RandomStream(1);
        Assert.Equal(
            [0, 0, long.MaxValue, 0, 1],
            [Poisson.Draw(random, 0), Binomial.Draw(random, 9, 0), Binomial.Draw(random, long.MaxValue, 1), Binomial.Draw(random, 0, 0.5), Geometric.Draw(random, 1)]);
    }

    [Fact]
    public void TheLargestWordEndsABinomialSearch()
    {
        Assert.InRange(Binomial.Draw(ForcedWords.Always(ulong.MaxValue), 20_000_000, 3e-10), 1, 400);
        Assert.InRange(new Binomial(20_000_000, 3e-10).Sample(ForcedWords.Always(ulong.MaxValue)), 0, 400);
    }

    // The word 2^64-1 carries the search to its hand-over, and the word 0 makes a rare first success happen.
    [Theory]
    [InlineData(ulong.MaxValue, 1000, 0.005, 24)]
    [InlineData(0, 1000, 1e-10, 1)]
    public void TheBinomialSearchHandsOverToItsTail(ulong word, long trials, double probability, long least) => Assert.True(Laws.Fit(
        Enumerable.Range(0, 500).Select(seed => new RandomStream((ulong)seed)).Select(fair => Binomial.Draw(ForcedWords.From(at => at == 0 ? word : fair.NextUInt64()), trials, probability)),
        new Binomial(trials, probability).Between(least, null)));

    [Theory]
    [InlineData("binomial --trials 1e18 --probability 4e-18", 4, 4)]
    [InlineData("negative-binomial --successes 3 --probability 0.5", 3, 6)]
    [InlineData("negative-binomial --successes 2000 --probability 0.5", 2000, 4000)]
    public void DrawsHaveTheMeanAndTheVariance(string text, double mean, double variance)
    {
        DiscreteDistribution law = Laws.Parse(text);
        long[] draws = Laws.Draws(law, Draws);
        Laws.AssertClose(mean, law.Mean);
        Laws.AssertClose(variance, law.Variance);
        Assert.Equal(mean, draws.Average(), 5 * Math.Sqrt(variance / Draws));
        Laws.AssertClose(variance, draws.Average(value => Math.Pow(value - mean, 2)), 0.025);
    }

    [Fact]
    public void AHugeUrnIsBinomial() =>
        Assert.True(Laws.Fit(Laws.Draws(Laws.Parse("hypergeometric --population 2e17 --successes 1e17 --trials 30"), Draws), new Binomial(30, 0.5)));

    [Fact]
    public void AValuePastTheLimitIsAnError()
    {
        Action[] attempts = [() => new Geometric(1e-25).Sample(new RandomStream(1)), () => Geometric.Draw(new RandomStream(1), 1e-25), () => new Geometric(1e-25).Quantile(0.5)];
        Assert.All(attempts, attempt => Assert.Contains("passes 2^63-1", Assert.Throws<DiscreteRvException>(attempt).InFlags()));
    }

    [Fact]
    public void ThatErrorComesAsOftenAsSuchAValue()
    {
        (var law, var random) = (new Pareto(0.1), new RandomStream(1));
        Frequencies.AssertRate(Enumerable.Range(0, 20_000).Count(_ => Laws.OrOverflow(() => law.Sample(random), law) is null), 20_000, Math.Pow(2, -6.3));
    }

    [Theory]
    [InlineData("binomial --trials 2 --probability 0.5", 0.25, 0)]
    [InlineData("binomial --trials 2 --probability 0.5", 0.75, 1)]
    [InlineData("binomial --trials 2 --probability 0.5", 0.7500001, 2)]
    [InlineData("uniform --min 1 --max 10", 0.7, 7)]
    [InlineData("uniform --min 1 --max 100", 0.99, 99)]
    [InlineData("uniform --min 1 --max 10000", 0.9999, 9999)]
    [InlineData("geometric --probability 0.5", 0.9375, 4)]
    [InlineData("poisson --mean 1e9", 1e-100, 999_327_350)]
    public void AQuantileIsTheLeastValueThatReachesIt(string text, double probability, long value) => Assert.Equal(value, Laws.Parse(text).Quantile(probability));

    [Theory]
    [InlineData("logarithmic --probability 1", "--probability must be above 0 and below 1")]
    [InlineData("logarithmic --probability nan", "--probability must be above 0 and below 1")]
    [InlineData("zipf --exponent 1", "--exponent must be above 1, or 0 or more with --max")]
    [InlineData("zipf --exponent 2 --max 0", "--max must be 1 or more")]
    [InlineData("poisson --mean -1", "--mean must be from 0 to 1e18")]
    [InlineData("poisson --mean 2e18", "--mean must be from 0 to 1e18")]
    [InlineData("poisson", "needs --mean (from 0 to 1e18)")]
    [InlineData("poisson --mean 4 --sides 6", "--sides is no parameter of the poisson law")]
    [InlineData("poison --mean 4", "use one of poisson")]
    [InlineData("binomial --trials 2.5 --probability 0.5", "--trials must be a whole number")]
    [InlineData("binomial --trials 5 --probability 1.5", "--probability must be from 0 to 1")]
    [InlineData("binomial --trials 5 --probability 0.5 --min 6", "the law runs from 0 to 5")]
    [InlineData("geometric --probability 0", "--probability must be above 0")]
    [InlineData("negative-binomial --successes 1e18 --probability 0.1", "the limit is 1e18")]
    [InlineData("hypergeometric --population 5 --successes 6 --trials 1", "--successes must be from 0 to --population")]
    [InlineData("uniform --min 2 --max 1", "--min 2 is above --max 1")]
    [InlineData("dice --trials 1e18 --sides 10", "passes 2^63-1")]
    [InlineData("dice --trials 0 --sides 6", "--trials must be a whole number from 1")]
    [InlineData("normal --mean 0 --sigma 0", "--sigma must be above 0")]
    [InlineData("--mass 0.5^(k+2) --min 0", "sums to 0.5 ")]
    [InlineData("--mass 1/k --min 1", "it must sum to 1")]
    [InlineData("--mass 1", "sums to more than 1e6")]
    [InlineData("--mass 0", "sums to 0 ")]
    [InlineData("--mass 0 --max 9", "sums to 0 ")]
    [InlineData("--mass 1/k^2", "at k = 0: inf")]
    [InlineData("--mass 5-k --max 9", "at k = 6: -1 is negative")]
    [InlineData("--mass (2+(-1)^k)/k^2 --min 1", "too irregular")]
    public void RefusalsNameTheOptionAndTheCause(string text, string message) => Assert.Contains(message, Assert.Throws<DiscreteRvException>(() => Laws.Parse(text)).InFlags());
}
