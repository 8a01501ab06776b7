namespace DiscreteRv;

/// <summary>How many are drawn from each group.</summary>
/// <param name="Setting">The setting that says so.</param>
internal abstract record SampleSize(Setting Setting)
{
    /// <summary>The size for each pool, once the rows of each are counted.</summary>
    public abstract long[] For(IReadOnlyList<Pool> pools);

    /// <summary>A size that does not depend on the rows, and so is known when a group's first one comes.</summary>
    public abstract record Known(Setting Setting) : SampleSize(Setting)
    {
        public abstract long Of(GroupKey group);

        public override long[] For(IReadOnlyList<Pool> pools) => [.. pools.Select(pool => Of(pool.Group))];
    }

    public sealed record Each(long Count) : Known(Setting.Count)
    {
        public override long Of(GroupKey group) => Count;
    }

    public sealed record ByQuota(Quotas Quotas) : Known(Setting.Quota)
    {
        public override long Of(GroupKey group) => Quotas.Of(group);
    }

    /// <summary>A share of each group's rows, rounded up.</summary>
    public sealed record OfRows(ExactShare Share, Setting Setting) : SampleSize(Setting)
    {
        public override long[] For(IReadOnlyList<Pool> pools) => [.. pools.Select(pool => Share.Of(pool.InputRows))];
    }

    /// <summary>A total, shared in proportion to the groups' rows.</summary>
    public sealed record Allocated(long Total) : SampleSize(Setting.Count)
    {
        public override long[] For(IReadOnlyList<Pool> pools) =>
            LargestRemainder.Allocate(Total, [.. pools.Select(pool => pool.InputRows)]);
    }
}
