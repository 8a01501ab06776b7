namespace DiscreteRv;

/// <summary>Takes a generated table: as bytes in the tool, and as objects in the module.</summary>
internal interface IBlockWriter
{
    /// <summary>Whether each row of the input should be sent on as soon as it comes.</summary>
    bool IsPrompt { get; }

    void Begin(TablePlan plan);

    /// <summary>What is done with a block each time that it has been filled.</summary>
    BlockOutput For(GeneratedBlock block);
}

/// <summary>The two steps that write a block.</summary>
/// <param name="Prepare">Runs on the thread that filled it.</param>
/// <param name="Deliver">Runs on the job's own thread, in the order of the rows.</param>
internal sealed record BlockOutput(Action Prepare, Action Deliver);
