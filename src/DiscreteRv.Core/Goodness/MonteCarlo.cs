namespace DiscreteRv;

/// <summary>Simulated p-values. Each replicate takes one position of the stream, so threads do not change the result.</summary>
internal static class MonteCarlo
{
    /// <summary>Counts the data as a replicate too, which keeps the test's level at any number of them (Phipson and Smyth, 2010).</summary>
    /// <remarks>It stops early once enough replicates fit as badly as the data, as in Besag and Clifford (1991).</remarks>
    public static (double PValue, long Replicates) Run(Hypothesis hypothesis, GoodnessMethod method, long replicates, long enoughHits, RandomStream random, Work work)
    {
        double tie = Discrepancy.Tie(hypothesis.Measure(method, hypothesis.Observed));
        long cost = method == GoodnessMethod.Serial ? hypothesis.N : hypothesis.Count * (hypothesis.IsFitted ? 100L : 1);
        long batch = Math.Max(10_000 / cost, 1), pieces = ((replicates - 1) / batch) + 1, hits = 0, done = 0;
        ulong start = random.Position;
        bool isShared = work.Threads > 1 && random.CanFork;
        foreach (Batch finished in OrderedParallel.Produce(
            pieces, isShared ? work.Threads : 1, () => new Batch(isShared ? random.Fork() : random, hypothesis.NewReplicator(method)), Fill))
        {
            (hits, done) = (hits + finished.Hits, Math.Min(done + batch, replicates));
            work.Step("Simulating", done, replicates);
            if (hits >= enoughHits)
            {
                break;
            }
        }

        if (isShared)
        {
            random.Follow(start + (ulong)done);
        }

        return ((1.0 + hits) / (1.0 + done), done);

        void Fill(long piece, Batch into)
        {
            if (isShared)
            {
                into.Random.Follow(start + (ulong)(piece * batch));
            }

            into.Hits = 0;
            for (long left = Math.Min(batch, replicates - (piece * batch)); left > 0; left--)
            {
                into.Hits += into.Replicate(into.Random.NextSide()) >= tie ? 1 : 0;
            }
        }
    }

    private sealed record Batch(RandomStream Random, Func<RandomStream, double> Replicate)
    {
        public long Hits { get; set; }
    }
}
