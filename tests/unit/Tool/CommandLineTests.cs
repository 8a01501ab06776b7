using DiscreteRv.Tool;

namespace DiscreteRv.Tests;

public class CommandLineTests
{
    [Theory]
    [InlineData("-n 5 -q")]
    [InlineData("-n5 --quiet")]
    [InlineData("-qn5")]
    [InlineData("-qn 5")]
    [InlineData("-n=5 -q -q")]
    [InlineData("--count=5 -q")]
    [InlineData("--count:5 -q")]
    public void EverySpellingOfAnOptionMeansTheSame(string words)
    {
        (Arguments arguments, List<string> files) = Parse(words);
        Assert.Equal("5", arguments[Setting.Count]);
        Assert.True(arguments.Has(Setting.Quiet));
        Assert.Empty(files);
    }

    [Theory]
    [InlineData("data/sample e.csv", "data/sample e.csv")]
    [InlineData("sample", "sample")]
    [InlineData("[x] @y", "[x] @y")]
    [InlineData("a --rows - b", "a - b")]
    [InlineData("a -- --rows -n --", "a --rows -n --")]
    [InlineData("--output= a.csv b.csv", "a.csv b.csv")]
    public void EveryWordThatIsNoOptionIsAFile(string words, string files) => Assert.Equal(files.Split(' '), Parse(words).Files);

    [Theory]
    [InlineData("--min -5", "Min", "-5")]
    [InlineData("--mass -k+9", "Mass", "-k+9")]
    [InlineData("--items=a=1,b:c=2", "Items", "a=1,b:c=2")]
    [InlineData("--value=data/sample", "Value", "data/sample")]
    [InlineData("-oout.csv", "Output", "out.csv")]
    [InlineData(@"-oC:\out.csv", "Output", @"C:\out.csv")]
    [InlineData("-o -", "Output", "-")]
    [InlineData("--output=-odd.csv", "Output", "-odd.csv")]
    public void AValueArrivesWhole(string words, string setting, string value)
    {
        OptionSpec option = Sample.Options().Single(option => option.Setting.Name == setting);
        Assert.Equal(value, Parse(words).Arguments[option.Setting]);
    }

    [Theory]
    [InlineData("count --output= a.csv b.csv", "--output is empty")]
    [InlineData("count -o= a.csv", "--output is empty")]
    [InlineData("sample d.csv -out", "did you mean --output?")]
    [InlineData("sample d.csv -output=x.csv", "did you mean --output?")]
    [InlineData("sample d.csv -outfile x.csv", "did you mean --output?")]
    [InlineData("sample d.csv -ouput x.csv", "did you mean --output?")]
    [InlineData("sample d.csv -no-replace", "did you mean --no-replace?")]
    [InlineData("sample d.csv -Seed 1", "did you mean --seed?")]
    [InlineData("sample d.csv -by x", "did you mean --by?")]
    [InlineData("sample d.csv -qx", "\"-qx\" is no option")]
    [InlineData("sample d.csv -o --sed 1", "--output needs a value")]
    [InlineData("sample d.csv --value --rows", "--value needs a value")]
    [InlineData("sample d.csv --rows=no", "--rows takes no value")]
    [InlineData("test --items a=1 --expected=data/test", "data/test")]
    public void ASlipIsRefusedWithItsCause(string command, string message) => Cli.Run(command).AssertRefused(message);

    [Fact]
    public void WildcardsMatchFilesInEveryPartOfAPath()
    {
        using var folder = new ScratchFolder();
        Directory.CreateDirectory(Path.Combine(folder.Root, "day1", "folder.csv"));
        string[] files = [folder.Write(Path.Combine("day1", "a.csv"), ""), folder.Write(Path.Combine("day1", "B.CSV"), "")];
        folder.Write(Path.Combine("day1", "c.csvx"), "");

        Assert.Equal(files, Wildcards.Expand(Path.Combine(folder.Root, "day?", "*.csv")));
        Assert.Equal(["missing.csv"], Wildcards.Expand("missing.csv"));
        Assert.Throws<DiscreteRvException>(() => Wildcards.Expand(Path.Combine(folder.Root, "*.tsv")));
    }

    [Fact]
    public void HelpPutsEachOptionUnderItsHeading()
    {
        string[] parts = Cli.Run("sample --help").Ok().Split("\n\n");
        Assert.All(Sample.Options(), option =>
            Assert.Contains($"--{option.Name} ", parts.Single(part => part.StartsWith(option.Heading + ":\n", StringComparison.Ordinal))));
    }

    private static CommandSpec Sample => CommandCatalog.Find("sample")!;

    private static (Arguments Arguments, List<string> Files) Parse(string words) => CommandLine.Parse(Sample, words.Split(' '));
}
