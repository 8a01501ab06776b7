namespace DiscreteRv.Tests;

/// <summary>An open bin needs an end only when the result depends on it.</summary>
public class OpenBinTests
{
    private const string Empty = "bin,count\n0-9,60\n10-19,40\n20+,0\n";
    private const string Rare = "bin,count\n0-9,6000\n10-19,3990\n20+,10\n";

    [Theory]
    [InlineData("sample -n 50 --seed 1", Empty)]
    [InlineData("describe", Empty)]
    [InlineData("describe --quantile 1", Empty)]
    [InlineData("resample --statistic mean,sum,sd,p100 --interval bca --replicates 99 --seed 1", Empty)]
    [InlineData("describe --quantile 0.5,0.999", Rare)]
    [InlineData("describe --at 5,19,19.5", Rare)]
    [InlineData("resample --seed 1", Rare)]
    [InlineData("resample --statistic median,p99,share,entropy --interval bca --replicates 99 --seed 1", Rare)]
    public void AResultThatNoEndChangesNeedsNone(string command, string input) =>
        Assert.Equal(Cli.Run($"{command} --bins --max 99", input).Ok(), Cli.Run($"{command} --bins", input).Ok());

    [Theory]
    [InlineData("sample")]
    [InlineData("describe")]
    [InlineData("describe --quantile 0.9995")]
    [InlineData("describe --at 20")]
    [InlineData("resample --statistic mean")]
    [InlineData("resample --statistic p100")]
    [InlineData("resample --statistic p99.88 --seed 1")]
    public void AnyOtherAsksForIt(string command) => Cli.Run($"{command} --bins", Rare).AssertRefused("\"20+\", is open above", "--max");

    // The means are 12 and 9.5.
    [Fact]
    public void AnEndMayBeForOneOfTwoSamples() => Assert.StartsWith(
        "mean,12,9.5,-2.5,",
        Cli.Run("resample --items 0-9=50,10+=50 --versus 0-9=50,10-19=50 --bins --max 29 --statistic mean --replicates 99").Lines[1]);
}
