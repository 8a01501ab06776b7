namespace DiscreteRv.Benchmarks;

/// <summary>The guide table, and a draw plus an update in the two dynamic samplers that take any weights.</summary>
internal static class MethodCases
{
    private const int Steps = 1 << 20;

    public static void Run(Bench bench)
    {
        bench.Draws<int>("guide-1e3", () => WeightedSampler.Create(Bench.Weights(1000), "guide").Fill);
        foreach ((string size, int count) in new[] { ("1e3", 1000), ("1e6", 1_000_000) })
        {
            foreach (string method in (string[])["buckets", "tree"])
            {
                // One case updates the weight that was drawn, as a simulation does, and the other any weight.
                bench.Time($"{method}-draw-update-{size}", Steps, () => Stepping(method, count, updatesDrawn: false));
                bench.Time($"{method}-update-drawn-{size}", Steps, () => Stepping(method, count, updatesDrawn: true));
            }
        }

        // In bytes, not nanoseconds, and as the collector counts them.
        foreach (string method in ((string[])["buckets", "tree"]).Where(method => bench.Wants($"{method}-bytes-1e6")))
        {
            long before = GC.GetTotalMemory(forceFullCollection: true);
            Action steps = Stepping(method, 1_000_000, updatesDrawn: false);
            steps();
            Bench.Print(Bench.Us, $"{method}-bytes-1e6", (GC.GetTotalMemory(forceFullCollection: true) - before) / 1e6);
            GC.KeepAlive(steps);
        }
    }

    private static Action Stepping(string method, int count, bool updatesDrawn)
    {
        var sampler = DynamicSampler.Create(Bench.Weights(count), method);
        var random = new RandomStream(1);
        return () =>
        {
            for (int step = 0; step < Steps; step++)
            {
                int drawn = sampler.Sample(random);
                sampler.Set(updatesDrawn ? drawn : (int)random.NextUInt64((ulong)count), 1 + (long)random.NextUInt64(10_000));
            }
        };
    }
}
