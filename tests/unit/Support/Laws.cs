namespace DiscreteRv.Tests;

/// <summary>Makes laws from options as a user types them, and checks draws against a law.</summary>
internal static class Laws
{
    private const int Cells = 10;

    /// <summary>Options such as <c>--mean 4 --min 1</c>. A flag with no value is a switch.</summary>
    public static Arguments Options(string text)
    {
        var arguments = new Arguments();
        foreach (string[] option in (" " + text).Split(" --", StringSplitOptions.RemoveEmptyEntries).Select(option => option.Trim().Split(' ', 2)).Where(option => option[0] != ""))
        {
            arguments.Set(DiscreteRv.Flags.SettingOf(option[0]), option.Length > 1 ? option[1] : true);
        }

        return arguments;
    }

    /// <summary>A law such as <c>poisson --mean 4</c>, or <c>--mass 0.5^k --min 1</c>.</summary>
    public static DiscreteDistribution Parse(string text) =>
        LawParser.Parse(Options(text.StartsWith('-') ? text : "--dist " + text), RunContext.Silent)!;

    public static long[] Draws(DiscreteSampler sampler, int count, ulong seed = 1)
    {
        long[] draws = new long[count];
        sampler.Fill(new RandomStream(seed), draws);
        return draws;
    }

    /// <summary>A line with the first few draws, and a hash of enough more to reach the rare paths.</summary>
    public static string Pin(string name, long[] draws)
    {
        long hash = draws.Aggregate(0L, (sum, value) => (sum * 1_000_003) + value);
        return FormattableString.Invariant($"{name}\t{string.Join(' ', draws[..3].Select(Show.Number))}\t{hash:x16}");
    }

    public static void AssertPinned(string file, IEnumerable<string> lines)
    {
        string[] unknown = [.. lines.Except(File.ReadLines(Repository.File("tests/reference/" + file)))];
        Assert.True(
            unknown.Length == 0,
            $"a new law needs its line in {file}, and no other line may change:\n{string.Join('\n', unknown)}");
    }

    /// <summary>A draw, or null if it was refused for passing 2^63-1, which only a law with mass there may do.</summary>
    public static long? OrOverflow(Func<long> draw, DiscreteDistribution law)
    {
        try
        {
            return draw();
        }
        catch (DiscreteRvException error) when (error.Kind == ErrorKind.LimitExceeded && law.OverflowMass > 0)
        {
            return null;
        }
    }

    public static bool Fit(IEnumerable<long> draws, DiscreteDistribution law) => Fit(draws.Select(value => (value, 1L)), law);

    /// <summary>Whether counts fit a law, in cells of equal probability and finer ones in both tails.</summary>
    public static bool Fit(IEnumerable<(long Value, long Count)> counts, DiscreteDistribution law)
    {
        double[] levels = [3e-4, 3e-3, .. Enumerable.Range(1, Cells - 1).Select(i => (double)i / Cells), 1 - 3e-3, 1 - 3e-4];
        long[] tops = [.. levels.Select(law.Quantile).Append(law.High).Distinct()];
        long[] observed = new long[tops.Length];
        foreach ((long value, long count) in counts)
        {
            Assert.InRange(value, law.Low, law.High);
            observed[Array.BinarySearch(tops, value) is int at && at >= 0 ? at : ~at] += count;
        }

        return Frequencies.Fit(observed, [.. tops.Select((top, i) => law.Within(i == 0 ? law.Low : tops[i - 1] + 1, top))]);
    }

    /// <summary>Asserts a relative error. Numbers too small for a double to hold all their digits count as equal.</summary>
    public static void AssertClose(double expected, double actual, double tolerance = 1e-12) =>
        Assert.True(IsClose(expected, actual, tolerance), $"expected {expected:R} but got {actual:R}");

    public static bool IsClose(double expected, double actual, double tolerance) =>
        expected == actual || (double.IsFinite(expected) && Math.Abs(actual - expected) <= (tolerance * Math.Abs(expected)) + 1e-305);
}
