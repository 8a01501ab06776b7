using System.Globalization;

namespace DiscreteRv.Tests;

/// <summary>Runs generate, and reads columns of simple CSV back.</summary>
internal static class Generated
{
    public static Cli Run(string options, string[] columns, string input = "") =>
        Cli.Run($"generate {options}", input, [.. columns.SelectMany(column => new[] { "-c", column })]);

    /// <summary>The cells of the last column.</summary>
    public static string[] Last(string options, string[] columns, string input = "") => Column(Run(options, columns, input), ^1);

    public static string[] Column(Cli run, Index column)
    {
        run.Ok();
        return [.. run.Lines.Skip(1).Select(line => line.Split(',')[column])];
    }

    public static long[] Wholes(IEnumerable<string> cells) => [.. cells.Select(cell => long.Parse(cell, CultureInfo.InvariantCulture))];

    /// <summary>How often each number below a bound comes up. The last count has all greater ones too.</summary>
    public static long[] Tally(IEnumerable<long> values, int bound)
    {
        long[] counts = new long[bound];
        foreach (long value in values)
        {
            counts[Math.Min(value, bound - 1)]++;
        }

        return counts;
    }

    /// <summary>A column named user of the keys from 1.</summary>
    public static string Users(int count) => $"user\n{string.Join('\n', Enumerable.Range(1, count))}\n";
}
