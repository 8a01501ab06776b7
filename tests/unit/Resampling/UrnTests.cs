namespace DiscreteRv.Tests;

public class UrnTests
{
    [Theory]
    [InlineData(4, 2, 5, 6)]
    [InlineData(50, 40, 45, 70)]
    public void CountsHaveTheJointLawAndNotThatOfReplacement(long first, long second, long third, int draws)
    {
        var random = new RandomStream(1);
        long[] urn = [first, second, third];
        Assert.True(CountLaws.Fit(draws, () => Draw(random, urn, draws), counts => CountLaws.Urn(counts, urn)));
        Assert.False(CountLaws.Fit(draws, () => Draw(random, urn, draws), counts => CountLaws.Multinomial(counts, [first, second, third])));
    }

    [Fact]
    public void AnUrnIsNeverOverdrawnWhateverTheWords()
    {
        long[] urn = [0, 3, long.MaxValue / 2, 1000, (long.MaxValue / 2) - 1002];
        foreach (RandomStream random in new[] { new RandomStream(2), ForcedWords.Always(0), ForcedWords.Always(ulong.MaxValue) })
        {
            foreach (long draws in new[] { 0, 7, long.MaxValue / 3, long.MaxValue - 40, long.MaxValue })
            {
                long[] counts = Draw(random, urn, draws);
                Assert.Equal(draws, counts.Sum());
                Assert.All(counts, (count, i) => Assert.InRange(count, 0, urn[i]));
            }
        }
    }

    [Theory]
    [InlineData(2, 3, ErrorKind.NothingToDraw)]
    [InlineData(9, -1, ErrorKind.InvalidWeight)]
    [InlineData(long.MaxValue, 1, ErrorKind.InvalidWeight)]
    public void ABadUrnIsRefused(long first, long second, ErrorKind kind) =>
        Assert.Equal(kind, Assert.Throws<DiscreteRvException>(() => Draw(new RandomStream(1), [first, second], 6)).Kind);

    [Fact]
    public void SeededCountsArePinnedAndTakeOnePosition()
    {
        var random = new RandomStream(42);
        Assert.Equal("6 197 3544 253", string.Join(' ', Draw(random, [20, 500, 9000, 700], 4000)));
        Assert.Equal(1UL, random.Position);
    }

    private static long[] Draw(RandomStream random, long[] urn, long draws)
    {
        long[] counts = new long[urn.Length];
        Urn.Fill(random, urn, draws, counts);
        return counts;
    }
}
