using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;

namespace DiscreteRv.Benchmarks;

/// <summary>Times the cases whose names match a pattern, and prints <c>peer,case,ns</c> rows.</summary>
/// <remarks>Like the peers, it reports the best of five runs, and draws into a buffer of 65,536 values.</remarks>
internal sealed class Bench(string pattern)
{
    public const string Us = "discreterv";
    private const int BufferLength = 1 << 16;
    private const int Buffers = 32;

    /// <summary>Whole weights, uniform from 1 to 10,000.</summary>
    public static double[] Weights(int count)
    {
        var random = new RandomStream(2);
        return [.. Enumerable.Range(0, count).Select(_ => 1.0 + random.NextUInt64(10_000))];
    }

    public static void Print(string peer, string name, double value) =>
        Console.WriteLine(string.Create(CultureInfo.InvariantCulture, $"{peer},{name},{value:F2}"));

    public bool Wants(string name) => Regex.IsMatch(name, pattern);

    /// <summary>Times some work, in nanoseconds for each of its items. The set-up runs only if the case is wanted.</summary>
    public void Time(string name, long items, Func<Action> setUp, string peer = Us)
    {
        if (!Wants(name))
        {
            return;
        }

        Action work = setUp();
        double best = double.MaxValue;
        for (int run = 0; run < 5; run++)
        {
            long start = Stopwatch.GetTimestamp();
            work();
            best = Math.Min(best, (Stopwatch.GetTimestamp() - start) * 1e9 / Stopwatch.Frequency);
        }

        Print(peer, name, best / items);
    }

    /// <summary>Times bulk draws, in nanoseconds a draw.</summary>
    public void Draws<T>(string name, Func<SpanFill<T>> setUp, string peer = Us) => Time(name, Buffers * BufferLength, () =>
    {
        SpanFill<T> fill = setUp();
        var random = new RandomStream(1);
        var buffer = new T[BufferLength];
        return () =>
        {
            for (int i = 0; i < Buffers; i++)
            {
                fill(random, buffer);
            }
        };
    }, peer);
}
