namespace DiscreteRv;

/// <summary>
/// Deals the counts of a whole run out to its shards, so that each has the right law and they add up to the run.
/// </summary>
/// <remarks>
/// The shards are the leaves of a binary tree, and each node divides what reaches it between its halves as from an
/// urn. A node has its own stream, so all the shards below it see the same division. O(log N) for a value.
/// </remarks>
internal sealed class ShardSplit
{
    private const ulong NodeFamily = 2;

    private readonly List<Node> _path = [];

    /// <summary>Every shard must pass a stream with the same seed and position. The stream is not moved.</summary>
    public ShardSplit(RandomStream random, long totalDraws, Shard shard)
    {
        // A node holds the shards after low, up to high. No two nodes have the same middle.
        for (long low = 0, high = shard.Total; high - low > 1;)
        {
            ulong seed = random.Seed ?? throw Refusal.OfOption($"{Setting.Shard} needs {Setting.Seed}");
            ulong key = new GeneratorFamily(seed, NodeFamily).Start(random.Position).Next();
            long middle = low + ((high - low) / 2);
            var words = new RandomStream(GeneratorFamily.SplitMix(key, (ulong)middle));
            _path.Add(new Node(words, DrawsIn(high) - DrawsIn(low), DrawsIn(middle) - DrawsIn(low), shard.Number <= middle));
            (low, high) = shard.Number <= middle ? (low, middle) : (middle, high);
        }

        long DrawsIn(long firstShards) => new Shard(firstShards + 1, shard.Total).Of(totalDraws).First;
    }

    /// <summary>This shard's part of the next value's count. The counts must add up to the run's draws.</summary>
    public long Next(long count)
    {
        for (int level = 0; level < _path.Count && count > 0; level++)
        {
            count = _path[level].Divide(count);
        }

        return count;
    }

    private sealed class Node(RandomStream words, long places, long placesOnLeft, bool keepsLeft)
    {
        public long Divide(long count)
        {
            long left = Urn.Overlap(words, places, count, placesOnLeft);
            (places, placesOnLeft) = (places - count, placesOnLeft - left);
            return keepsLeft ? left : count - left;
        }
    }
}
