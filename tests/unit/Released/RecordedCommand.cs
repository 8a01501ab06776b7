using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;

namespace DiscreteRv.Tests;

/// <summary>One line of corpus.tsv: a command, and what a release answered.</summary>
/// <param name="Command">Words with spaces between. <c>@name</c> is one of <see cref="CorpusFiles"/>, <c>&lt;name</c>
/// gives one on standard input, and <c>&lt;&lt;text</c> gives lines that are parted by <c>;</c> with <c>_</c> for a space.</param>
/// <param name="Status">The exit status.</param>
/// <param name="Digest">The start of the SHA-256 of standard output.</param>
/// <param name="Start">The start of standard output, for the reader of a failure.</param>
/// <param name="Fields">For a report in JSON, which may gain fields, those that the digest covers.</param>
internal sealed record RecordedCommand(string Command, int Status, string Digest, string Start, string Fields)
{
    private const int DigestLength = 16;
    private const int StartLength = 40;

    private static readonly string[] Reports = ["test ", "describe ", "resample ", "fit "];

    public static RecordedCommand Parse(string line)
    {
        string[] cells = line.Split('\t');
        int status = int.Parse(cells[1], CultureInfo.InvariantCulture);
        string start = cells.ElementAtOrDefault(3) ?? "";
        string fields = cells.ElementAtOrDefault(4) ?? "";
        return new RecordedCommand(cells[0], status, cells[2], start, fields);
    }

    /// <summary>Sums up a run. Of a report in JSON, only the given fields count, or all when none are given.</summary>
    public static RecordedCommand Of(string command, Cli run, string fields = "")
    {
        string output = run.Output;
        if (IsJsonReport(command) && output.Length > 0)
        {
            List<(string Field, string Value)> leaves = [.. Leaves(JsonNode.Parse(output), "")];
            string[] kept = fields.Length > 0 ? fields.Split(' ') : [.. leaves.Select(leaf => leaf.Field).Distinct()];
            output = string.Join(' ', leaves.Where(leaf => kept.Contains(leaf.Field)).Select(leaf => leaf.Value));
            fields = string.Join(' ', kept);
        }

        string digest = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(output)))[..DigestLength];
        string start = string.Concat(output.Take(StartLength).Select(letter => char.IsControl(letter) ? '|' : letter));
        return new RecordedCommand(command, run.Status, digest, start.TrimEnd(), fields);
    }

    public string ToLine() => $"{Command}\t{Status}\t{Digest}\t{Start}\t{Fields}".TrimEnd('\t');

    private static bool IsJsonReport(string command) =>
        command.EndsWith("--format json", StringComparison.Ordinal)
        && Reports.Any(report => command.StartsWith(report, StringComparison.Ordinal));

    private static IEnumerable<(string Field, string Value)> Leaves(JsonNode? node, string field) => node switch
    {
        JsonObject members => members.SelectMany(member => Leaves(member.Value, $"{field}.{member.Key}")),
        JsonArray elements => elements.SelectMany(element => Leaves(element, field)),
        _ => [(field, node?.ToJsonString() ?? "null")],
    };
}
