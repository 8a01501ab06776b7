using System.Globalization;

namespace DiscreteRv.Tests;

/// <summary>Single numbers that <c>describe</c> gives for an input.</summary>
internal static class Figures
{
    public static double Parse(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    public static double Quantile(string input, double level) =>
        Parse(Cli.Run(FormattableString.Invariant($"describe --quantile {level}"), input).Ok().TrimEnd().Split(',')[^1]);

    public static double Mean(string input)
    {
        using var report = System.Text.Json.JsonDocument.Parse(Cli.Run("describe --format jsonl", input).Ok().Split('\n')[0]);
        return report.RootElement.EnumerateObject().First(field => field.Value.ValueKind == System.Text.Json.JsonValueKind.Number).Value.GetDouble();
    }
}
