using System.Globalization;

namespace DiscreteRv.Tests;

/// <summary>Short ways to write the input of a test of fit.</summary>
internal static class Given
{
    /// <summary>Deaths by horse kick in a corps in a year (von Bortkiewicz, 1898).</summary>
    public static Histogram HorseKicks { get; } = Counts(109, 65, 22, 3, 1);

    /// <summary>Fives and sixes in a throw of twelve dice (Weldon, published by Pearson, 1900).</summary>
    public static Histogram Weldon { get; } = Counts(185, 1149, 3265, 5475, 6114, 5194, 3067, 1331, 403, 105, 18);

    /// <summary>Counts of the values 0, 1, 2 and so on.</summary>
    public static Histogram Counts(params long[] counts) => Histogram.FromCounts([.. counts.Select((_, value) => $"{value}")], counts);

    /// <summary>A histogram written as <c>a:1,b:2</c>, or as bare counts of the values from 0.</summary>
    public static Histogram Items(string text)
    {
        string[][] items = [.. text.Split(',').Select((item, index) => item.Contains(':', StringComparison.Ordinal) ? item.Split(':') : [$"{index}", item])];
        return Histogram.FromWeights([.. items.Select(item => item[0])], [.. items.Select(item => double.Parse(item[1], CultureInfo.InvariantCulture))]);
    }

    public static Arguments Flags(string text) => text.Split("--", StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
        .Select(option => option.Split(' '))
        .Aggregate(new Arguments(), (arguments, option) => arguments.Set(DiscreteRv.Flags.SettingOf(option[0]), option.Length > 1 ? option[1] : true));

    public static Histogram Draws(DiscreteDistribution law, long count, RandomStream random)
    {
        (long Value, long Count)[] drawn = [.. LawCounts.Draw(law, count, random, RunContext.Silent)];
        return Histogram.FromCounts([.. drawn.Select(pair => Show.Number(pair.Value))], [.. drawn.Select(pair => pair.Count)]);
    }

    /// <summary>Runs a test. <c>--expected</c> and <c>--versus</c> take what <see cref="Items"/> does.</summary>
    public static GoodnessResult Test(Histogram observed, string flags = "", RandomStream? random = null, RunContext? context = null)
    {
        Arguments arguments = Flags(flags);
        context = (context ?? RunContext.Silent) with { Spelling = DiscreteRv.Flags.Spelling };
        GoodnessOptions options = TestParser.Parse(arguments);
        TestTarget target = TestParser.ParseTarget(arguments, context);
        if (arguments.Text(Setting.Expected) is string weights)
        {
            target = new TestTarget.Weights(DataGroup.Of(Items(weights)));
        }

        if (arguments.Text(Setting.Versus) is string counts)
        {
            target = new TestTarget.Sample(DataGroup.Of(Items(counts)));
        }

        return GoodnessTest.Run(DataGroup.Of(observed), target, options, random ?? new RandomStream(1), context);
    }

    public static GoodnessResult Test(string observed, string flags = "") => Test(Items(observed), flags);

    public static void AssertDigits(double expected, double actual, double share = 1e-8) => Assert.Equal(expected, actual, (Math.Abs(expected) * share) + 1e-300);
}
