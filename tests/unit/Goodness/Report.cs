using System.Text.Json;

namespace DiscreteRv.Tests;

/// <summary>The JSON that a run of the tool printed.</summary>
internal static class Report
{
    public static JsonElement Of(string command, string input = "") =>
        JsonDocument.Parse(Cli.Run($"{command} --format json", input).Ok()).RootElement;

    public static double Number(this JsonElement report, string field) => report.GetProperty(field).GetDouble();

    public static string? Text(this JsonElement report, string field) => report.GetProperty(field).GetString();

    public static JsonElement[] Items(this JsonElement report, string field) => [.. report.GetProperty(field).EnumerateArray()];

    public static string Labels(this JsonElement report) => string.Join('|', report.Items("cells").Select(cell => cell.Text("label")));

    public static string Warnings(this JsonElement report) => string.Join('\n', report.Items("warnings"));
}
