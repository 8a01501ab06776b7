namespace DiscreteRv.Benchmarks;

/// <summary>One point of an experiment.</summary>
internal sealed record Measurement(string Operation, string Axis, int Setting, string Line, double Ns);

/// <summary>Repeats the experiments of van de Klundert (2019) on the dynamic methods.</summary>
internal static class MethodExperiments
{
    private const int Events = 1000;

    // Other work on the machine only ever adds time, so the least of some passes, made seconds apart, counts.
    private const int Passes = 7;

    private static readonly MethodTimer Timer = new(TimeSpan.FromMilliseconds(5), CancellationToken.None);

    /// <summary>Prints a row for each point, and writes the figure.</summary>
    public static void Run(string figurePath)
    {
        Measurement[] least =
        [
            .. Enumerable.Range(0, Passes).SelectMany(_ => Pass()).GroupBy(point => point with { Ns = 0 }).Select(repeats => repeats.MinBy(point => point.Ns)!),
        ];
        Console.WriteLine("operation,axis,setting,method,ns");
        foreach (Measurement point in least)
        {
            Bench.Print($"{point.Operation},{point.Axis},{point.Setting}", point.Line, point.Ns);
        }

        File.WriteAllText(figurePath, LineFigure.Draw(least));
    }

    private static IEnumerable<Measurement> Pass() =>
    [
        .. Vary("Events", [10, 100, 1000, 10_000, 100_000], events => Rates(events, 1, 10_000)),
        .. Vary("Mean rate (give or take 5)", [6, 16, 50, 128, 1000, 5000], mean => Rates(Events, mean - 5, mean + 5)),
        .. Vary("Spread of rates about 5000", [500, 1500, 2500, 3500, 4500], spread => Rates(Events, 5000 - spread, 5000 + spread)),
        .. Wear(2000),
        .. Wear(20_000),
    ];

    private static double[] Rates(int count, int least, int most, ulong seed = 1)
    {
        var random = new RandomStream(seed);
        return [.. Enumerable.Range(0, count).Select(_ => (double)least + random.NextUInt64((ulong)(most - least + 1)))];
    }

    private static IEnumerable<Measurement> Vary(string axis, int[] settings, Func<int, double[]> ratesAt) =>
        from setting in settings
        let rates = ratesAt(setting)
        from method in DynamicCatalog.Names
        let timing = Timer.Dynamic(rates, new MethodChoice(method))
        from result in new[] { (Name: "Build for each event", Ns: timing.BuildNs / rates.Length), (Name: "Draw", Ns: timing.DrawNs),
            (Name: "Update", Ns: timing.UpdateNs) }
        select new Measurement(result.Name, axis, setting, method, result.Ns!.Value);

    // Alias Enhanced as updates accumulate. It is rebuilt when they pass half the number of events.
    private static IEnumerable<Measurement> Wear(int events)
    {
        const int Stride = 250;
        var sampler = DynamicSampler.Create(Rates(events, 1, 10_000), "alias-enhanced");
        var random = new RandomStream(2);
        for (int updates = 0; updates <= 6 * Stride; updates += Stride)
        {
            yield return new Measurement("Draw", "Updates so far", updates, $"alias-enhanced on {events} events", Timer.Draws(sampler.Fill));
            foreach (double rate in Rates(Stride, 1, 10_000, random.NextUInt64()))
            {
                sampler.Set((int)random.NextUInt64((ulong)events), rate);
            }
        }
    }
}
