namespace DiscreteRv.Tests;

public class ReservoirTests
{
    private const int Rounds = 40_000;

    [Theory]
    [InlineData(1)]
    [InlineData(4e307)]
    [InlineData(5e-324)]
    public void OrderedPairsHaveTheLawOfSuccessiveDraws(double scale)
    {
        double[] weights = [1, 4, 0, 3, 1, 2, 2, 4];
        var keys = new KeyStream(new RandomStream(1));
        long[] seen = new long[64];
        for (int round = 0; round < Rounds; round++)
        {
            int[] pair = Stream(keys, weights, 2, (reservoir, weight) => reservoir.Offer(weight * scale));
            seen[(8 * pair[0]) + pair[1]]++;
        }

        Frequencies.AssertFit(seen, Law(weights));
        Assert.False(Frequencies.Fit(seen, Law([1, 4, 0, 3, 1, 2, 2, 4.4])));

        static double[] Law(double[] w) => [.. Enumerable.Range(0, 64).Select(cell => cell / 8 == cell % 8 ? 0 : w[cell / 8] * w[cell % 8] / (w.Sum() - w[cell / 8]))];
    }

    [Theory]
    [InlineData(-1000, -1001, 0.731059)]
    [InlineData(1000, 999, 0.731059)]
    [InlineData(-1e18, -1e18, 0.5)]
    public void LogWeightsMayHaveAnySize(double even, double odd, double evenShare)
    {
        var keys = new KeyStream(new RandomStream(2));
        long[] seen = new long[7];
        for (int round = 0; round < Rounds; round++)
        {
            seen[Stream(keys, [even, odd, even, odd, even, odd, double.NegativeInfinity], 1, (reservoir, log) => reservoir.OfferLog(log))[0]]++;
        }

        Frequencies.AssertFit(seen, [.. Enumerable.Range(0, 6).Select(i => i % 2 == 0 ? evenShare : 1 - evenShare), 0]);
    }

    [Fact]
    public void GroupsThatShareTheirWordsAreIndependent()
    {
        var keys = new KeyStream(new RandomStream(3));
        Frequencies.AssertRate(Enumerable.Range(0, 1000).Count(_ => Stream(keys, [1, 1], 1, (reservoir, weight) => reservoir.Offer(weight))[0] == 0), 1000, 0.5);
    }

    [Fact]
    public void ASmallerSampleIsAPrefixOfTheWholeOrder()
    {
        var random = new Random(4);
        for (ulong seed = 0; seed < 18; seed++)
        {
            int spread = new[] { 0, 10, 1020 }[seed % 3];
            double[] weights = [.. Enumerable.Range(0, 3000).Select(_ => Math.ScaleB(random.Next(4), random.Next(-spread, spread + 1)))];
            weights = seed % 2 == 0 ? weights : [.. weights.Order()];
            int[] whole = Stream(new KeyStream(new RandomStream(seed)), weights, Limits.LawSize, (reservoir, weight) => reservoir.Offer(weight));
            Assert.Equal(Enumerable.Range(0, 3000).Where(i => weights[i] > 0), whole.Order());
            foreach (int count in new[] { 0, 1, 2, random.Next(1000), whole.Length })
            {
                Assert.Equal(whole[..count], Sampling.WithoutReplacement(new RandomStream(seed), weights, count));
            }
        }
    }

    [Fact]
    public void SlotsDependOnTheSampleAndNotOnTheInput()
    {
        var reservoir = new Reservoir(new KeyStream(new RandomStream(5)), 100);
        Assert.Equal(150, Enumerable.Range(0, 100_000).Max(i => reservoir.Offer(i)));
        Assert.Equal(99_999, reservoir.Positive);
    }

    private static int[] Stream(KeyStream keys, double[] weights, long size, Func<Reservoir, double, int> offer)
    {
        var reservoir = new Reservoir(keys, size);
        var held = new Dictionary<int, int>();
        for (int i = 0; i < weights.Length; i++)
        {
            held[offer(reservoir, weights[i])] = i;
        }

        return Array.ConvertAll(reservoir.Order(), slot => held[slot]);
    }
}
