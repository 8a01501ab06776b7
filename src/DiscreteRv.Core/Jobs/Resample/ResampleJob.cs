namespace DiscreteRv;

/// <summary>Replicates of a histogram, bootstrap intervals, comparisons or rarefaction curves.</summary>
internal static class ResampleJob
{
    public static JobResult Run(
        Dataset data, SecondData? second, ResampleOptions options, RandomOptions random, RunContext context)
    {
        var streams = new GroupStreams(random.Open(context));
        if (options.Bootstrap is not BootstrapOptions bootstrap)
        {
            return new ReplicatesResult(EachGroup.Run(data, context, Draw), context)
            {
                IsNumbered = options.Replicates.Count > 1,
                HasHeader = random.Shard.Number == 1,
            };
        }

        if (options.ComparesGroups)
        {
            return new BootstrapResult(Between(data, bootstrap, options.IsRatio, streams, context), context);
        }

        second?.NoteUnmatched(data, context);
        return new BootstrapResult(EachGroup.Run(data, context, Rows), context);

        GroupReplicates Draw(DataGroup group, RunContext inGroup) =>
            new(group, new Resampler(group, options.Replicates).Draw(streams.For(group.Key), random.Shard, inGroup));

        IReadOnlyList<object> Rows(DataGroup group, RunContext inGroup)
        {
            var run = new BootstrapRun(bootstrap, streams.For(group.Key), inGroup);
            if (second is not null)
            {
                return run.Differences(group, second.For(group.Key), options.IsRatio);
            }

            return options.Sizes.Count > 0 ? run.Curve(group, options.Sizes) : run.Intervals(group);
        }
    }

    /// <summary>Sets each later group against the first, exactly as if the two were the only inputs.</summary>
    private static Grouped<IReadOnlyList<object>> Between(
        Dataset data, BootstrapOptions options, bool isRatio, GroupStreams streams, RunContext context)
    {
        var pairs = new List<(GroupKey, Pair)>();
        foreach ((GroupKey outer, Dataset compared) in data.SplitAtLastColumn().Sets)
        {
            DataGroup first = compared.Groups[0];
            RandomStream random = streams.For(outer);
            context.Detail($"the first group is {first.Key.Quoted}{outer.Where}");

            // A group that is alone is paired with itself, so that it is reported like any that cannot be done.
            foreach (DataGroup second in compared.Groups.Skip(1).DefaultIfEmpty(first))
            {
                pairs.Add(
                    (new GroupKey([.. outer.Parts, .. second.Key.Parts]), new Pair(first, second, random, random.Position)));
            }
        }

        return EachGroup.Run(data.Schema, pairs, context, Compare);

        IReadOnlyList<object> Compare(Pair pair, RunContext inGroup)
        {
            if (pair.First == pair.Second)
            {
                throw Refusal.OfInput($"{Setting.Between} finds no other group to compare it with");
            }

            pair.Random.ReturnTo(pair.Start);
            return new BootstrapRun(options, pair.Random, inGroup).Differences(pair.First, pair.Second, isRatio);
        }
    }

    /// <summary>Two groups to compare, and the place in a stream from which every pair of their set starts.</summary>
    private sealed record Pair(DataGroup First, DataGroup Second, RandomStream Random, ulong Start);
}
