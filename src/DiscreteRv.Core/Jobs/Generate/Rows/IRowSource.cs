namespace DiscreteRv;

/// <summary>Rows that get generated columns.</summary>
internal interface IRowSource
{
    /// <summary>Gives a run their table, and then each row. For a shard it counts them first.</summary>
    void SendTo(TableRun run, Shard shard, RunContext context);
}
