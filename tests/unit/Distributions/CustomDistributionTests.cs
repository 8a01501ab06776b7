namespace DiscreteRv.Tests;

public sealed class CustomDistributionTests
{
    // A function in plain doubles, as a script gives, is noisy far out, and slow, so the calls count.
    public static TheoryData<string> Names => [.. Scripts.Keys];

    private static Dictionary<string, (Func<long, double> Mass, DiscreteDistribution Law)> Scripts => new()
    {
        ["halves"] = (k => Math.Pow(0.5, k), new Geometric(0.5)),
        ["slow decay"] = (k => 1e-5 * Math.Pow(1 - 1e-5, k - 1), new Geometric(1e-5)),
        ["zeta"] = (k => 6 / Math.Pow(Math.PI * k, 2), new Zipf(2)),
        ["difference"] = (k => (1.0 / k) - (1.0 / (k + 1.0)), new Pareto(1)),
        ["difference of squares"] = (k => Math.Pow(k, -2) - Math.Pow(k + 1.0, -2), new Pareto(2)),
        ["overflowing parts"] = (k => Math.Pow(4, k) / Enumerable.Range(1, (int)k).Aggregate(1.0, (product, i) => product * i) / (Math.Exp(4) - 1), new Poisson(4).Between(1, null)),
    };

    [Theory]
    [MemberData(nameof(Names))]
    public void AFunctionIsCalledSeldomAndGivesItsLaw(string name)
    {
        (Func<long, double> mass, DiscreteDistribution expected) = Scripts[name];
        int calls = 0;
        DiscreteDistribution law = CustomDistribution.FromMass(
            k =>
            {
                calls++;
                return mass(k);
            },
            min: 1);

        Assert.True(Laws.Fit(Laws.Draws(law, 5000), expected));
        Laws.AssertClose(expected.Mean, law.Mean, 1e-8);
        Laws.AssertClose(expected.Variance, law.Variance, 1e-8);
        Laws.AssertClose(expected.Entropy, law.Entropy, 1e-8);
        Laws.AssertClose(expected.Pmf(expected.Mode), expected.Pmf(law.Mode));
        Assert.Equal(expected.Quantile(0.999), law.Quantile(0.999));
        Assert.InRange(calls, 1, 50_000);
    }

    [Fact]
    public void ALongRangeOfWeightsIsScannedToItsEnd() =>
        Laws.AssertClose(0.5, Laws.Parse("--mass exp(-k^2/2)/1.7533141440214528+exp(-((k-5e11)/1e10)^2/2)/(1e10*sqrt(2*pi)) --max 1e12").Cdf(1000), 1e-9);

    [Fact]
    public void AFarPeakIsFound()
    {
        DiscreteDistribution law = Laws.Parse("--mass exp(-3e6)*3e6^k/k!");
        Laws.AssertClose(3e6, law.Variance, 1e-10);
        Assert.InRange(law.Mode, 2_999_999, 3_000_000);
    }

    [Fact]
    public void ValuesWithNoMassAreNeverDrawn() => Assert.DoesNotContain(Laws.Draws(Laws.Parse("--mass (1+(-1)^k)/2*(1-0.999^2)*0.999^k"), 100_000), value => value % 2 == 1);

    [Fact]
    public void ConditioningKeepsTheRatios()
    {
        DiscreteDistribution law = Laws.Parse("--mass 0.5^k --min 1");
        Laws.AssertClose(0.25, law.Between(500, null).Pmf(501));
        Laws.AssertClose(2.0 / 3, law.Between(3, 4).Pmf(3));
    }

    [Theory]
    [InlineData(null)]
    [InlineData(99_000_000L)]
    public void SettingUpCanBeStopped(long? max) =>
        Assert.Throws<OperationCanceledException>(() => CustomDistribution.Create(k => Math.Pow(0.5, k), 1, max, new RunContext { Cancellation = new CancellationToken(canceled: true) }));
}
