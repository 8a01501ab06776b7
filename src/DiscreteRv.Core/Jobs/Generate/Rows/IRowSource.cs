namespace DiscreteRv;

/// <summary>Rows that get generated columns.</summary>
internal interface IRowSource
{
    /// <summary>How many there are, which a shard must know first.</summary>
    long Count(RunContext context);

    /// <summary>Gives a run their table, and then each row.</summary>
    void SendTo(TableRun run, RunContext context);
}
