using MathNet.Numerics.Distributions;
using MathNet.Numerics.Random;

namespace DiscreteRv.Benchmarks;

/// <summary>The bare generator, and the alias table beside Math.NET's categorical law.</summary>
internal static class TableCases
{
    public static void Run(Bench bench)
    {
        bench.Draws<ulong>("generator", () => (random, words) =>
        {
            for (int left = words.Length; left > 0;)
            {
                left -= random.Take(left).Length;
            }
        });

        foreach ((string name, int count) in new[] { ("weights-10", 10), ("weights-1e3", 1000), ("weights-1e6", 1_000_000) })
        {
            bench.Draws<int>(name, () => new AliasTable(Bench.Weights(count)).Fill);

            // Math.NET's draws slow down in proportion to the number of weights.
            int few = 100_000_000 / (count + 500);
            bench.Time(name, few, () =>
            {
                var law = new Categorical(Bench.Weights(count), new Xoshiro256StarStar(1, threadSafe: false));
                int[] draws = new int[few];
                return () => law.Samples(draws);
            }, "mathnet");
        }

        bench.Time("build-1e6", 1_000_000, () =>
        {
            double[] weights = Bench.Weights(1_000_000);
            return () => _ = new AliasTable(weights);
        });

        foreach (int threads in new[] { 1, 2 })
        {
            bench.Time($"fill-threads-{threads}", 1 << 26, () =>
            {
                var table = new AliasTable(Bench.Weights(1000));
                int[] draws = new int[1 << 26];
                return () => table.Fill(new RandomStream(1), draws, threads);
            });
        }
    }
}
