namespace DiscreteRv;

/// <summary>Takes the rows of one group, and keeps what the way of drawing needs of them.</summary>
internal abstract class Gatherer
{
    /// <summary>How many rows of the group came before the one that is being added.</summary>
    public long Rows { get; set; }

    /// <param name="columns">The columns of the input.</param>
    /// <param name="row">The row, which is valid only during the call.</param>
    /// <param name="weight">Its weight.</param>
    /// <param name="number">How many rows of any group came before it.</param>
    public abstract void Add(Columns columns, Row row, in Amount weight, long number);

    /// <summary>Takes many rows of an input with no groups, if it has a faster way than one by one.</summary>
    public virtual bool TryAddRun(Columns columns, PlainRun run) => false;
}
