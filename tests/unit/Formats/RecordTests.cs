using System.IO.Compression;
using System.Text;
using Parquet.Serialization;

namespace DiscreteRv.Tests;

/// <summary>Every record of JSON and Parquet counts, with every field that it has.</summary>
public class RecordTests
{
    private const string Linked =
        """{"links":[{"rel":"self","href":"x"}],"results":[{"k":"b","count":2},{"k":"c","count":3}]}""";

    // More than is held of a pipe.
    private const int Many = 60_000;

    [Theory]
    [InlineData("--x--x-")]
    [InlineData("x----")]
    [InlineData("----")]
    [InlineData("eex-e-eey")]
    [InlineData("-x", 150)]
    [InlineData("x-ey-", 3000)]
    public async Task CsvJsonAndParquetAgreeOnEmptyValues(string pattern, int repeats = 1)
    {
        string?[] values = [.. pattern.SelectMany(letter => Enumerable.Repeat(ValueOf(letter), repeats))];
        Entry[] entries = [.. values.Select((value, row) => new Entry { Id = row + 1, Value = value })];
        string csv = "Id,Value\n" + string.Concat(entries.Select(entry => $"{entry.Id},{entry.Value}\n"));
        var parquet = new MemoryStream();
        await ParquetSerializer.SerializeAsync(
            entries, parquet, cancellationToken: TestContext.Current.CancellationToken);
        byte[] json = Lines(entries.Select(entry => $"{{\"Id\":{entry.Id},\"Value\":{Json(entry.Value)}}}"));
        byte[] alone = Lines(values.Select(value => $"{{\"Value\":{Json(value)}}}"));
        byte[] arrays = Lines(values.Select(value => $"[{Json(value)}]").Prepend("[\"Value\"]"));

        const string Count = "count --value Value --unweighted";
        string counts =
            string.Join('|', values.CountBy(value => value ?? "").Select(same => $"{same.Key},{same.Value}"));
        foreach (byte[] input in new[] { Encoding.UTF8.GetBytes(csv), parquet.ToArray(), json, alone, arrays })
        {
            Cli.Run(Count, input).Gives(counts);
        }

        foreach (string command in new[] { "sample --shuffle --seed 1", "generate - -c r=row" })
        {
            string expected = Cli.Run(command, csv).Ok();
            Assert.Equal(expected, Cli.Run(command, parquet.ToArray()).Ok());
            Assert.Equal(expected, Cli.Run(command, json).Ok());
            Assert.Equal(values.Length + 1, Cli.Run(command, alone).Lines.Length);
        }
    }

    [Fact]
    public void EmptyRecordsCountWhereverTheyAre()
    {
        const string Records = "{}\n{\"a\":\"\"}\n{\"a\":null}\n{\"a\":\"x\"}\n{}\n{}\n";
        Cli.Run("count", Records).Gives(",5|x,1").Notes();
        Cli.Run("count --missing skip", Records).Gives("x,1").Notes("5 rows", "no value");
        Cli.Run("count", "[null,null,\"x\",null,null]").Gives(",4|x,1");
        Cli.Run("count", Lines(Enumerable.Repeat("{}", 300_000).Append("{\"a\":\"x\"}"))).Gives(",300000|x,1");
        Assert.Equal(7, Cli.Run(Counted.AllRows, Records).Lines.Length);
    }

    [Fact]
    public void EmptyRecordsAboveTheFirstWeightAreLeftOutWithANote()
    {
        const string Records = "{}\n{}\n{\"a\":\"x\",\"n\":3}\n";
        Cli.Run("count", Records).Gives("x,3").Notes("2 rows", "records 1, 2");
        Cli.Run("count --missing skip", Records + "{}\n{}\n").Gives("x,3").Notes("4 rows", "no weight");
    }

    [Theory]
    [InlineData(Linked)]
    [InlineData("""{"meta":[{"name":"k"},{"name":"count"}],"data":[{"k":"b","count":2},{"k":"c","count":3}]}""")]
    [InlineData("""{"meta":[{"name":"k","type":"String"},{"name":"count","type":"UInt8"}],"data":[["b",2],["c",3]]}""")]
    [InlineData("""{"errors":[{"code":1}],"data":{"items":[{"\u006b":"b","count":2},{"k":"c","count":3}]}}""")]
    public void TheArrayWithTheNamedColumnsIsRead(string json) =>
        Cli.Run("count --value k --strict", json).Gives("b,2|c,3").Notes();

    [Fact]
    public void OtherwiseTheFirstArrayIsAGuess()
    {
        Cli.Run("count --unweighted", Linked).Gives("self,1").Notes("\"links\"", "\"results\"", "--value");
        Cli.Run("sample --shuffle --strict", Linked).AssertRefused("\"results\"");
        Cli.Run("count --value k", """{"old":[{"k":"a"}],"new":[{"k":"b"}]}""").Gives("a,1").Notes("\"new\"");
    }

    [Theory]
    [InlineData("""{"data":[{"k":"b","count":2}],"errors":[],"tags":["x"],"page":{"next":null}}""")]
    [InlineData("""{"schema":{"fields":[{"name":"k"},{"name":"count"}]},"data":[{"k":"b","count":2}]}""")]
    [InlineData("""{"columns":["k","count"],"data":[["b",2]]}""")]
    public void OneArrayOfRecordsNeedsNoNote(string json) => Cli.Run("count", json).Gives("b,2").Notes();

    [Theory]
    [InlineData(100)]
    [InlineData(Many)]
    public void AFieldThatComesLateInAFileIsKept(int before)
    {
        using var folder = new ScratchFolder();
        string plain = Path.Combine(folder.Root, "late.jsonl");
        File.WriteAllBytes(plain, Late(before));
        using (var packer = new GZipStream(File.Create(plain + ".gz"), CompressionLevel.Fastest))
        {
            packer.Write(Late(before));
        }

        foreach (string path in new[] { plain, plain + ".gz" })
        {
            string last = $"0,,boom,{before + 1}";
            Assert.Equal(last, Cli.Run("generate -c r=row --strict", "", path).Lines[^1]);
            Assert.Equal(last, Cli.Run("generate -c r=row --shard 2/2 --seed 1", "", path).Lines[^1]);
            Assert.Equal("0,,boom", Cli.Run("sample --key id --fraction 100% --seed 1", "", path).Lines[^1]);
            Cli.Run("count --value err --unweighted", "", path).Gives($",{before}|boom,1");
        }

        string early = folder.Write("early.jsonl", "{\"id\":1,\"text\":\"a\",\"err\":\"first\"}\n");
        Assert.Contains("0,,boom", Cli.Run("sample --shuffle", "", early, plain).Lines);
    }

    [Fact]
    public void AFieldThatComesLateInAPipeIsKeptOrReported()
    {
        Assert.Equal("0,,boom,101", Cli.Run("generate - -c r=row", Late(100)).Lines[^1]);
        Cli.Run("generate - -c r=row", Piped(Late(Many)), onTerminal: false)
            .Notes($"record {Many + 1}", "\"err\"", "pipe");
        Cli.Run("count --value err", Piped(Late(Many)), onTerminal: false)
            .AssertRefused("\"err\" is no field of the first", "pipe");
    }

    [Fact]
    public void ASecondPassKeepsLateFields()
    {
        using var folder = new ScratchFolder();
        string rest = Path.Combine(folder.Root, "rest.csv");
        Cli run = Cli.Run("sample --fraction 1% --keep-order --seed 1 --rest", Late(3 * Many), rest);
        Assert.Contains("0,,boom", run.Lines.Concat(File.ReadLines(rest)));
    }

    [Fact]
    public void AnArrayThatIsTooLongIsReported() =>
        Cli.Run("sample --shuffle", "[\"id\",\"name\"]\n[1,\"a\"]\n[2,\"b\",\"c\"]\n")
            .Notes("record 3", "beyond 2 columns");

    private static string? ValueOf(char letter) => letter switch { '-' => null, 'e' => "", _ => letter.ToString() };

    private static string Json(string? value) => value is null ? "null" : $"\"{value}\"";

    private static byte[] Lines(IEnumerable<string> lines) => Encoding.UTF8.GetBytes(string.Join('\n', lines));

    private static byte[] Late(int before) => Lines(Enumerable.Range(1, before)
        .Select(id => $"{{\"id\":{id},\"text\":\"{new string('x', 60)}\"}}")
        .Append("{\"id\":0,\"err\":\"boom\"}"));

    // A stream that cannot seek.
    private static GZipStream Piped(byte[] bytes)
    {
        var packed = new MemoryStream();
        using (var packer = new GZipStream(packed, CompressionLevel.Fastest))
        {
            packer.Write(bytes);
        }

        return new GZipStream(new MemoryStream(packed.ToArray()), CompressionMode.Decompress);
    }

    internal sealed class Entry
    {
        public int Id { get; set; }

        public string? Value { get; set; }
    }
}
