namespace DiscreteRv.Tests;

public class MultinomialTests
{
    [Theory]
    [InlineData(6)]
    [InlineData(80)]
    public void CountsHaveTheJointLawAndAPlantedBiasIsCaught(int draws)
    {
        var random = new RandomStream(1);
        Assert.True(CountLaws.Fit(draws, () => Draw(random, [6, 1, 3], draws), counts => CountLaws.Multinomial(counts, [6, 1, 3])));
        Assert.False(CountLaws.Fit(draws, () => Draw(random, [6, 1, 3.2], draws), counts => CountLaws.Multinomial(counts, [6, 1, 3])));
    }

    [Theory]
    [InlineData(1e308)]
    [InlineData(5e-324)]
    public void ExtremeWeightsShareTheMostDraws(double weight)
    {
        long[] counts = Draw(new RandomStream(2), [0, weight, -0.0, weight, weight, 0], long.MaxValue);
        Assert.Equal(long.MaxValue, counts.Sum());
        Frequencies.AssertFit(counts, [0, 1, 0, 1, 1, 0]);
    }

    [Fact]
    public void ATinyWeightAfterAHugeOneKeepsItsShare()
    {
        var random = new RandomStream(3);
        long rare = Enumerable.Range(0, 2000).Sum(_ => Draw(random, [1, 1e-17], Limits.LawSize)[1]);
        Assert.InRange(rare, 20_000 - 700, 20_000 + 700);
    }

    [Theory]
    [InlineData(0UL)]
    [InlineData(ulong.MaxValue)]
    public void AStuckWordEndsAndDrawsNoZeroWeight(ulong word)
    {
        foreach (long draws in new[] { 0, 5, 200, Limits.LawSize })
        {
            long[] counts = Draw(ForcedWords.Always(word), [0, 0.7, 0.29, 0.01, 0], draws);
            Assert.Equal((draws, 0, 0), (counts.Sum(), counts[0], counts[4]));
        }
    }

    [Fact]
    public void SeededCountsArePinnedAndTakeOnePosition()
    {
        var random = new RandomStream(42);
        Assert.Equal("0 9 1 2 70 28 35927 714273 249800", string.Join(' ', new long[] { 10, 100, 1_000_000 }.SelectMany(draws => Draw(random, [1, 20, 7], draws))));
        Assert.Equal(3UL, random.Position);
    }

    private static long[] Draw(RandomStream random, double[] weights, long draws)
    {
        long[] counts = new long[weights.Length];
        Multinomial.Fill(random, weights, draws, counts);
        return counts;
    }
}
