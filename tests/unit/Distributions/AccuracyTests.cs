using System.Globalization;

namespace DiscreteRv.Tests;

/// <summary>Compares with the values that tests/reference/laws.py got from mpmath.</summary>
public sealed class AccuracyTests
{
    private static readonly ILookup<string, string[]> Probabilities = Read("law-probabilities.tsv").ToLookup(row => row[0]);
    private static readonly Dictionary<string, string[]> Moments = Read("law-moments.tsv").ToDictionary(row => row[0]);

    public static TheoryData<string> Named => [.. Probabilities.Select(law => law.Key).Where(law => law[0] != '-')];

    public static TheoryData<string> Formulas => [.. Probabilities.Select(law => law.Key).Where(law => law[0] == '-')];

    [Fact]
    public void TheGridHasEveryLaw() => Assert.Empty(LawCatalog.Names.Except(Probabilities.Select(law => law.Key.Split(' ')[0])));

    [Theory]
    [MemberData(nameof(Named))]
    public void NamedLawsMatch(string text) => Compare(text, Probabilities[text], momentTolerance: 1e-12);

    // A formula is evaluated to a double, so its log-mass ends where that underflows. Its far tail is extrapolated.
    [Theory]
    [MemberData(nameof(Formulas))]
    public void FormulasMatch(string text) => Compare(text, Probabilities[text].Where(row => Number(row[2]) > -700 && Number(row[1]) < 1e12), momentTolerance: 1e-10);

    [Fact]
    public void ChiSquareTailsMatch() =>
        Assert.All(Read("chi-square-tails.tsv"), row => Laws.AssertClose(Number(row[2]), Tails.ChiSquare(Number(row[1]), Number(row[0]))));

    [Fact]
    public void NormalTailsMatchR()
    {
        Laws.AssertClose(7.619853024160527e-24, Tails.NormalCdf(-10));
        Laws.AssertClose(0.8413447460685429, Tails.NormalCdf(1));
        Laws.AssertClose(1.959963984540054, Tails.NormalQuantile(0.975));
    }

    // Too many dice for mpmath to count. With two sides, their sum is binomial.
    [Theory]
    [InlineData(1_000_000)]
    [InlineData(1_000_000_000_000)]
    [InlineData(1_000_000_000_000_000_000)]
    public void ManyCoinsAreBinomial(long coins)
    {
        (var dice, var heads) = (new Dice(coins, 2), new Binomial(coins, 0.5));
        foreach (long k in new[] { 0, 0.3, 3, 30 }.Select(z => (coins / 2) - (long)(z * Math.Sqrt(coins) / 2)))
        {
            Laws.AssertClose(heads.Pmf(k), dice.Pmf(coins + k));
            Laws.AssertClose(heads.Cdf(k), dice.Cdf(coins + k));
        }
    }

    // zeta(1 + x) = 1/x + 0.5772156649015329 + 0.0728158454836767 x - ...
    [Fact]
    public void ZetaHoldsNearItsPole() => Laws.AssertClose(1 / ((1 << 20) + 0.5772156649015329 + (0.0728158454836767 / (1 << 20))), new Zipf(1 + (1.0 / (1 << 20))).Pmf(1));

    private static void Compare(string text, IEnumerable<string[]> rows, double momentTolerance)
    {
        DiscreteDistribution law = Laws.Parse(text);
        var misses = new List<string>();
        foreach (string[] row in rows)
        {
            long k = long.Parse(row[1], CultureInfo.InvariantCulture);
            Check($"pmf({k})", Math.Exp(Number(row[2])), law.Pmf(k));
            Check($"log_pmf({k}) - 1", Number(row[2]) - 1, law.LogPmf(k) - 1);
            Check($"cdf({k})", Number(row[3]), law.Cdf(k));
            Check($"sf({k})", Number(row[4]), law.Sf(k));
        }

        if (Moments.TryGetValue(text, out string[]? moments))
        {
            Check("mean", Number(moments[1]), law.Mean, momentTolerance);
            Check("variance", Number(moments[2]), law.Variance, momentTolerance);
            Check("entropy", Number(moments[3]), law.Entropy, momentTolerance);
        }

        Assert.True(misses.Count == 0, string.Join('\n', misses));

        void Check(string what, double expected, double actual, double tolerance = 1e-12)
        {
            if (!Laws.IsClose(expected, actual, tolerance))
            {
                misses.Add($"{what} is {actual:R}, not {expected:R} ({(actual / expected) - 1:G2})");
            }
        }
    }

    private static IEnumerable<string[]> Read(string name) => File.ReadLines(Repository.File("tests/reference/" + name)).Skip(1).Select(line => line.Split('\t'));

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
