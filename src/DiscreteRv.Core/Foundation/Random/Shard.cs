namespace DiscreteRv;

/// <summary>
/// Part <paramref name="Number"/>, from 1, of a run that is cut into <paramref name="Total"/> consecutive parts.
/// </summary>
internal readonly record struct Shard(long Number, long Total)
{
    public static Shard Whole => new(1, 1);

    /// <summary>The first of a run's items that belongs to this part, and how many do.</summary>
    public (long First, long Count) Of(long items)
    {
        long first = (long)((Int128)items * (Number - 1) / Total);
        return (first, (long)((Int128)items * Number / Total) - first);
    }
}
