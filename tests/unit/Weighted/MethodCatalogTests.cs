namespace DiscreteRv.Tests;

public class MethodCatalogTests
{
    private static readonly double[] Perronnin = [.14, .06, .08, .10, .16, .08, .08, .04, .12, .02, .02, .10];
    private static readonly double[] Devroye = [.005, .123, .240, .355, .277];

    public static TheoryData<string> Methods =>
        [.. MethodCatalog.Names, "guide size-factor=0.1", "alias-urn size-factor=9", "marsaglia base=2", "marsaglia base=256"];

    [Theory]
    [MemberData(nameof(Methods))]
    public void DrawsAndProbabilitiesFollowTheWeights(string method)
    {
        double[] many = [.. Enumerable.Range(0, 300).Select(i => (double)(i * i % 97))];
        foreach (double[] weights in new[] { Perronnin, Devroye, many, [7], [0, 0, 3, 0] })
        {
            WeightedSampler sampler = Create(method, weights);
            Frequencies.AssertFit(Frequencies.Tally(sampler, 100_000, seed: 1), weights);
            Assert.All(Enumerable.Range(0, weights.Length), i => Assert.Equal(weights[i] / weights.Sum(), sampler.Probability(i), 1e-15));
        }

        Assert.False(Frequencies.Fit(Frequencies.Tally(Create(method, [1.1, 2, 7]), 100_000, seed: 1), [1, 2, 7]));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void NoStuckWordDrawsAZeroWeight(string method)
    {
        WeightedSampler sampler = Create(method, [0, 0.7, 0.2, 0.1, 0]);
        Assert.All(new[] { 0UL, 1UL << 63, ulong.MaxValue }, word => Assert.InRange(sampler.Sample(ForcedWords.Always(word)), 1, 3));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void EachDrawTakesOnePositionHoweverItIsMade(string method)
    {
        WeightedSampler sampler = Create(method, Perronnin);
        int[] bulk = new int[3000];
        var random = new RandomStream(3);
        sampler.Fill(random, bulk);
        Assert.Equal(3000UL, random.Position);
        random = new RandomStream(3);
        random.Skip(500);
        Assert.Equal(bulk[500..], Enumerable.Range(0, 2500).Select(_ => sampler.Sample(random)));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void BadWeightsAreRefused(string method) => Assert.All(
        new double[][] { [2, double.NaN], [2, double.PositiveInfinity], [2, -1], [0, 0], [] },
        weights => Assert.Throws<DiscreteRvException>(() => Create(method, weights)));

    [Fact]
    public void ExtremeWeightsGetTheirShareUnlessTheMethodNeedsWholeOnes()
    {
        foreach (string method in MethodCatalog.Names.Except(["lookup", "marsaglia"]))
        {
            Frequencies.AssertFit(Frequencies.Tally(Create(method, [1e308, 1e308]), 5000, seed: 2), [1, 1]);
            Frequencies.AssertFit(Frequencies.Tally(Create(method, [5e-324, 0, 1e-323]), 5000, seed: 2), [1, 0, 2]);
            Assert.True(Create(method, [1, 1e-30]).Probability(1) > 0, method);
        }
    }

    [Fact]
    public void TheInversionsRiseWithTheWordAndAgree()
    {
        var random = new Random(4);
        for (int round = 0; round < 100; round++)
        {
            double[] weights = [.. Enumerable.Range(0, random.Next(1, 70)).Select(i => i > 0 && random.Next(4) == 0 ? 0 : Math.ScaleB(random.NextDouble(), -random.Next(1 + round)))];
            ulong end = 0;
            ulong[] words = [.. WordShare.Of(weights).Select(share => end += share.Words).SelectMany(edge => new[] { edge - 1, edge, (ulong)random.NextInt64() * 2 }).Order()];
            int[] sequential = Draws("sequential");
            Assert.Equal(sequential.Order(), sequential);
            Assert.Equal(Enumerable.Range(0, weights.Length).Where(i => weights[i] > 0), sequential.Distinct());
            Assert.All(["binary", "guide", "guide size-factor=0.3", "guide size-factor=7"], method => Assert.Equal(sequential, Draws(method)));

            int[] Draws(string method)
            {
                int[] indexes = new int[words.Length];
                Create(method, weights).Fill(ForcedWords.StartingWith(words), indexes);
                return indexes;
            }
        }
    }

    [Fact]
    public void HuffmanCostsWhatPerronninFound()
    {
        WeightedSampler tree = Create("huffman", Perronnin);
        Assert.Equal(3.42, tree.Comparisons, 1e-12);
        Assert.Equal(3.38, -Enumerable.Range(0, tree.Count).Sum(i => tree.Probability(i) * Math.Log2(tree.Probability(i))), 0.005);
    }

    [Theory]
    [InlineData("sequential", 3.776)] // 0.005 + 2 * 0.123 + 3 * 0.24 + 4 * 0.355 + 5 * 0.277
    [InlineData("sorted", 2.146)] // 0.355 + 2 * 0.277 + 3 * 0.24 + 4 * 0.123 + 5 * 0.005
    [InlineData("binary", 3)]
    [InlineData("guide size-factor=1", 1.376)] // 1 + (0.2 - 0.005) + (0.2 - 0.128) + (0.4 - 0.368) + (0.8 - 0.723)
    [InlineData("marsaglia", 1.22)] // 0.8 + 2 * 0.18 + 3 * 0.02
    [InlineData("rejection", 5 * 0.355)]
    public void ExpectedComparisonsMatchThoseWorkedByHand(string method, double expected) => Assert.Equal(expected, Create(method, Devroye).Comparisons, 1e-9);

    [Theory]
    [InlineData(0.25)]
    [InlineData(1)]
    [InlineData(4)]
    public void AGuideTableKeepsToItsBound(double factor)
    {
        // Nearly all places crowd into the start of the first cell, which is the worst case.
        double[] crowded = [.. Enumerable.Repeat(1e-9, 999), 1];
        Assert.InRange(WeightedSampler.Create(crowded, "guide", factor).Comparisons, 1 + (0.99 / factor), 1 + (1 / factor));
        Assert.InRange(WeightedSampler.Create(Perronnin, "guide", factor).Comparisons, 1, 1 + (1 / factor));
    }

    [Fact]
    public void RejectionTakesKTimesTheLargestProbabilityInRounds()
    {
        // On a source of our own a round takes two words, or one when it picks the largest weight.
        var source = new RandomStream(5);
        RandomStream counted = ForcedWords.From(_ => source.NextUInt64());
        Create("rejection", Perronnin).Fill(counted, new int[200_000]);
        Assert.Equal(12 * 0.16, counted.Position / (2 - (1 / 12.0)) / 200_000, 0.015);
    }

    [Fact]
    public void TheDrawThatEndsAStalledRejectionHasTheSameLaw()
    {
        var random = new RandomStream(6);
        long[] counts = new long[Devroye.Length];
        for (int draw = 0; draw < 100_000; draw++)
        {
            counts[RejectionTable.DrawInOnePass(Devroye, Devroye.Max(), random.NextSide())]++;
        }

        Frequencies.AssertFit(counts, Devroye);
    }

    [Fact]
    public void DevroyesFiveValuesMakeHisTables()
    {
        int[][] levels = [.. new MarsagliaTable(Devroye, 10).Levels];
        Assert.Equal([2, 3, 3, 4, 4, 4, 5, 5], levels[0].Select(index => index + 1));
        Assert.Equal([8, 18, 20], levels.Select(cells => cells.Length));
        Assert.Equal(1000 * sizeof(int), Create("lookup", Devroye).Bytes);
    }

    [Theory]
    [InlineData("lookup")]
    [InlineData("marsaglia")]
    [InlineData("marsaglia base=7")]
    public void EveryTicketOfALookUpIsCounted(string method)
    {
        int[] indexes = new int[1000];
        Create(method, Devroye).Fill(ForcedWords.From(ticket => (((2 * (ulong)ticket) + 1) * (ulong.MaxValue / 2000))), indexes);
        Assert.Equal([5, 123, 240, 355, 277], Enumerable.Range(0, 5).Select(i => indexes.Count(index => index == i)));
    }

    [Fact]
    public void ALookUpTableIsInLowestTerms() => Assert.Equal(3 * sizeof(int), Create("lookup", [1e12, 2e12]).Bytes);

    [Theory]
    [InlineData("lookup", new[] { 1 / 3.0, 1 }, "0.3333333333333333 does not fit")]
    [InlineData("marsaglia", new[] { 0.1 + 0.2, 1 }, "0.30000000000000004 does not fit")]
    [InlineData("marsaglia", new[] { 1e14, 0.001 }, "100000000000000 does not fit")]
    [InlineData("marsaglia", new[] { 5e-324 }, "does not fit")]
    [InlineData("marsaglia", new[] { 1e308, 1e308 }, "more than 1e18")]
    [InlineData("lookup", new[] { 1e9, 1 }, "needs 1,000,000,001 cells")]
    [InlineData("guide size-factor=0", new[] { 1.0 }, "--size-factor must be above 0")]
    [InlineData("guide size-factor=nan", new[] { 1.0 }, "--size-factor must be above 0")]
    [InlineData("marsaglia base=1", new[] { 1.0 }, "--base must be a whole number from 2")]
    [InlineData("binary size-factor=2", new[] { 1.0 }, "or use --method alias-urn or --method guide")]
    [InlineData("guide base=2", new[] { 1.0 }, "--base does not apply to --method guide")]
    [InlineData("walker", new[] { 1.0 }, "use one of alias, alias-urn")]
    public void ARefusalSaysWhy(string method, double[] weights, string message) =>
        Assert.Contains(message, Assert.Throws<DiscreteRvException>(() => Create(method, weights)).InFlags());

    [Fact]
    public void RejectionRefusesWeightsThatWouldStallIt() =>
        Assert.Contains("20,001 rounds a draw", Assert.Throws<DiscreteRvException>(() => Create("rejection", [1, .. new double[20_000]])).InFlags());

    [Fact]
    public void SeededDrawsArePinned() => Assert.Equal(
        """
        alias: 0 7 0 11 1 5 0 0 8 4 5 3 11 7 0 0 4 4 7 10
        alias-urn: 0 4 6 5 2 11 6 6 11 3 0 8 5 7 0 10 4 4 4 6
        guide: 8 1 5 8 9 10 3 3 2 5 11 8 11 5 2 4 10 5 0 1
        binary: 8 1 5 8 9 10 3 3 2 5 11 8 11 5 2 4 10 5 0 1
        huffman: 4 11 0 4 5 5 8 8 11 0 6 4 6 0 11 1 5 0 3 11
        sequential: 8 1 5 8 9 10 3 3 2 5 11 8 11 5 2 4 10 5 0 1
        sorted: 2 0 3 2 1 1 8 8 0 3 10 2 7 3 0 11 1 3 4 0
        lookup: 8 1 5 8 9 10 3 3 2 5 11 8 11 5 2 4 10 5 0 1
        marsaglia: 6 3 1 5 6 6 8 8 4 1 9 5 7 1 4 11 6 2 0 3
        rejection: 1 3 4 3 8 5 2 11 1 6 8 0 8 8 2 0 1 3 7 8
        """,
        string.Join('\n', MethodCatalog.Names.Select(method =>
        {
            int[] indexes = new int[20];
            Create(method, Perronnin).Fill(new RandomStream(42), indexes);
            return $"{method}: {string.Join(' ', indexes)}";
        })));

    private static WeightedSampler Create(string method, double[] weights) => MethodCatalog.Create(weights, MethodParser.ParseStatic(MethodText.Parse(method)));
}
