namespace DiscreteRv;

/// <summary>Fills blocks on several threads, and delivers them in order on the job's own.</summary>
/// <remarks>The blocks are used again, so memory follows the threads and not the rows.</remarks>
internal sealed class BlockQueue(Func<GeneratedBlock> newBlock, IBlockWriter writer, int threads) : IDisposable
{
    private const int BlocksPerThread = 2;

    private readonly Queue<(Slot Slot, Task Filling)> _waiting = new();
    private readonly TaskFactory _workers =
        new(new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, threads).ConcurrentScheduler);
    private Slot? _current;

    /// <summary>The block that the next rows go into.</summary>
    public GeneratedBlock Current => (_current ??= NewSlot()).Block;

    /// <summary>Has the current block filled and written.</summary>
    /// <param name="isLast">Whether to wait for it, and for all before it.</param>
    public void Submit(bool isLast)
    {
        Slot slot = _current ?? NewSlot();
        if (threads == 1 || isLast)
        {
            Drain();
            slot.Fill();
            slot.Deliver();
            return;
        }

        _waiting.Enqueue((slot, _workers.StartNew(slot.Fill)));
        _current = _waiting.Count > BlocksPerThread * threads ? DeliverOldest() : null;
    }

    /// <summary>Waits for the blocks that a failed or stopped run left, so that no thread outlives it.</summary>
    public void Dispose()
    {
        foreach ((_, Task filling) in _waiting)
        {
            filling.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        }
    }

    private void Drain()
    {
        while (_waiting.Count > 0)
        {
            DeliverOldest();
        }
    }

    private Slot DeliverOldest()
    {
        (Slot slot, Task filling) = _waiting.Dequeue();
        filling.GetAwaiter().GetResult();
        slot.Deliver();
        return slot;
    }

    private Slot NewSlot()
    {
        GeneratedBlock block = newBlock();
        return new Slot(block, writer.For(block));
    }

    private sealed record Slot(GeneratedBlock Block, BlockOutput Output)
    {
        public void Fill()
        {
            Block.Rows.Fill();
            Output.Prepare();
        }

        public void Deliver()
        {
            Output.Deliver();
            Block.Rows.Count = 0;
        }
    }
}
