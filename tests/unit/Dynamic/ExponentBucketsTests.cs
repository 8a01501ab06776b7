using System.Numerics;

namespace DiscreteRv.Tests;

public class ExponentBucketsTests
{
    private const double Ulp = 1.0 / (1L << 52);

    [Theory]
    [InlineData(new[] { 1, Ulp / 2 }, 1)]
    [InlineData(new[] { 1, Ulp / 2, 5e-324 }, 1 + Ulp)]
    [InlineData(new[] { 1 + Ulp, Ulp / 4, Ulp / 4 }, 1 + (2 * Ulp))]
    [InlineData(new[] { 5e-324, 5e-324, 5e-324 }, 1.5e-323)]
    [InlineData(new[] { 1e308, 1e308 }, double.PositiveInfinity)]
    [InlineData(new double[0], 0)]
    public void TheTotalIsRoundedOnceAndTiesGoToEven(double[] weights, double total) => Assert.Equal(total, DynamicSampler.Create(weights).Total);

    [Fact]
    public void TheTotalIsWithinHalfAnUlpOfTheExactSum()
    {
        var random = new Random(1);
        for (int round = 0; round < 500; round++)
        {
            double[] weights = [.. Enumerable.Range(0, 30).Select(_ => Math.ScaleB(random.NextInt64(1L << 52, 1L << 53), random.Next(round)))];
            double total = DynamicSampler.Create(weights).Total;
            BigInteger error = weights.Aggregate(-new BigInteger(total), (sum, weight) => sum + new BigInteger(weight));
            Assert.True(2 * BigInteger.Abs(error) <= new BigInteger(Math.BitIncrement(total) - total));
        }
    }

    [Fact]
    public void WeightsWhoseTotalOverflowsStillGetTheirShare()
    {
        int[] indexes = new int[20_000];
        DynamicSampler.Create([1.5e308, 0.5e308]).Fill(new RandomStream(1), indexes);
        Frequencies.AssertRate(indexes.Sum(), indexes.Length, 0.25);
    }

    [Theory]
    [InlineData(1 + (0.25 / (1L << 31)), 0x4000_0000_1000_0000UL, 0.25)]
    [InlineData(1.0, 0x4000_0000_1000_0000UL, 0)]
    public void TheTicketAtTheEdgeWinsByTheLastDigits(double weight, ulong word, double chance) => AssertWins([weight, 1.999999999999], word, 0, chance);

    [Fact]
    public void TheOneTicketOfATinyWeightWinsOnlyItsDue() => AssertWins([1, 1.5 / (1L << 34)], ulong.MaxValue, 1, 0.75 / 4);

    // Forces the first word. When that round is lost, the next ones are fair.
    private static void AssertWins(double[] weights, ulong word, int index, double chance)
    {
        const int Draws = 20_000;
        var sampler = DynamicSampler.Create(weights);
        var fair = new RandomStream(2);
        RandomStream random = ForcedWords.From(position => position % 64 == 0 ? word : fair.NextUInt64());
        long hits = 0;
        for (int draw = 0; draw < Draws; draw++)
        {
            hits += sampler.Sample(random) == index ? 1 : 0;
            random.Fill(new ulong[(0 - random.Position) % 64]);
        }

        Frequencies.AssertRate(hits, Draws, chance + ((1 - chance) * weights[index] / weights.Sum()));
    }
}
