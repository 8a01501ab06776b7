using System.Globalization;

namespace DiscreteRv;

/// <summary>Times every method on the user's own weights, in a few seconds.</summary>
internal static class Comparison
{
    public const string Static = "static";
    public const string Dynamic = "dynamic";

    // Many weights are tried on this many first, to see whether all of them can be built in time and in memory.
    private const int Probe = 5000;
    private const double MostBuildNs = 3e8;
    private const double MostBytes = 256 << 20;

    private static readonly TimeSpan Budget = TimeSpan.FromMilliseconds(30);

    /// <summary>
    /// Every name that <see cref="Setting.Method"/> takes here. A name that both kinds have gives two rows.
    /// </summary>
    public static string[] Names { get; } = [.. MethodCatalog.Names.Union(DynamicCatalog.Names)];

    /// <summary>A row for each method, as soon as it is timed. The weights are checked at once.</summary>
    public static IEnumerable<MethodTiming> Run(ReadOnlyMemory<double> weights, ComparisonOptions options, RunContext context)
    {
        Weights.Check(weights.Span);
        var timer = new MethodTimer(Budget, context.Cancellation);
        Trial[] trials =
        [
            .. TrialsOf(MethodCatalog.Names, Static, timer.Static),
            .. TrialsOf(DynamicCatalog.Names, Dynamic, timer.Dynamic),
        ];
        return trials.Select((trial, done) =>
        {
            context.Step($"Timing {trial.Name}", done, trials.Length);
            return Measure(trial, weights, context.Spelling);
        });

        IEnumerable<Trial> TrialsOf(string[] names, string kind, Func<ReadOnlyMemory<double>, MethodChoice, MethodTiming> time) =>
            names.Intersect(options.Methods)
                .Select(name => new Trial(name, kind, part => time(part, new MethodChoice(name, options.Tuning))));
    }

    private static MethodTiming Measure(Trial trial, ReadOnlyMemory<double> weights, Spelling spelling)
    {
        try
        {
            int affordable = Affordable(trial, weights);
            MethodTiming timing = trial.Time(Thinned(weights, affordable));
            return timing with
            {
                BuildNs = Rounded(timing.BuildNs),
                DrawNs = Rounded(timing.DrawNs),
                UpdateNs = Rounded(timing.UpdateNs),
                Comparisons = Rounded(timing.Comparisons, digits: 6),
                Note = affordable < weights.Length
                    ? $"cut short: all figures are for {Show.Grouped(affordable)} of "
                        + $"the {Show.Grouped(weights.Length)} weights"
                    : "",
            };
        }
        catch (DiscreteRvException refusal)
        {
            return new MethodTiming(
                trial.Name, trial.Kind, null, null, null, null, null, spelling.Apply(refusal.MarkedMessage));
        }
    }

    // How many of the weights to time a method on. Past four million weights, the allowance grows with them.
    private static int Affordable(Trial trial, ReadOnlyMemory<double> weights)
    {
        if (weights.Length <= 5 * Probe)
        {
            return weights.Length;
        }

        try
        {
            MethodTiming probe = trial.Time(Thinned(weights, Probe));
            if (trial.Kind == Static && (double)probe.Bytes!.Value * weights.Length / Probe > 16.0 * Limits.LookupCells)
            {
                // So far past the limit on cells, the method refuses before it builds anything.
                return weights.Length;
            }

            double scale = Math.Max(1, weights.Length / 4e6), times = scale * Math.Min(MostBuildNs / probe.BuildNs!.Value, MostBytes / probe.Bytes!.Value);
            return times * Probe >= weights.Length ? weights.Length : (int)Math.Max(1, times / 3) * Probe;
        }
        catch (DiscreteRvException)
        {
            // The refusal of the whole names the right index.
            return weights.Length;
        }
    }

    // Evenly spaced weights, with the largest among them so that one is positive.
    private static ReadOnlyMemory<double> Thinned(ReadOnlyMemory<double> weights, int count)
    {
        if (count == weights.Length)
        {
            return weights;
        }

        double[] part = [.. Enumerable.Range(0, count).Select(i => weights.Span[(int)((long)i * weights.Length / count)])];
        part[0] = weights.Span[Weights.Check(weights.Span)];
        return part;
    }

    private static double? Rounded(double? value, int digits = 3) =>
        value is double known ? double.Parse(Show.Rounded(known, digits), CultureInfo.InvariantCulture) : null;

    private sealed record Trial(string Name, string Kind, Func<ReadOnlyMemory<double>, MethodTiming> Time);
}
