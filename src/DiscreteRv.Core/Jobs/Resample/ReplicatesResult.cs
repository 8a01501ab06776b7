namespace DiscreteRv;

/// <summary>The replicates of one group, which are drawn as they are asked for.</summary>
internal sealed record GroupReplicates(DataGroup Group, IEnumerable<(long Replicate, long[] Counts)> Draws);

/// <summary>The result of <c>resample</c> with no statistic: the replicates themselves.</summary>
internal sealed class ReplicatesResult(Grouped<GroupReplicates> groups, RunContext context) : JobResult
{
    private readonly Dictionary<DataGroup, long[]> _firstReplicates = [];

    public Grouped<GroupReplicates> Groups => groups;

    /// <summary>Whether there are several replicates, so that each row says which it is of.</summary>
    public bool IsNumbered { get; init; }

    /// <summary>Later shards have no header, so that the shards can be concatenated.</summary>
    public bool HasHeader { get; init; }

    public override void Write(Output output)
    {
        string[] names = IsNumbered ? ["replicate", "value", "count"] : ["value", "count"];
        TableWriter table = output.Table(groups.Schema.WithGroupFields(names), HasHeader);
        foreach ((GroupKey key, GroupReplicates replicates) in groups.Groups)
        {
            foreach ((long replicate, long[] counts) in replicates.Draws)
            {
                _firstReplicates.TryAdd(replicates.Group, counts);
                WriteReplicate(table, key, replicate, replicates.Group.Histogram, counts);
            }
        }

        table.Finish();
    }

    public override IReadOnlyList<Chart> Charts() => groups.Charts(ChartOfFirst, context);

    private IEnumerable<Chart> ChartOfFirst(GroupReplicates replicates)
    {
        long[] counts = _firstReplicates.GetValueOrDefault(replicates.Group) ?? new long[replicates.Group.Histogram.Count];
        return [Chart.Of(replicates.Group.WithCounts(counts), IsNumbered ? "The first replicate" : "The replicate")];
    }

    private void WriteReplicate(TableWriter table, GroupKey key, long replicate, Histogram values, long[] counts)
    {
        for (int i = 0; i < counts.Length; i++)
        {
            table.Group(key);
            if (IsNumbered)
            {
                table.Number(replicate);
            }

            table.Text(values.Utf8Value(i));
            table.Number(counts[i]);
            table.EndRow();
        }
    }
}
