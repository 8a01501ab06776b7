namespace DiscreteRv.Tests;

public class UsageTests
{
    [Theory]
    [InlineData("--dist = poi", "poisson\n")]
    [InlineData("--dist=poi", "--dist=poisson\n")]
    [InlineData("--missing =", "error\nskip\n")]
    public void CompletionTakesAValueAfterAnEqualsSign(string typed, string expected) => Assert.Equal(expected, Cli.Run("completion words sample " + typed).Ok());

    [Theory]
    [InlineData("", "give a command")]
    [InlineData("smaple", "did you mean sample?")]
    [InlineData("sample --sed 1", "did you mean --seed?")]
    [InlineData("sample -n", "--count needs a value")]
    [InlineData("sample -n 1 -n 2", "more than once")]
    [InlineData("sample -n 2.5", "--count must be a whole number")]
    [InlineData("sample -n -1", "--count must be a whole number")]
    [InlineData("sample -n 1e19", "2^63-1")]
    [InlineData("sample --seed -1", "--seed must be")]
    [InlineData("sample --seed 1 --secure", "--secure cannot be used with --seed")]
    [InlineData("sample --shard 1/2", "--shard needs --seed")]
    [InlineData("sample --shard 3/2 --seed 1", "I/N")]
    [InlineData("sample --threads 0", "--threads")]
    [InlineData("sample --no-replace --proportional", "--no-replace cannot be used with --proportional")]
    [InlineData("sample --no-replace --counts", "--no-replace cannot be used with --counts")]
    [InlineData("sample --at-most", "--at-most needs --no-replace")]
    [InlineData("sample --unweighted --weight w", "--unweighted cannot be used with --weight")]
    [InlineData("sample --format xml", "--format \"xml\" is unknown")]
    [InlineData("sample --method best", "--method \"best\"")]
    [InlineData("sample --mean 4", "--dist")]
    [InlineData("sample --dist poisson", "needs --mean")]
    [InlineData("sample --dist poisson --mean nan", "--mean must be from 0 to 1e18")]
    [InlineData("sample --dist poisson --mean 4 --sides 6", "--sides is no parameter")]
    [InlineData("sample --dist poisson --mean 4 --rows", "--rows")]
    [InlineData("sample --dist poisson --mean 4 data.csv", "\"data.csv\"")]
    [InlineData("sample --dist geometric --probability 1e-25", "2^63-1")]
    [InlineData("sample no-such.csv", "no such file")]
    [InlineData("sample .", "folder")]
    [InlineData("sample --output no/such/folder.csv", "folder does not exist")]
    [InlineData("count --plot picture.png", ".svg")]
    [InlineData("test - --versus -", "only once")]
    public void BadUsageIsRefusedBeforeAnyInputIsRead(string command, string message)
    {
        var input = new MadeStream([], "a,1\n"u8.ToArray());
        Cli.Run(command, input, false).AssertRefused(message);
        Assert.Equal(0, input.Given);
    }

    // Only the input shows whether it is bins, as a Prometheus file is.
    [Fact]
    public void ARangeNeedsALawOrBins() => Cli.Run("sample --max 4", "a,1\nb,2\n").AssertRefused("--max needs", "--dist uniform");

    [Fact]
    public void ExitStatusesTellRejectionFromRefusal()
    {
        Assert.Equal(0, Cli.Run("test --items a=30,b=20,c=10").Status);
        Assert.Equal(1, Cli.Run("test --items a=30,b=20,c=10 --check").Status);
        Assert.Equal(0, Cli.Run("test --items a=30,b=20,c=10 --check --alpha 0.001").Status);
        Cli live = Cli.Run("live", "draw\nset a 2\ndraw\ntotal\n");
        Assert.Equal((2, "\na\n2\n"), (live.Status, live.Output));
    }

    [Theory]
    [InlineData("sa", "sample\n")]
    [InlineData("sample --dist po", "poisson\n")]
    [InlineData("live --method tr", "tree\n")]
    [InlineData("sample --no-r", "--no-replace\n")]
    [InlineData("resample --statistic mean,med", "mean,median\n")]
    public void WordsAreCompleted(string typed, string expected) => Assert.Equal(expected, Cli.Run("completion words " + typed).Ok());

    [Fact]
    public void ColumnsAreCompletedFromTheFile() => Assert.Equal("region\nrevenue\n", Cli.Run("completion words sample", "", Repository.File("examples/customers.csv"), "--by", "re").Ok());

    [Fact]
    public void HelpNamesEveryOption() => Assert.All(CommandCatalog.All, command =>
    {
        string help = Cli.Run(command.Name + " --help").Ok();
        Assert.Contains($"discreterv {command.Examples[0].Command}", help);
        Assert.All(command.Options(), option => Assert.Contains($"--{option.Name} ", help));
    });
}
