namespace DiscreteRv.Tests;

public class ShardSplitTests
{
    [Theory]
    [InlineData(1, 1000)]
    [InlineData(7, 1000)]
    [InlineData(64, 1)]
    [InlineData(13, 100_000_000_000_000_000)]
    public void ShardsHaveTheirSizesAndMergeToTheRun(int shards, long scale)
    {
        long[] whole = [3 * scale, 0, 1, 20 * scale, 9 * scale];
        long[][] parts = [.. Enumerable.Range(1, shards).Select(number => Part(new RandomStream(5), whole, new Shard(number, shards)))];
        Assert.All(parts, (part, i) => Assert.Equal(new Shard(i + 1, shards).Of(whole.Sum()).Count, part.Sum()));
        Assert.All(parts, part => Assert.True(part.Min() >= 0));
        Assert.Equal(whole, whole.Select((_, value) => parts.Sum(part => part[value])));
    }

    [Fact]
    public void AShardIsAsIfDrawnOnItsOwn()
    {
        var random = new RandomStream(6);
        var law = new Multinomial([5, 2, 3]);
        long[] whole = new long[3];
        Assert.True(CountLaws.Fit(8, Draw, counts => CountLaws.Multinomial(counts, [5, 2, 3])));

        long[] Draw()
        {
            law.Fill(random, 24, whole);
            return Part(random, whole, new Shard(2, 3));
        }
    }

    [Fact]
    public void OneOfVeryManyShardsIsPinnedAndLeavesTheStreamAlone()
    {
        var random = new RandomStream(42);
        Assert.Equal("1010 2990", string.Join(' ', Part(random, [Limits.LawSize, 3 * Limits.LawSize], new Shard(12_345, 1_000_000_000_000_000))));
        Assert.Equal(0UL, random.Position);
    }

    private static long[] Part(RandomStream random, long[] whole, Shard shard) => Array.ConvertAll(whole, new ShardSplit(random, whole.Sum(), shard).Next);
}
