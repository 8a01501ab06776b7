namespace DiscreteRv;

/// <summary>The replicates of one group, which are drawn as they are asked for.</summary>
internal sealed record GroupReplicates(DataGroup Group, IEnumerable<(long Replicate, long[] Counts)> Draws);

/// <summary>Replicates of a histogram, or bootstrap intervals.</summary>
internal static class ResampleJob
{
    public static ResampleResult Intervals(Dataset data, BootstrapOptions options, RandomOptions random, RunContext context)
    {
        var streams = new GroupStreams(random.Open(context));
        return new ResampleResult(context)
        {
            Intervals = EachGroup.Run(data, context, (group, inGroup) => Bootstrap.Run(group, options, streams.For(group.Key), inGroup)),
        };
    }

    public static ResampleResult Replicates(Dataset data, ReplicateOptions options, RandomOptions random, RunContext context)
    {
        var streams = new GroupStreams(random.Open(context));
        return new ResampleResult(context)
        {
            Replicates = EachGroup.Run(data, context, Draw),
            IsNumbered = options.Count > 1,
            HasHeader = random.Shard.Number == 1,
        };

        GroupReplicates Draw(DataGroup group, RunContext inGroup) =>
            new(group, new Resampler(group, options).Draw(streams.For(group.Key), random.Shard, inGroup));
    }
}
