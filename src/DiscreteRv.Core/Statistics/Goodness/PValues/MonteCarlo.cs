namespace DiscreteRv;

/// <summary>
/// Simulated p-values. Each replicate takes one position of the stream, so threads do not change the result.
/// </summary>
internal sealed class MonteCarlo(Hypothesis hypothesis, GoodnessMethod method, RandomStream random, RunContext context)
{
    // Work is counted in cells. The sizes of the batches decide where a run stops early, so seeded output depends on them.
    private const long WorkInBatch = 10_000;
    private const long WorkToRefit = 100;

    private readonly double _tie = Discrepancy.Tie(hypothesis.Measure(method, hypothesis.Observed));

    /// <summary>
    /// Counts the data as a replicate too, which keeps the level at any number of them (Phipson and Smyth, 2010).
    /// </summary>
    /// <remarks>It stops early once enough replicates fit as badly as the data, as in Besag and Clifford (1991).</remarks>
    public (double PValue, long Replicates) Run(long replicates, long enoughHits)
    {
        long hits = 0;
        long done = 0;
        var batches = StreamPieces.Produce(random, replicates, BatchLength(), context.Threads, NewBatch, Fill);
        foreach ((Batch batch, int count) in batches)
        {
            hits += batch.Hits;
            done += count;
            context.Step("Simulating", done, replicates);
            if (hits >= enoughHits)
            {
                break;
            }
        }

        return ((1.0 + hits) / (1.0 + done), done);
    }

    private int BatchLength()
    {
        long work = method == GoodnessMethod.Serial ? hypothesis.N : hypothesis.Count;
        if (hypothesis.IsFitted)
        {
            work *= WorkToRefit;
        }

        return (int)Math.Max(WorkInBatch / work, 1);
    }

    private Batch NewBatch() => new(hypothesis.NewReplicator(method, _tie));

    private static void Fill(RandomStream stream, int count, Batch batch)
    {
        batch.Hits = 0;
        for (int i = 0; i < count; i++)
        {
            batch.Hits += batch.FitsAsBadly(stream.NextSide()) ? 1 : 0;
        }
    }

    private sealed record Batch(Func<RandomStream, bool> FitsAsBadly)
    {
        public long Hits { get; set; }
    }
}
