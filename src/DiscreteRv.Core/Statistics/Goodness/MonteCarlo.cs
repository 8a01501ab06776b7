namespace DiscreteRv;

/// <summary>Simulated p-values. Each replicate takes one position of the stream, so threads do not change the result.</summary>
internal static class MonteCarlo
{
    /// <summary>Counts the data as a replicate too, which keeps the test's level at any number of them (Phipson and Smyth, 2010).</summary>
    /// <remarks>It stops early once enough replicates fit as badly as the data, as in Besag and Clifford (1991).</remarks>
    public static (double PValue, long Replicates) Run(Hypothesis hypothesis, GoodnessMethod method, long replicates, long enoughHits, RandomStream random, RunContext context)
    {
        double tie = Discrepancy.Tie(hypothesis.Measure(method, hypothesis.Observed));
        long cost = method == GoodnessMethod.Serial ? hypothesis.N : hypothesis.Count * (hypothesis.IsFitted ? 100L : 1);
        long hits = 0, done = 0;
        foreach ((Batch finished, int count) in StreamPieces.Produce(
            random, replicates, (int)Math.Max(10_000 / cost, 1), context.Threads, () => new Batch(hypothesis.NewReplicator(method)), Fill))
        {
            (hits, done) = (hits + finished.Hits, done + count);
            context.Step("Simulating", done, replicates);
            if (hits >= enoughHits)
            {
                break;
            }
        }

        return ((1.0 + hits) / (1.0 + done), done);

        void Fill(RandomStream stream, int count, Batch into)
        {
            into.Hits = 0;
            for (int i = 0; i < count; i++)
            {
                into.Hits += into.Replicate(stream.NextSide()) >= tie ? 1 : 0;
            }
        }
    }

    private sealed record Batch(Func<RandomStream, double> Replicate)
    {
        public long Hits { get; set; }
    }
}
