namespace DiscreteRv.Tests;

/// <summary>What holds for every law, whether it has one peak, two, or extra zeros.</summary>
public sealed class LawShapeTests
{
    private const string TwoPeaks = "beta-binomial --trials 20 --probability 0.4 --correlation 0.7";

    public static TheoryData<string> Texts =>
    [
        .. LawCatalog.Forms.Select(law => $"{law.Name} {law.Example.InFlags()}"),
        TwoPeaks,
        "binomial --trials 5006279 --probability 1.1e-6",
        "uniform --min 1 --max 1e15",
        "geometric --probability 0.001 --failures --min 7",
        "poisson --mean 1e9 --zero-inflation 0.3",
        "normal --mean -3 --sigma 2 --max 4 --zero-inflation 0.2",
        "--mass k*(100-k) --max 100",
        "--mass 6/(pi^2*k^2) --min 1 --zero-inflation 0.5",
    ];

    [Theory]
    [MemberData(nameof(Texts))]
    public void TheQuantileOfACdfIsItsValue(string text)
    {
        DiscreteDistribution law = Laws.Parse(text);
        double[] levels = [1e-12, 1e-5, 0.1, 0.4, 0.5, 0.6, 0.9, 0.999, 0.9999, 1 - 1e-5, 1 - 1e-6];
        foreach (long k in levels.Select(law.Quantile).SelectMany(k => new[] { k, k + 1, k + 2 }))
        {
            double cdf = law.Cdf(k);
            if (cdf < 1 && cdf > law.Cdf(k - 1))
            {
                Assert.Equal(k, law.Quantile(cdf));
            }
        }
    }

    [Fact]
    public void TheQuantileOfAPrintedCdfIsItsValue()
    {
        const string Describe = "describe --dist binomial --trials 5006279 --probability 1.1e-6 --format csv";
        string[][] rows = [.. Cli.Run($"{Describe} --at 15").Ok().Trim().Split('\n').Select(row => row.Split(','))];
        string cdf = rows[1][Array.IndexOf(rows[0], "cdf")];
        Assert.EndsWith(",15\n", Cli.Run($"{Describe} --quantile {cdf}").Ok());
    }

    [Theory]
    [MemberData(nameof(Texts))]
    public void ASavedLawGivesTheSameDraws(string text)
    {
        DiscreteDistribution whole = Laws.Parse(text);
        foreach (DiscreteDistribution law in new[] { whole, whole.Between(null, whole.Quantile(0.9)) })
        {
            DiscreteDistribution restored = LawState.Restore(LawState.Save(law)!);
            Assert.Equal(law.Pmf(law.Mode), restored.Pmf(law.Mode));
            Assert.Equal(Laws.Draws(law, 200), Laws.Draws(restored, 200));
        }
    }

    [Theory]
    [InlineData("")]
    [InlineData("discreterv-law-2:named poisson Mean=4")]
    [InlineData("discreterv-law-1:named poisson Mean")]
    [InlineData("discreterv-law-1:table 0 0.5 0.2")]
    [InlineData("discreterv-law-1:named poisson Mean=4|zeros 0.5 0.9")]
    public void ADamagedStateIsRefused(string state) =>
        Assert.Contains("not a saved distribution", Assert.Throws<DiscreteRvException>(() => LawState.Restore(state)).Message);

    [Fact]
    public void AMassFarFromTheStartIsNotWorkedOutForEveryDraw()
    {
        var poisson = new Poisson(5000);
        int calls = 0;
        DiscreteDistribution law = CustomDistribution.FromMass(k =>
        {
            calls++;
            return poisson.Pmf(k);
        });
        calls = 0;
        Assert.True(Laws.Fit(Laws.Draws(law, 100_000), poisson));
        Assert.InRange(calls, 1, 5000);
    }

    [Fact]
    public void ALawFromADelegateCannotBeSaved() =>
        Assert.Null(LawState.Save(CustomDistribution.FromMass(k => Math.Pow(0.5, k), min: 1)));

    [Theory]
    [InlineData(TwoPeaks, 2, 19)]
    [InlineData(TwoPeaks, 14, 20)]
    [InlineData(TwoPeaks, 1, 6)]
    [InlineData("poisson --mean 4 --zero-inflation 0.3", 0, 5)]
    [InlineData("poisson --mean 4 --zero-inflation 0.3", 1, 5)]
    [InlineData("uniform --min 5 --max 9 --zero-inflation 0.3", -2, 3)]
    [InlineData("normal --mean -3 --sigma 2 --zero-inflation 0.2", -4, 0)]
    public void ConditioningScalesTheMassesInTheRange(string text, int min, int max)
    {
        DiscreteDistribution whole = Laws.Parse(text);
        DiscreteDistribution part = whole.Between(min, max);
        long[] values = [.. Enumerable.Range(min, max - min + 1).Select(k => (long)k)];
        double total = values.Sum(whole.Pmf);
        Assert.All(values, k => Laws.AssertClose(whole.Pmf(k) / total, part.Pmf(k)));
        Assert.Equal(values.MaxBy(whole.Pmf), part.Mode);
        Laws.AssertClose(values.Sum(k => k * whole.Pmf(k)) / total, part.Mean);
    }

    [Theory]
    [InlineData(TwoPeaks, 1e12)]
    [InlineData("beta-binomial --trials 5000 --probability 0.6 --correlation 0.8", 1e9)]
    [InlineData("benford --digits 4", 1e9)]
    [InlineData("poisson --mean 1e5 --zero-inflation 0.3", 1e9)]
    [InlineData("normal --mean -1e6 --sigma 5 --zero-inflation 0.3", 1e3)]
    public void CountsFitTheLaw(string text, double draws)
    {
        DiscreteDistribution law = Laws.Parse(text);
        (long Value, long Count)[] counts = [.. LawCounts.Draw(law, (long)draws, new RandomStream(1), RunContext.Silent)];
        Assert.Equal((long)draws, counts.Sum(row => row.Count));
        Assert.True(Laws.Fit(counts, law));
    }

    [Fact]
    public void TheEndsOfTheRangesGiveSimplerLaws()
    {
        Assert.Equal(new Binomial(10, 0.3).Pmf(4), new BetaBinomial(10, 0.3, 0).Pmf(4), 1e-15);
        Assert.Equal(0.7, new BetaBinomial(10, 0.3, 1).Cdf(9), 1e-15);
        Assert.Equal(10, new BetaBinomial(10, 0.3, 1).Quantile(0.71));
        Assert.Equal(0, new ZeroInflated(new Pareto(0.5), 1).Max);
        Assert.Equal(0, new ZeroInflated(new Pareto(0.5), 1).Variance);
        Assert.Equal(1, new ZeroInflated(new Pareto(0.5), 0).Min);
        Assert.Equal(0, NegativeBinomial.FromMean(0, 2).Max);
    }

    [Fact]
    public void ZeroInflationNeedsALaw() =>
        Cli.Run("sample --items a,b --zero-inflation 0.5").AssertRefused("--zero-inflation needs --dist or --mass");
}
