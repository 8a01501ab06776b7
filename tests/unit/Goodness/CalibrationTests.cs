using static DiscreteRv.Tests.Given;

namespace DiscreteRv.Tests;

/// <summary>Each test rejects a true hypothesis at about its level, and finds a face that is 5% too likely.</summary>
/// <remarks>The level is 0.2, at which a wrong rate shows in far fewer runs than at 0.05.</remarks>
public class CalibrationTests
{
    private const double Level = 0.2;
    private const int Runs = 1000;
    private static readonly double[] Fair = [1, 1, 1, 1, 1, 1], Loaded = [1.05, 1, 1, 1, 1, 1];

    [Theory]
    [InlineData("chi-square", 600)]
    [InlineData("g", 600)]
    [InlineData("ks", 1500)]
    [InlineData("exact --simulate 49", 60)]
    public void AFairDieIsRejectedAtTheLevel(string test, long rolls) => AssertLevel(random => Test(Roll(Fair, rolls, random), "--test " + test, random));

    [Fact]
    public void TheExactTestIsRejectedAtTheLevel() => AssertLevel(random => Test(Roll([5, 3, 2], 100, random), "--expected 5,3,2 --test exact"));

    [Theory]
    [InlineData("chi-square")]
    [InlineData("g")]
    [InlineData("ks")]
    [InlineData("exact --simulate 99")]
    public void ALoadedDieIsFound(string test) => AssertPower(random => Test(Roll(Loaded, 200_000, random), "--test " + test, random));

    [Fact]
    public void TheExactTestFindsABentCoin() => AssertPower(random => Test(Roll([1.05, 1], 50_000, random), "--test exact"));

    [Theory]
    [InlineData(GoodnessMethod.ChiSquare)]
    [InlineData(GoodnessMethod.G)]
    [InlineData(GoodnessMethod.KS)]
    public void TwoSamplesAreCalibrated(GoodnessMethod method)
    {
        AssertLevel(random => GoodnessTest.Versus(Roll(Fair, 401, random), Roll(Fair, 700, random), new() { Method = method }));
        AssertPower(random => GoodnessTest.Versus(Roll(Fair, 400_000, random), Roll(Loaded, 400_000, random), new() { Method = method, Simulate = 99 }, random));
    }

    [Theory]
    [InlineData("")]
    [InlineData("--test ks --simulate 9")]
    public void AFittedLawIsRejectedAtTheLevel(string flags) => AssertLevel(random => Test(Draws(new Poisson(2), 500, random), "--dist poisson " + flags, random));

    // Ties make a simulated p-value of so few observations a little cautious, so only its upper limit is held.
    [Fact]
    public void SmallSamplesWithoutMergingAreNotRejectedTooOften() => AssertAtMostLevel(
        random => Test(Draws(new Poisson(4), 10, random), "--dist poisson --mean 4 --min-expected 0 --simulate 19", random));

    [Fact]
    public void AFittedLawWithFewCellsIsNotRejectedTooOften()
    {
        var options = new GoodnessOptions { MostUnaskedReplicates = 19 };
        var law = new NegativeBinomial(3, 0.4);
        AssertAtMostLevel(random => GoodnessTest.Fit(Draws(law, 25, random), DistributionFamily.NegativeBinomial, options, random));
    }

    [Fact]
    public void FourGroupsAreCalibrated()
    {
        AssertLevel(random => GoodnessTest.Between([.. Enumerable.Range(1, 4).Select(group => Roll(Fair, 200 * group, random))]));
        AssertPower(random => GoodnessTest.Between([.. new[] { Fair, Fair, Fair, Loaded }.Select(die => Roll(die, 400_000, random))]));
    }

    [Fact]
    public void AFittedKsTestSimulatesAndFindsAVarianceThatIs5PercentTooHigh()
    {
        GoodnessResult result = Test(Draws(new NegativeBinomial(80, 1 / 1.05), 200_000, new RandomStream(1)), "--dist poisson --test ks");
        Assert.Equal(0.001, result.PValue);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(9L)]
    public void TheSerialTestIsRejectedAtTheLevel(long? simulate) => AssertLevel(random => Serial(400, 0, random, simulate));

    [Fact]
    public void TheSerialTestFindsValuesThatRepeat5PercentOfTheTime() => AssertPower(random => Serial(10_000, 0.05, random, null));

    private static Histogram Roll(double[] weights, long rolls, RandomStream random)
    {
        long[] counts = new long[weights.Length];
        Multinomial.Fill(random, weights, rolls, counts);
        return Counts(counts);
    }

    private static GoodnessResult Serial(int length, double repeat, RandomStream random, long? simulate)
    {
        string[] values = new string[length];
        for (int i = 0; i < length; i++)
        {
            values[i] = i > 0 && random.NextDouble() < repeat ? values[i - 1] : $"{random.NextUInt64(4)}";
        }

        return GoodnessTest.Serial(values, new() { Simulate = simulate }, random);
    }

    private static void AssertLevel(Func<RandomStream, GoodnessResult> run) => Frequencies.AssertRate(Rejections(run, Runs, Level), Runs, Level);

    // Of 400 runs, a level of 5% rejects more than 32 once in 265 seeds, and one of 11% fails to once in 34.
    private static void AssertAtMostLevel(Func<RandomStream, GoodnessResult> run) => Assert.InRange(Rejections(run, 400, 0.05), 5, 32);

    private static void AssertPower(Func<RandomStream, GoodnessResult> run) => Assert.InRange(Rejections(run, 10, 0.05), 9, 10);

    private static int Rejections(Func<RandomStream, GoodnessResult> run, int runs, double level)
    {
        var random = new RandomStream(11);
        return Enumerable.Range(0, runs).Count(_ => run(random).PValue <= level);
    }
}
