namespace DiscreteRv.Tests;

/// <summary>The examples of Devroye (1986), chapter III, built from the parts and checked against masses written out here.</summary>
public sealed class DevroyeTests
{
    private const int Draws = 50_000;
    private const int Values = 300;

    // The whole part of 1 / U.
    private static readonly DiscreteSampler Reciprocal = Inversion.Truncating(u => 1 / u);

    [Fact]
    public void Example21PoissonBySearch()
    {
        AssertLaw(Inversion.Sequential(PoissonMass), PoissonMass);
        AssertLaw(Inversion.Recurrence(Math.Exp(-4), k => 4.0 / k), PoissonMass);
        AssertLaw(Inversion.FromMode(PoissonMass, 4, Enumerable.Range(0, 5).Sum(k => PoissonMass(k))), PoissonMass);
    }

    [Fact]
    public void Example22GeometricByTruncation() => AssertLaw(Inversion.Truncating(u => Math.Log(u) / Math.Log(0.8)), k => 0.2 * Math.Pow(0.8, k));

    [Fact]
    public void Example23ParetoByTruncation() => AssertLaw(Inversion.Truncating(u => Math.Pow(u, -1 / 1.5)), k => k < 1 ? 0 : Math.Pow(k, -1.5) - Math.Pow(k + 1, -1.5));

    [Fact]
    public void Example24UniformByTruncation() => AssertLaw(Inversion.Truncating(u => 1 + (7 * u)), k => k is >= 1 and <= 7 ? 1.0 / 7 : 0);

    // The tree of the example has the values 0 and 4 at depth 3, and the rest at depth 2.
    [Fact]
    public void Example25HuffmanTree()
    {
        double[] masses = [0.11, 0.30, 0.25, 0.21, 0.13];
        var tree = new HuffmanTree(masses);
        Laws.AssertClose(2.24, tree.Comparisons);
        Frequencies.AssertFit(Frequencies.Tally(tree, Draws, 1), masses);
    }

    [Fact]
    public void Example26InversionByCorrection()
    {
        const double A = 0.7, P = 1.5;
        AssertLaw(Inversion.Corrected(Cdf, u => (long)(1 + Math.Pow(1 - u, -1 / P))), k => Cdf(k) - Cdf(k - 1));
        AssertLaw(Inversion.CorrectedIndirectly(Cdf, Inversion.Truncating(u => 1 + Math.Pow(u, -1 / P)), k => k < 1 ? 0 : 1 - Math.Pow(k, -P)), k => Cdf(k) - Cdf(k - 1));

        static double Cdf(long k) => k < 1 ? 0 : 1 - ((1 + A) / (Math.Pow(k, P) + (A * k)));
    }

    [Fact]
    public void Example31DiceByTable()
    {
        int[] sums = [.. Enumerable.Range(0, 216).Select(outcome => 3 + (outcome % 6) + (outcome / 6 % 6) + (outcome / 36))];
        var table = new LookupTable([.. Enumerable.Range(0, 19).Select(sum => Ways(sum))]);
        AssertLaw(DiscreteSampler.From(side => table.Sample(side)), k => Ways(k) / 216);
        AssertLaw(new Dice(3, 6), k => Ways(k) / 216);

        double Ways(long k) => sums.Count(sum => sum == k);
    }

    [Fact]
    public void ThePuzzleOfHalvingGroups() => AssertLaw(
        new Mixture([1, 1, 1, 1, 1], Enumerable.Range(0, 5).Select(group => new DiscreteUniform(1 << group, (2 << group) - 1))),
        k => k is >= 1 and < 32 ? 0.2 / (1 << (int)long.Log2(k)) : 0);

    // The cell in row i and column j of an n + 1 by n board holds min(i, j).
    [Fact]
    public void ThePuzzleOfTheTriangle()
    {
        const int N = 5;
        (var rows, var columns) = (new DiscreteUniform(0, N), new DiscreteUniform(0, N - 1));
        AssertLaw(DiscreteSampler.From(side => Math.Min(rows.Sample(side), columns.Sample(side))), k => Math.Max(2.0 / (N + 1) * (1 - ((double)k / N)), 0));
    }

    [Fact]
    public void Example51ZetaByRejection() => AssertLaw(Rejection.FromDominating(ZetaMass, Reciprocal, k => 12 / (Math.PI * Math.PI) * ReciprocalMass(k)), ZetaMass);

    [Fact]
    public void Example52MonotoneMassByRejection()
    {
        AssertLaw(Rejection.FromDominating(Mass, new Zipf(1, 20), k => 1.0 / k), Mass);

        static double Mass(long k) => k is >= 1 and <= 20 ? (21.0 - k) / 210 : 0;
    }

    [Fact]
    public void Example53ZetaByHybridRejection() =>
        AssertLaw(Rejection.Hybrid(ZetaMass, side => 1 / (1 - side.NextDouble()), y => 24 / Math.Pow(Math.PI * y, 2)), ZetaMass);

    // Half of the proposal's mass is below the zeta mass, and the complement is in proportion to what is left.
    [Fact]
    public void ZetaByAcceptanceComplement()
    {
        DiscreteSampler complement = Rejection.FromDominating(k => ZetaMass(k) - (ReciprocalMass(k) / 2), Reciprocal, ReciprocalMass);
        AssertLaw(Rejection.WithComplement(k => ReciprocalMass(k) / 2, Reciprocal, ReciprocalMass, complement), ZetaMass);
    }

    [Fact]
    public void ATableWithAnExactTail() => AssertLaw(new TableWithTail(1, [1.0 / 2, 1.0 / 6], 1.0 / 3, Inversion.Truncating(u => 3 / u)), ReciprocalMass);

    [Theory]
    [InlineData(0)]
    [InlineData(ulong.MaxValue)]
    public void SearchesEndForTheExtremeWords(ulong word)
    {
        DiscreteSampler[] searches = [Inversion.Sequential(Short), Inversion.Recurrence(0.5 - 1e-12, _ => 0.5), Inversion.FromMode(Short, 4, 0.5)];
        Assert.All(searches, search => Assert.InRange(search.Sample(ForcedWords.Always(word)), 0, 100));

        static double Short(long k) => k is >= 0 and < 10 ? 0.1 - 1e-13 : 0;
    }

    [Fact]
    public void FaultyPartsAreRefused()
    {
        (DiscreteSampler Sampler, string Message)[] cases =
        [
            (Rejection.FromDominating(_ => 2, Reciprocal, _ => 1), "from 0 to its bound"),
            (Inversion.Sequential(_ => -1), "negative"),
            (Inversion.Sequential(k => k == 0 ? 0.5 : 0), "must sum to 1"),
            (Inversion.Truncating(_ => 1e19), "passes 2^63-1"),
        ];
        Assert.All(cases, faulty => Assert.Contains(faulty.Message, Assert.Throws<DiscreteRvException>(() => Laws.Draws(faulty.Sampler, 100)).InFlags()));
    }

    private static double PoissonMass(long k) => k < 0 ? 0 : Enumerable.Range(1, (int)k).Aggregate(Math.Exp(-4), (mass, i) => mass * 4 / i);

    private static double ReciprocalMass(long k) => k < 1 ? 0 : 1 / (k * (k + 1.0));

    private static double ZetaMass(long k) => k < 1 ? 0 : 6 / Math.Pow(Math.PI * k, 2);

    // The values from 0 have a cell each, and the last cell takes the rest.
    private static void AssertLaw(DiscreteSampler sampler, Func<long, double> mass)
    {
        var random = new RandomStream(1);
        long[] counts = new long[Values + 1];
        for (int i = 0; i < Draws; i++)
        {
            counts[Math.Min(sampler.Sample(random), Values)]++;
        }

        double[] masses = [.. Enumerable.Range(0, Values).Select(k => mass(k))];
        Frequencies.AssertFit(counts, [.. masses, Math.Max(1 - masses.Sum(), 0)]);
        Assert.Equal((ulong)Draws, random.Position);
    }
}
