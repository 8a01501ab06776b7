using System.Globalization;
using System.Text;
using System.Text.Json;

namespace DiscreteRv.Tests;

public class ReaderPropertyTests
{
    private static readonly string[] Printed =
    [
        "value     count\n-----     -----\nRoute 66      3\n日本          2\n              1\n(3 rows)\n",
        "      city count\n1 New York    12\n2     Rome     3\n",
        "\"k\" \"n\"\n\"1\" \"a b\" 2\n\"2\" \"c\" 7\n",
        "┌───┬───┐\n│ k │ n │\n├───┼───┤\n│ a │ 2 │\n│ b │ 7 │\n└───┴───┘\n",
        "      2 a b\n     11 c\n",
        ",Title,\n,k,n\n,a,1\n,b,2\n",
        """{"columns":["k","n"],"index":[0,1],"data":[["a",2],["b",7]]}""",
        """{"t":{"k":{"0":"a","1":"b"},"n":{"0":2,"1":7}}}""",
    ];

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
            Dictionary<string, double> table = RandomTable(random);
            string written = Cli.Run($"count --format {format}", JsonSerializer.Serialize(table.Select(row => new { value = row.Key, weight = row.Value }))).Ok();
            Cli run = Cli.Run("count --format json", written);
            Assert.True(run.Status == 0 && Parse(run.Output).OrderBy(Key).SequenceEqual(table.OrderBy(Key)), $"round {round}: {JsonSerializer.Serialize(written)} gave {run.Output}{run.Errors}");
        }
    }

    [Fact]
    public void MutatedInputGivesAResultOrACleanError()
    {
        var random = new Random(3);
        string[] commands = ["count", "table", "sample --rows -n 2 --format jsonl", "sample --no-replace --at-most -n 3 --by 1", "describe", "test", "sample --bins", "count --no-header", "count --header"];
        for (int round = 0; round < 6000; round++)
        {
            Dictionary<string, double> table = RandomTable(random);
            List<byte> bytes = [.. (round % 8) switch
            {
                0 => JsonSerializer.SerializeToUtf8Bytes(table),
                1 => JsonSerializer.SerializeToUtf8Bytes(table.ToArray()),
                2 or 3 => Encoding.UTF8.GetBytes(Printed[random.Next(Printed.Length)]),
                _ => RandomFile(table, random).Bytes,
            }];
            for (int edits = random.Next(1, 6); edits > 0 && bytes.Count > 0; edits--)
            {
                int at = random.Next(bytes.Count);
                bytes.RemoveRange(at, random.Next(Math.Min(bytes.Count - at, 12)));
                bytes.InsertRange(at, random.Next(4) == 0 ? [(byte)random.Next(256)] : Encoding.UTF8.GetBytes(Pieces[random.Next(Pieces.Length)]));
            }

            Cli run = Cli.Run(commands[round % commands.Length] + " -q", [.. bytes]);
            Assert.True(
                run.Status == 0 || (run.Status == 2 && run.Errors.Count(c => c == '\n') == 1 && !run.Errors.Contains("internal error", StringComparison.Ordinal)),
                $"round {round}: {run.Errors} on {JsonSerializer.Serialize(Encoding.UTF8.GetString([.. bytes]))}");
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
