using System.Globalization;
using System.Text.Json;

namespace DiscreteRv.Tests;

public class SampleCommandTests
{
    private const string Loot = "item,chance\nsword,1\nshield,2\nbow,7\n";
    private const string People = "id,region,weight\n1,north,4\n2,south,3\n3,north,2\n4,south,1\n5,south,0\n";

    [Theory]
    [InlineData("", Loot)]
    [InlineData("--format csv", Loot)]
    [InlineData("--method guide", Loot)]
    [InlineData("--rows --format jsonl", People)]
    [InlineData("--by region", People)]
    [InlineData("--bins", "k,n\n0-4,1\n5-9,2\n")]
    [InlineData("--bins", "k,n\n0-1.5,1\n1.5-9,2\n")]
    [InlineData("--dist poisson --mean 1e12", "")]
    [InlineData("--dist zipf --exponent 2", "")]
    public void ThreadsShardsAndLengthDoNotChangeTheDraws(string options, string input)
    {
        string command = $"sample {options} --seed 7 -n 150001", whole = Cli.Run(command + " --threads 1", input).Ok();
        Assert.True(whole == Cli.Run(command + " --threads 3", input).Ok());
        Assert.True(whole == string.Concat(Enumerable.Range(1, 3).Select(part => Cli.Run($"{command} --shard {part}/3", input).Ok())));
        string[] few = Cli.Run($"sample {options} --seed 7 -n 2", input).Lines;
        Assert.Equal(whole.Split('\n', 3)[..2], few[..2]);
    }

    [Fact]
    public void FilePipeItemsAndLibraryAgree()
    {
        using var folder = new ScratchFolder();
        var (table, random) = (new AliasTable([1, 2, 7]), new RandomStream(0));
        string expected = string.Concat(Enumerable.Range(0, 500).Select(_ => new[] { "sword\n", "shield\n", "bow\n" }[table.Sample(random)]));
        Assert.Equal(expected, Cli.Run("sample -n 5e2 --seed 0", "", folder.Write("loot.csv", Loot)).Ok());
        Assert.Equal(expected, Cli.Run("sample - -n 500 --seed 0", Loot).Ok());
        Assert.Equal(expected, Cli.Run("sample --items sword=1,shield=2,bow=7 --count=5_00 --seed 0").Ok());
    }

    [Theory]
    [InlineData(3)]
    [InlineData(14)]
    [InlineData(15)]
    [InlineData(30)]
    [InlineData(31)]
    [InlineData(300)]
    public void LabelsOfEveryLengthAreCopiedWhole(int length)
    {
        string label = new('x', length);
        Assert.Equal(Cli.Run("sample --items L=1,b=2 -n 999 --seed 1").Ok().Replace("L", label), Cli.Run($"sample --items {label}=1,b=2 -n 999 --seed 1").Ok());
    }

    [Theory]
    [InlineData("--items a=1,b=3,c=0")]
    [InlineData("--dist poisson --mean 4")]
    public void ShardsOfCountsMergeIntoTheWholeRun(string source)
    {
        using var folder = new ScratchFolder();
        string command = $"sample {source} --counts -n 1e18 --seed 3";
        string[] parts = [.. Enumerable.Range(1, 5).Select(part => folder.Write($"{part}.csv", Cli.Run($"{command} --shard {part}/5").Ok()))];
        Cli whole = Cli.Run(command);
        Assert.Equal(whole.Ok(), Cli.Run("count", "", parts).Ok());
        Assert.Equal(1_000_000_000_000_000_000, whole.Lines[1..].Sum(line => long.Parse(line.Split(',')[1], CultureInfo.InvariantCulture)));
    }

    [Fact]
    public void LogWeightsFarBelowZeroKeepTheirRatio()
    {
        double[] shares = Column(Cli.Run("table --log-weights --format json", "a,-1000\nb,-1001\nc,-inf\n"), "probability");
        Assert.Equal([0.731059, 0.268941, 0, 0], shares.Select(share => Math.Round(share, 6)));
    }

    [Fact]
    public void ASingleNumberIsAValueExceptInATable()
    {
        Assert.Equal("7\n7\n7\n", Cli.Run("sample -n 3", "7\n").Ok());
        Assert.Equal("value,probability,threshold,alias\n0,0.25,0.5,1\n1,0.75,1,1\n", Cli.Run("table", "1\n3\n").Ok());
    }

    [Fact]
    public void RepeatedValuesAddUpWithoutReplacement()
    {
        // The weights 4, 3, 2, 1, in pieces, before enough unlikely rows to make the reservoir prune.
        string input = "a,1\nb,3\na,3\nc,1\nd,1\n" + string.Concat(Enumerable.Range(0, 40).Select(i => $"x{i},1e-12\n")) + "c,1\n";
        string[] drawn = [.. Enumerable.Range(0, 3000).SelectMany(seed => Cli.Run($"sample --no-replace -n 2 --seed {seed}", input).Lines)];
        foreach ((string value, double chance) in new[] { ("a", 0.715873), ("b", 0.608333), ("c", 0.441270), ("d", 0.234524) })
        {
            Frequencies.AssertRate(drawn.Count(line => line == value), 3000, chance);
        }
    }

    [Fact]
    public void RowsValuesAndLibraryAgreeWithoutReplacement()
    {
        double[] weights = [.. Enumerable.Range(0, 5000).Select(i => 1.0 + (i * 37 % 101))];
        string input = "id,weight\n" + string.Concat(weights.Select((weight, i) => $"{i},{weight}\n"));
        string[] expected = [.. Sampling.WithoutReplacement(new RandomStream(4), weights, 50).Select(index => $"{index}")];
        Assert.Equal(expected, Cli.Run("sample --no-replace -n 50 --seed 4", input).Lines);
        Assert.Equal(expected[..20], Cli.Run("sample --no-replace --rows -n 20 --seed 4", input).Lines[1..].Select(line => line.Split(',')[0]));
    }

    [Fact]
    public void GroupsAreDrawnIndependently()
    {
        string input = "g,k\n" + string.Concat(Enumerable.Range(0, 1000).Select(group => $"{group},first\n{group},second\n"));
        Assert.All(["", "--no-replace", "--proportional"], way =>
        {
            string[] rows = Cli.Run($"sample --rows --by g --seed 1 {way}", input).Lines[1..];
            Assert.Equal(1000, rows.Select(row => row.Split(',')[0]).Distinct().Count());
            Frequencies.AssertRate(rows.Count(row => row.EndsWith("first", StringComparison.Ordinal)), rows.Length, 0.5);
        });
    }

    [Fact]
    public void TooFewIsAnErrorUnlessAtMost()
    {
        Cli.Run("sample --items a=0,b=5,c=2,d=0 -n 3 --no-replace").AssertRefused("only 2 can be drawn", "--at-most");
        Cli.Run("sample --rows --by region -n 3 --proportional", People).AssertRefused("only 2", "\"north\"");
        Assert.Equal(["b", "c"], Cli.Run("sample --items a=0,b=5,c=2,d=0 -n 1e18 --no-replace --at-most").Lines.Order());
    }

    [Fact]
    public void InclusionProbabilitiesArePrinted()
    {
        Cli run = Cli.Run("sample --items a=8,b=1,c=1 -n 2 --proportional --inclusion --format json");
        Assert.Equal([1, 0.5], Column(run, "inclusion_probability"));
        Assert.Contains("\"a\" is certain", run.Errors);
    }

    [Theory]
    [InlineData(49)]
    [InlineData(1_000_000_000_000)]
    public void ALawGivesDistinctValues(long max)
    {
        string[] values = Cli.Run($"sample --dist uniform --min 1 --max {max} -n 49 --no-replace --seed 1").Lines;
        Assert.Equal(49, values.Distinct().Count());
        Assert.All(values, value => Assert.InRange(long.Parse(value, CultureInfo.InvariantCulture), 1, max));
    }

    [Fact]
    public void RowsComeBackUnchanged()
    {
        Assert.Equal("id,note,cost\n007,\" a, b \",1.50\n", Cli.Run("sample --rows", "id;note;cost\n007; a, b ;1.50\n").Ok());
        Assert.Equal("id,note\n-3,'=cmd()\n", Cli.Run("sample --rows", "id,note\n-3,=cmd()\n").Ok());
        Assert.Equal("{\"a\":1.50,\"b\":[1,true],\"c\":null}\n", Cli.Run("sample --rows --format jsonl", "[{\"a\":1.50,\"b\":[1,true],\"c\":null}]").Ok());
    }

    [Fact]
    public void TheSeedThatWasChosenRepeatsTheRun()
    {
        Cli run = Cli.Run("sample -n 50 --verbose", Loot);
        Assert.Equal(run.Ok(), Cli.Run("sample -n 50 --seed " + run.Errors.Split("seed ")[1].Split('\n')[0], Loot).Ok());
        Assert.NotEqual(Cli.Run("sample -n 200000 --secure", Loot).Ok(), Cli.Run("sample -n 200000 --secure", Loot).Ok());
    }

    private static double[] Column(Cli run, string name) => [.. JsonSerializer.Deserialize<JsonElement[]>(run.Ok())!.Select(row => row.GetProperty(name).GetDouble())];
}
