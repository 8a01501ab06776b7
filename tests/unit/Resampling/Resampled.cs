namespace DiscreteRv.Tests;

/// <summary>Resampling from options in a short text, as <see cref="Typed.Options"/> reads them.</summary>
internal static class Resampled
{
    public static DataGroup Data(Histogram histogram, string options) =>
        DataGroup.Of(histogram, ReadParser.ParseValues(Typed.Options(options)));

    public static BootstrapOptions Options(string options) => ResampleParser.Parse(Typed.Options(options)).Bootstrap!;

    public static Resampler Sampler(Histogram histogram, string options) =>
        new(Data(histogram, options), ResampleParser.Parse(Typed.Options(options)).Replicates);

    public static IReadOnlyList<BootstrapInterval> Intervals(string histogram, string options, List<string>? notes = null)
    {
        var context = new RunContext { Note = note => notes?.Add(note.InFlags()) };
        return new BootstrapRun(Options(options), new RandomStream(1), context).Intervals(Data(Typed.Histogram(histogram), options));
    }
}
