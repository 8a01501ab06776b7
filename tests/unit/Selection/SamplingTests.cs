namespace DiscreteRv.Tests;

public class SamplingTests
{
    private const int Rounds = 30_000;

    private delegate int[] Design(RandomStream random, ReadOnlySpan<double> weights, int count);

    private static Design[] Designs => [Sampling.WithoutReplacement, Sampling.Proportional];

    [Theory]
    [InlineData(0, new[] { 1e-9, 2e-9, 3e-9 }, new[] { 5.0 / 12, 11.0 / 15, 17.0 / 20 })]
    [InlineData(0, new[] { 4.0, 3, 2, 1 }, new[] { 0.715873, 0.608333, 0.441270, 0.234524 })]
    [InlineData(1, new[] { 4.0, 3, 2, 1 }, new[] { 0.8, 0.6, 0.4, 0.2 })]
    [InlineData(1, new[] { 1.0, 1, 2, 3, 0, 5, 9 }, new[] { 2.0 / 21, 2.0 / 21, 4.0 / 21, 6.0 / 21, 0, 10.0 / 21, 18.0 / 21 })]
    public void TwoItemsAreIncludedWithTheChancesOfTheirOwnDesign(int design, double[] weights, double[] chances)
    {
        Assert.True(Fits(Designs[design]));
        Assert.False(Fits(Designs[1 - design]));

        bool Fits(Design draw)
        {
            var random = new RandomStream(1);
            ILookup<int, int> seen = Enumerable.Range(0, Rounds).SelectMany(_ => draw(random, weights, 2)).ToLookup(index => index);
            return chances.Select((chance, i) => chance == 0 ? !seen.Contains(i) : Frequencies.Fit([seen[i].Count(), Rounds - seen[i].Count()], [chance, 1 - chance])).All(fits => fits);
        }
    }

    [Theory]
    [InlineData(new[] { 8.0, 1, 1 }, 2, new[] { 1, 0.5, 0.5 })]
    [InlineData(new[] { 1.0, 100, 0, 10, 3 }, 3, new[] { 0.25, 1, 0, 1, 0.75 })]
    [InlineData(new[] { 5e-324, 1e308, 15e-324, 1e308 }, 3, new[] { 0.25, 1, 0.75, 1 })]
    [InlineData(new[] { 1, 1e-30 }, 1, new[] { 1, 1e-30 })]
    [InlineData(new[] { 0.1, -0.0, 0.7, 0.2 }, 3, new[] { 1.0, 0, 1, 1 })]
    [InlineData(new[] { 1.0, 2 }, 0, new[] { 0.0, 0 })]
    public void SharesAboveOneAreCapped(double[] weights, int count, double[] chances) => Assert.Equal(chances, Sampling.InclusionProbabilities(weights, count));

    [Fact]
    public void NeighboursInTheInputAreNoLessLikelyAsAPair()
    {
        var random = new RandomStream(2);
        long[] seen = new long[16];
        for (int round = 0; round < Rounds; round++)
        {
            seen[Sampling.Proportional(random, [1, 1, 1, 1], 2).Sum(index => 1 << index)]++;
        }

        Frequencies.AssertFit(seen, [.. Enumerable.Range(0, 16).Select(set => int.PopCount(set) == 2 ? 1.0 : 0)]);
    }

    [Fact]
    public void ASampleIsAlwaysFullDistinctAndFreeOfZeroWeights()
    {
        var random = new Random(3);
        RandomStream[] streams = [new(3), ForcedWords.Always(0), ForcedWords.Always(ulong.MaxValue)];
        for (int round = 0; round < 3000; round++)
        {
            int spread = new[] { 0, 3, 60, 1020 }[round % 4];
            double[] weights = [0, 0.1, .. Enumerable.Range(0, random.Next(30)).Select(_ => Math.ScaleB(0.1 * random.Next(4), random.Next(-spread, spread + 1)))];
            int count = random.Next(weights.Count(weight => weight > 0) + 1);
            Assert.Equal(count, Sampling.InclusionProbabilities(weights, count).Sum(), 1e-12);
            foreach (int[] sample in Designs.Select(draw => draw(streams[round % 3], weights, count)))
            {
                Assert.Equal((count, count), (sample.Length, sample.Distinct().Count(index => weights[index] > 0)));
            }
        }
    }

    [Theory]
    [InlineData(new[] { 0.0, 5, 2, 0 }, 3, "only 2 can be drawn")]
    [InlineData(new[] { 1.0 }, int.MaxValue, "only 1 can be drawn")]
    [InlineData(new[] { 2, double.NaN }, 1, "index 1: NaN")]
    [InlineData(new[] { 2, double.PositiveInfinity }, 1, "index 1: inf")]
    [InlineData(new[] { 2.0, -1 }, 1, "index 1: -1")]
    [InlineData(new[] { 0.0, 0 }, 1, "every weight is 0")]
    public void BadWeightsAreRefused(double[] weights, int count, string message) =>
        Assert.All(Designs, draw => Assert.Contains(message, Assert.Throws<DiscreteRvException>(() => draw(new RandomStream(1), weights, count)).InFlags(), StringComparison.Ordinal));

    [Fact]
    public void SeededSamplesArePinnedAndTakeOnePosition()
    {
        var random = new RandomStream(42);
        double[] weights = [.. Enumerable.Range(0, 10_000).Select(i => (double)i)];
        Assert.Equal("5813 4601 4959 3973 1390 4905 5524 7567", string.Join(' ', Designs.SelectMany(draw => draw(random, weights, 4))));
        Assert.Equal(2UL, random.Position);
    }
}
