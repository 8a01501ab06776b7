using System.Globalization;
using static DiscreteRv.Tests.Generated;

namespace DiscreteRv.Tests;

/// <summary>Each check has the false-alarm rate of <see cref="Frequencies"/>, one in a million.</summary>
public sealed class GenerateLawTests : IDisposable
{
    private const int Rows = 10_000;
    private const string Options = "-n 10000 --seed 7";

    private readonly ScratchFolder _folder = new();

    public static TheoryData<string> LawNames => [.. LawCatalog.Names];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [MemberData(nameof(LawNames))]
    public void EveryLawOfTheCatalogueIsDrawnWithFixedVaryingAndKeyedArguments(string name)
    {
        LawEntry entry = LawCatalog.Find(name, LawParameters.None);
        string[][] pairs = [.. entry.Example.Split(' ', StringSplitOptions.RemoveEmptyEntries).Chunk(2)];
        LawParameters given = pairs.Aggregate(
            LawParameters.None, (known, pair) => known.With(new Setting(pair[0][1..^1]), double.Parse(pair[1], CultureInfo.InvariantCulture)));
        DiscreteDistribution law = LawCatalog.Create(entry, given);
        double[] masses = [.. Enumerable.Range(0, 200).Select(k => k == 0 ? law.Cdf(0) : law.Pmf(k)), law.Sf(199)];

        foreach ((string key, string varying) in new[] { ("", ""), ("", " + 0 * id"), ("--key id", "") })
        {
            string arguments = string.Join(", ", pairs.Select(pair => $"{ArgumentNames.Spelling.Apply(pair[0])}={pair[1]}{varying}"));
            long[] draws = Wholes(Last($"-n 4000 --seed 7 {key}", ["id=row", $"x={name}({arguments})"]));
            Frequencies.AssertFit(Tally(draws.Select(draw => Math.Max(draw, 0)), masses.Length), masses);
        }
    }

    [Theory]
    [InlineData("x=items(0=1, 1=0, 2=3)", new[] { 1.0, 0, 3 })]
    [InlineData("x=items(0, 1, 2, 1)", new[] { 1.0, 2, 1 })]
    [InlineData("x=items(0=one, 1=0 * one, 2=3 * one)", new[] { 1.0, 0, 3 })]
    [InlineData("x=mass(k^2, max=3)", new[] { 0.0, 1, 4, 9 })]
    [InlineData("x=poisson(mean=2 * one, min=1, max=3)", new[] { 0, 2, 2, 4.0 / 3 })]
    [InlineData("x=geometric(probability=50%, failures)", new[] { 4.0, 2, 1, 1 })]
    [InlineData("x=sum(items(0=1, 1=1), times=3)", new[] { 1.0, 3, 3, 1 })]
    [InlineData("x=sum(items(0=one, 1=one), times=3)", new[] { 1.0, 3, 3, 1 })]
    [InlineData("x=sum(uniform(min=0, max=2), times=2)", new[] { 1.0, 2, 3, 2, 1 })]
    [InlineData("x=sum(bernoulli(probability=one / 2), times=3)", new[] { 1.0, 3, 3, 1 })]
    [InlineData("x=sum(geometric(probability=0.5), times=2)", new[] { 0.0, 0, 1, 1, 2 })]
    [InlineData("x=sum(mass(1, max=1), times=3)", new[] { 1.0, 3, 3, 1 })]
    public void ADrawHasItsMasses(string column, double[] weights) =>
        Frequencies.AssertFit(Tally(Wholes(Last(Options, ["one=1", column])), weights.Length), weights);

    [Theory]
    [InlineData("date(min=2024-02-27, max='2024-03-01')")]
    [InlineData("date(min=start, max=start + 3)")]
    public void DatesIncludeBothEnds(string draw) => Frequencies.AssertFit(
        Tally(Wholes(Last(Options, ["start=2024-02-27", $"day={draw}", "x=day - start"])), 5), [1, 1, 1, 1, 0]);

    [Theory]
    [InlineData("")]
    [InlineData("--key id")]
    public void ColumnsRowsAndBlanksAreIndependent(string key)
    {
        Cli run = Run($"{Options} {key}", ["id=row", "a=uniform(min=0, max=3)", "b=uniform(min=0, max=3)", "c=items(0, 1, blank=0.25)"]);
        long[] a = Wholes(Column(run, 1));
        long[] b = Wholes(Column(run, 2));
        long[] c = Wholes(Column(run, 3).Select(cell => cell.Length == 0 ? "2" : cell));

        Assert.True(ArePairsUniform(a.Zip(b)));
        Assert.True(ArePairsUniform(a.Chunk(2).Select(pair => (pair[0], pair[1]))));
        Assert.True(ArePairsUniform(a.Skip(1).Zip(b)));
        Frequencies.AssertFit(Tally(a.Zip(c, (first, second) => (3 * (first % 2)) + second), 6), [3, 3, 2, 3, 3, 2]);

        // The check notices when one cell in eight is copied from the other column.
        Assert.False(ArePairsUniform(a.Zip(b.Select((cell, row) => row % 8 == 0 ? a[row] : cell))));

        static bool ArePairsUniform(IEnumerable<(long First, long Second)> pairs) =>
            Frequencies.Fit(Tally(pairs.Select(pair => (4 * pair.First) + pair.Second), 16), [.. Enumerable.Repeat(1.0, 16)]);
    }

    [Fact]
    public void AConditionalTableHasItsJointLaw()
    {
        string sales = _folder.Write("sales.csv", "region,product,count\n0,0,1\n0,1,3\n1,1,1\n1,2,1\n");
        string[] columns = ["region=items(0=2, 1=1)", $"product=file('{sales}', value=product, by=region)", "x=3 * region + product"];
        Frequencies.AssertFit(Tally(Wholes(Last(Options, columns)), 6), [1, 3, 0, 0, 1, 1]);
    }

    [Fact]
    public void AThinnedPoissonCountIsPoisson()
    {
        long[] counts = Tally(Wholes(Last(Options, ["visits=poisson(mean=50)", "x=binomial(trials=visits, probability=0.03)"])), 12);
        Frequencies.AssertFit(counts, Compound(1.5, [0, 1], 12));
        Assert.False(Frequencies.Fit(counts, Compound(1.65, [0, 1], 12)));
    }

    // A mean of 3 adds single draws, and one of 40 counts the values.
    [Theory]
    [InlineData(3, "size,count\n1,5\n2,3\n4,2\n", "", new[] { 0, 0.5, 0.3, 0, 0.2 })]
    [InlineData(40, "size,count\n1,5\n2,3\n4,2\n", "", new[] { 0, 0.5, 0.3, 0, 0.2 })]
    [InlineData(40, "size,count\n1-2,8\n3-4,2\n", ", bins", new[] { 0, 0.4, 0.4, 0.1, 0.1 })]
    public void ACompoundSumFollowsPanjersRecursion(int mean, string file, string options, double[] sizes)
    {
        string path = _folder.Write("sizes.csv", file);
        long[] counts = Tally(Wholes(Last(Options, [$"n=poisson(mean={mean})", $"x=sum(file('{path}'{options}), times=n)"])), 250);
        Frequencies.AssertFit(counts, Compound(mean, sizes, 250));
        Assert.False(Frequencies.Fit(counts, Compound(mean * 1.1, sizes, 250)));
    }

    // So many terms are normal to far within what 1,000 rows can see. The cuts are the normal's quartiles.
    [Theory]
    [InlineData("uniform(min=-3, max=7)", 2, 10)]
    [InlineData("poisson(mean=2.5)", 2.5, 2.5)]
    [InlineData("poisson(mean=2.5 + 0 * row)", 2.5, 2.5)]
    [InlineData("binomial(trials=10, probability=0.3)", 3, 2.1)]
    [InlineData("bernoulli(probability=0.3)", 0.3, 0.21)]
    [InlineData("dice(trials=2, sides=6)", 7, 35.0 / 6)]
    [InlineData("geometric(probability=1e-5)", 1e5, 0.99999e10)]
    [InlineData("geometric(probability=0.5, failures)", 1, 2)]
    [InlineData("negative-binomial(mean=6, successes=1.5)", 6, 30)]
    [InlineData("hypergeometric(population=10, successes=5, trials=4)", 2, 2.0 / 3)]
    [InlineData("items(0.5=1, 1.5=1)", 1, 0.25)]
    [InlineData("file('BINS', bins)", 1, 1.0 / 3)]
    public void ASumOfATrillionDrawsHasItsMeanAndSpread(string term, double mean, double variance)
    {
        const double Times = 1e12, Quartile = 0.6744897501960817;
        string draw = term.Replace("BINS", _folder.Write("bins.csv", "x,count\n\"[0,0.5)\",1\n\"[0.5,2)\",3\n"), StringComparison.Ordinal);
        IEnumerable<double> scores = Last("-n 1000 --seed 7", [$"x=sum({draw}, times=1e12)"])
            .Select(cell => (double.Parse(cell, CultureInfo.InvariantCulture) - (mean * Times)) / Math.Sqrt(variance * Times));
        Frequencies.AssertFit(Tally(scores.Select(score => (long)Math.Clamp(Math.Floor(score / Quartile) + 2, 0, 3)), 4), [1, 1, 1, 1]);
    }

    [Fact]
    public void TheSumByBitsOfAnOddRangeIsTheConvolution()
    {
        const int Times = 257, Width = 7;
        double[] masses = [1];
        for (int term = 0; term < Times; term++)
        {
            double[] before = masses;
            masses = new double[before.Length + Width - 1];
            for (int sum = 0; sum < masses.Length; sum++)
            {
                masses[sum] = before[Math.Max(sum - Width + 1, 0)..Math.Min(sum + 1, before.Length)].Sum() / Width;
            }
        }

        Frequencies.AssertFit(Tally(Wholes(Last(Options, ["x=sum(uniform(min=0, max=6), times=257)"])), masses.Length), masses);
    }

    [Fact]
    public void ASecureRunHasTheSameLawAndDoesNotRepeat()
    {
        string[] first = Last($"-n {Rows} --secure", ["x=items(0, 1, 2)"]);
        Frequencies.AssertFit(Tally(Wholes(first), 3), [1, 1, 1]);
        Assert.NotEqual(first, Last($"-n {Rows} --secure", ["x=items(0, 1, 2)"]));
    }

    // Panjer (1981): the masses of a Poisson number of terms, none of which is 0.
    private static double[] Compound(double mean, double[] sizes, int count)
    {
        double[] masses = new double[count];
        masses[0] = Math.Exp(-mean);
        for (int sum = 1; sum < count; sum++)
        {
            for (int size = 1; size <= Math.Min(sum, sizes.Length - 1); size++)
            {
                masses[sum] += mean * size * sizes[size] * masses[sum - size] / sum;
            }
        }

        return masses;
    }
}
