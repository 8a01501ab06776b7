using System.Diagnostics;

namespace DiscreteRv;

/// <summary>Times one method's build, draws and updates, each for about a given time.</summary>
/// <remarks>
/// Batches double until one fills an eighth of the time, and the fastest counts. So a slow method gets few draws.
/// </remarks>
internal sealed class MethodTimer(TimeSpan budget, CancellationToken cancellation)
{
    private const int LargestBatch = 1 << 16;

    private readonly RandomStream _random = new(1);
    private readonly int[] _indexes = new int[LargestBatch];

    public MethodTiming Static(ReadOnlyMemory<double> weights, MethodChoice method)
    {
        (WeightedSampler sampler, double build) = Build(() => MethodCatalog.Create(weights.Span, method));
        return new MethodTiming(
            method.Name, Comparison.Static, build, Draws(sampler.Fill), null, sampler.Bytes, sampler.Comparisons, "");
    }

    public MethodTiming Dynamic(ReadOnlyMemory<double> weights, MethodChoice method)
    {
        (DynamicSampler sampler, double build) = Build(() => DynamicCatalog.Create(weights.Span, method));
        (long bytes, double draw) = (sampler.Bytes, Draws(sampler.Fill));
        return new MethodTiming(sampler.Method, Comparison.Dynamic, build, draw, Updates(sampler), bytes, null, "");
    }

    /// <summary>Nanoseconds a draw.</summary>
    public double Draws(SpanFill<int> fill) => Time(LargestBatch, count => fill(_random, _indexes.AsSpan(0, count))).Best;

    // Swaps keep the weights what they were as a set. The mean counts, as some methods pay for many updates at once.
    private double Updates(DynamicSampler sampler) => Time(LargestBatch, count =>
    {
        for (int i = 0; i < count; i++)
        {
            int one = (int)_random.NextUInt64((ulong)sampler.Count), other = (int)_random.NextUInt64((ulong)sampler.Count);
            (int lighter, int heavier) = sampler.Weights[one] < sampler.Weights[other] ? (one, other) : (other, one);
            double weight = sampler.Weights[heavier];
            sampler.Set(heavier, sampler.Weights[lighter]);
            sampler.Set(lighter, weight);
        }
    }).Mean / 2;

    private (T Sampler, double Nanoseconds) Build<T>(Func<T> make)
    {
        T sampler = default!;
        double best = Time(1, _ => sampler = make()).Best;
        return (sampler, best);
    }

    // Nanoseconds an item, in the fastest batch and over all batches after the first.
    private (double Best, double Mean) Time(int largestBatch, Action<int> run)
    {
        double limit = budget.TotalNanoseconds, best = double.MaxValue, spent = 0, first = 0;
        long items = 0;
        for (int count = 1; spent < limit;)
        {
            cancellation.ThrowIfCancellationRequested();
            long start = Stopwatch.GetTimestamp();
            run(count);
            double elapsed = Math.Max(1, Stopwatch.GetTimestamp() - start) * 1e9 / Stopwatch.Frequency;
            (first, spent, items) = (items == 0 ? elapsed : first, spent + elapsed, items + count);

            // A small batch may be fast by luck, so only those of the final size count.
            bool grows = count < largestBatch && elapsed < limit / 8 && spent < limit;
            (best, count) = grows ? (double.MaxValue, 2 * count) : (Math.Min(best, elapsed / count), count);
        }

        return (best, items == 1 ? spent : (spent - first) / (items - 1));
    }
}
