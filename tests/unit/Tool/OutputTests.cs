using System.Text;
using System.Text.Json;
using System.Xml.Linq;

namespace DiscreteRv.Tests;

public class OutputTests
{
    [Theory]
    [InlineData("sample -n 2", "=a\n=a\n")]
    [InlineData("sample -n 2 --format csv", "value\n'=a\n'=a\n")]
    [InlineData("sample -n 2 --format tsv --no-escape", "value\n=a\n=a\n")]
    [InlineData("sample -n 2 --format json", "[\n  \"=a\",\n  \"=a\"\n]\n")]
    [InlineData("sample -n 0 --format json", "[]\n")]
    [InlineData("sample -n 2 --format jsonl", "\"=a\"\n\"=a\"\n")]
    [InlineData("sample -n 2 --counts", "value,count\n'=a,2\n")]
    [InlineData("sample -n 2 --counts --format jsonl", "{\"value\":\"=a\",\"count\":2}\n")]
    [InlineData("count --format text", "value  count\n=a         5\n")]
    [InlineData("resample --replicates 2 --format tsv", "replicate\tvalue\tcount\n1\t'=a\t5\n2\t'=a\t5\n")]
    public void EachFormatHasItsShape(string command, string expected) => Assert.Equal(expected, Cli.Run(command + " --items =a=5").Ok());

    [Theory]
    [InlineData("", "value,weight\n'=a,5\n")]
    [InlineData("--no-escape", "value,weight\n=a,5\n")]
    public void TheListOfLiveIsEscapedLikeAnyCsv(string option, string expected) => Assert.Equal(expected, Cli.Run($"live --items =a=5 {option}", "list\n").Ok());

    [Fact]
    public void ALineBreakNeedsAnotherFormat()
    {
        Cli.Run("sample", "k,n\n\"a\nb\",1\n").AssertRefused("line break", "--format csv");
        Assert.Equal("value\n\"a\nb\"\n", Cli.Run("sample --format csv", "k,n\n\"a\nb\",1\n").Ok());
    }

    [Theory]
    [InlineData("sample -n 3")]
    [InlineData("sample --format csv")]
    [InlineData("sample --format json")]
    [InlineData("count")]
    [InlineData("describe")]
    [InlineData("test")]
    public void ATerminalIsNeverSentControlCharacters(string command)
    {
        string output = Cli.Run(command, new MemoryStream(Encoding.UTF8.GetBytes("k,n\n\u001b]0;x\a\u009b,5000\nb\u001b,10\n")), onTerminal: true).Ok();
        Assert.DoesNotContain(output, c => char.IsControl(c) && c != '\n');
        Assert.Contains("001b", output, StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public void TheExtensionPicksTheFormatAndTheInputMayBeTheOutput()
    {
        using var folder = new ScratchFolder();
        string path = folder.Write("data.json", "[\"a\",\"b\",\"a\"]"), packed = Path.Combine(folder.Root, "out.tsv.gz");
        Assert.Equal("", Cli.Run("count", "", path, "--output", path).Ok());
        Assert.Equal(2, JsonSerializer.Deserialize<JsonElement[]>(File.ReadAllText(path))![0].GetProperty("count").GetInt32());
        Cli.Run("count", "", path, "-o", packed).Ok();
        Assert.Equal("value,count\na,2\nb,1\n", Cli.Run("count", "", packed).Ok());
    }

    [Theory]
    [InlineData("sample --items a=-1")]
    [InlineData("sample --dist zipf --exponent 1.3 -n 1e8 --seed 1")]
    public void AFailedRunLeavesTheOldFileWhole(string command)
    {
        using var folder = new ScratchFolder();
        string path = folder.Write("out.txt", "precious");
        Cli.Run(command, "", "--output", path).AssertRefused();
        Assert.Equal("precious", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Root))));
    }

    [Theory]
    [InlineData("sample -n 100")]
    [InlineData("sample -n 100 --counts")]
    [InlineData("sample -n 2 --no-replace --rows")]
    [InlineData("count")]
    [InlineData("table")]
    [InlineData("resample")]
    [InlineData("resample --statistic mean --replicates 99")]
    [InlineData("test")]
    [InlineData("describe")]
    public void EveryResultCanBeDrawn(string command)
    {
        const string Input = "k,n\n1,20\n2,30\n3,25\n";
        using var folder = new ScratchFolder();
        string path = Path.Combine(folder.Root, "plot.svg"), seeded = command + (command[0] is 's' or 'r' ? " --seed 1" : "");
        Assert.Equal(Cli.Run(seeded, Input).Ok(), Cli.Run(seeded, Input, "--plot", path).Ok());
        Assert.Equal("svg", XDocument.Load(path).Root!.Name.LocalName);
        Assert.Contains('█', Cli.Run(seeded + " --plot", Input).Ok());
    }

    [Fact]
    public void MemoryDoesNotGrowWithTheDraws()
    {
        Assert.InRange(Allocated("2e7") - Allocated("1e5"), long.MinValue, 20_000);

        static long Allocated(string count)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            Assert.Equal(0, Tool.App.Run(["sample", "--items", "a,b", "--threads", "1", "-n", count], new Tool.Terminal(() => Stream.Null, Stream.Null, Stream.Null)));
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }
}
