namespace DiscreteRv.Tests;

/// <summary>Extra zeros beside a range, and distributions that are far from the data.</summary>
public class LimitsAndMisfitTests
{
    private const string Sizes = "--items 0-1000=9000,1001-10000=19500,10001-100000=3460,100001-900000=40";

    [Theory]
    [InlineData("0=50,1=7,2=30,3=20 --dist poisson --mean 2 --min 2 --zero-inflation 0.5", 100)]
    [InlineData("0=50,1=7,2=30,3=20 --dist poisson --mean 2 --min 2 --zero-inflation 0", 50)]
    [InlineData("0=50,1=7,2=30,3=20 --mass 1/k --min 2 --max 3 --zero-inflation 0.5", 100)]
    [InlineData("0-1=60,2-3=30,4-9=10 --dist poisson --mean 2 --min 1 --zero-inflation 0.5", 100)]
    public void SkippingKeepsTheExtraZeros(string options, int kept) =>
        Assert.Equal(kept, Report.Of($"test --items {options} --outside skip").Number("n"));

    [Fact]
    public void AHurdleIsFittedWithTheShareOfZeros()
    {
        string rows = Cli.Run("fit --items 0=50,1=20,2=15,3=10,4=5 --dist zero-inflated-poisson --min 1 --format csv").Ok();
        Assert.Contains(",zero-inflation,0.5,", rows, StringComparison.Ordinal);
    }

    [Fact]
    public void AFitSaysThatItIsFarFromTheData()
    {
        string report = Cli.Run($"fit {Sizes} --dist poisson --seed 1 --format text").Ok();
        Assert.Contains("too far from the data", report, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Sizes + " --dist poisson", "too far from the data")]
    [InlineData(Sizes + " --dist poisson --mean 4000", "too far from the data")]
    [InlineData("--items 0-2=60,3-9=40 --dist poisson --mean 2 --min 3 --zero-inflation 0.5 --outside skip", "only a part")]
    [InlineData("--items 1=500,2=100,3=40 --min 2 --outside skip", "--dist uniform")]
    public void ARefusalNamesItsCause(string options, string cause) =>
        Assert.Contains(cause, Cli.Run($"test {options}").Errors, StringComparison.Ordinal);
}
