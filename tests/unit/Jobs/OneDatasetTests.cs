namespace DiscreteRv.Tests;

/// <summary>Values are parsed once, so an option about them holds in every command and beside every other option.</summary>
public class OneDatasetTests
{
    private const string Thousands = "v;count\n1.000;1\n2.000;1\n3.000;1\n";

    [Theory]
    [InlineData("describe --decimal comma")]
    [InlineData("describe --decimal comma --min 0")]
    [InlineData("describe --decimal ,")]
    public void TheDecimalMarkHoldsInDescribe(string command) => Assert.StartsWith("2000,", Cli.Run(command + " --format csv", Thousands).Lines[1]);

    [Fact]
    public void TheDecimalMarkHoldsInTest() => Assert.Contains(
        "\"mean\":2000", Cli.Run("test --decimal comma --dist poisson --seed 1 --format json", Thousands.Replace(";1\n", ";20\n")).Ok());

    [Fact]
    public void TheDecimalMarkOrdersACount() =>
        Assert.Equal("value,count\n900,1\n1.000,1\n", Cli.Run("count --decimal comma", "v;count\n1.000;1\n900;1\n").Ok());

    [Fact]
    public void APlotShowsWhatIsDescribed()
    {
        string[] bars = [.. Cli.Run("describe --min 5 --plot", "", Repository.File("examples/die.csv")).Lines.Where(line => line.Contains('█'))];
        Assert.Equal(["5", "6"], bars.Select(bar => bar.Trim()[..1]));
    }

    [Theory]
    [InlineData("sample -n 20 --seed 1")]
    [InlineData("table")]
    [InlineData("count")]
    [InlineData("describe")]
    [InlineData("resample --seed 1")]
    [InlineData("test")]
    [InlineData("fit --seed 1 --format csv")]
    public void SeveralFilesAreOneInput(string command)
    {
        using var folder = new ScratchFolder();
        string first = folder.Write("a.csv", "size,count\n1,20\n2,30\n");
        string second = folder.Write("b.csv", "count,size\n5,2\n40,3\n");
        Assert.Equal(Cli.Run(command, "size,count\n1,20\n2,35\n3,40\n").Ok(), Cli.Run(command, "", first, second).Ok());
    }

    [Fact]
    public void AnErrorOfTheLibraryNamesTheParameter()
    {
        DiscreteRvException error = Assert.Throws<DiscreteRvException>(() => new Poisson(-1));
        Assert.StartsWith("mean must be", error.Message);
        Assert.StartsWith("--mean must be", error.InFlags());
    }

    [Fact]
    public void UsersTextCannotPassForASetting() =>
        Cli.Run("count --weight \u0002Seed\u0003", "a,b\nx,1\n").AssertRefused("\"\\u0002Seed\\u0003\"");
}
