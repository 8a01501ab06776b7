using System.Globalization;
using System.Text;
using System.Text.Json;

namespace DiscreteRv.Tests;

public class ReaderPropertyTests
{
    private static readonly string[] Pieces = ["a", "Zoë", "x y", ",", ";", "\t", "|", "\"", "'", "=", "-", "\n", "007", "NA", "漢", "1.5", "#", " ", "@", "\\"];
    private static readonly Encoding[] Encodings = [new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode];

    [Fact]
    public void ARandomTableInARandomDialectReadsBack()
    {
        var random = new Random(1);
        for (int round = 0; round < 1500; round++)
        {
            Dictionary<string, double> table = RandomTable(random);
            (string text, byte[] bytes) = RandomFile(table, random);
            Cli run = Cli.Run("count --no-escape --format json", bytes);
            Assert.True(run.Status == 0 && Parse(run.Output).OrderBy(Key).SequenceEqual(table.OrderBy(Key)), $"round {round}: {JsonSerializer.Serialize(text)} gave {run.Output}{run.Errors}");
        }
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("tsv")]
    [InlineData("json")]
    [InlineData("jsonl")]
    public void WhatIsWrittenAsATableReadsBack(string format)
    {
        var random = new Random(2);
        for (int round = 0; round < 300; round++)
        {
            // JSON's strings lose the spaces around them, as unquoted fields do.
            Dictionary<string, double> table = RandomTable(random).Where(row => row.Key == row.Key.Trim()).ToDictionary();
            string written = Cli.Run($"count --format {format}", JsonSerializer.Serialize(table.Select(row => new { value = row.Key, weight = row.Value }))).Ok();
            Cli run = Cli.Run("count --format json", written);
            Assert.True(run.Status == 0 && Parse(run.Output).OrderBy(Key).SequenceEqual(table.OrderBy(Key)), $"round {round}: {JsonSerializer.Serialize(written)} gave {run.Output}{run.Errors}");
        }
    }

    private static string Key(KeyValuePair<string, double> row) => Convert.ToHexString(Encoding.UTF8.GetBytes(row.Key));

    private static Dictionary<string, double> Parse(string json) =>
        JsonSerializer.Deserialize<JsonElement[]>(json)!.ToDictionary(row => row.GetProperty("value").GetString()!, row => row.GetProperty("count").GetDouble());

    private static Dictionary<string, double> RandomTable(Random random) => Enumerable.Range(0, random.Next(1, 12))
        .Select(_ => string.Concat(random.GetItems(Pieces, random.Next(1, 4)))).Where(label => !string.IsNullOrWhiteSpace(label)).Append("z").Distinct()
        .ToDictionary(label => label, label => label == "z" ? 0.25 : random.Next(1, 3_000_000) / (random.Next(2) == 0 ? 1.0 : 4));

    private static (string Text, byte[] Bytes) RandomFile(Dictionary<string, double> table, Random random)
    {
        char separator = ",;\t|"[random.Next(4)];
        bool comma = random.Next(2) == 0, quoteAll = random.Next(3) == 0, swapped = random.Next(4) == 0, trailing = random.Next(5) == 0;
        var numbers = new NumberFormatInfo { NumberDecimalSeparator = comma ? "," : ".", NumberGroupSeparator = new[] { "", comma ? "." : ",", " ", "\u00a0", "'" }[random.Next(5)] };
        List<string> lines = [.. random.Next(4) == 0 ? new[] { "A report on things", "" } : [], Line("Item", random.Next(2) == 0 ? "WEIGHT" : "count")];
        lines.AddRange(table.Select(row => Line(row.Key, row.Value.ToString("#,0.##", numbers))));
        lines.AddRange(table.Count > 1 && random.Next(4) == 0 ? [Line("Total", table.Values.Sum().ToString("#,0.##", numbers)), "", "Source: our books"] : []);
        string text = string.Join(new[] { "\n", "\r\n", "\r" }[random.Next(3)], lines) + (random.Next(2) == 0 ? "\n" : "");
        Encoding encoding = Encodings[random.Next(Encodings.Length)];
        return (text, [.. encoding.GetPreamble(), .. encoding.GetBytes(text)]);

        string Line(string value, string weight) => Quote(swapped ? weight : value) + separator + Quote(swapped ? value : weight) + (trailing ? separator : "");

        string Quote(string field) => quoteAll || field.AsSpan().ContainsAny(separator, '"', '\n') || field.Trim() != field ? $"\"{field.Replace("\"", "\"\"")}\"" : field;
    }
}
