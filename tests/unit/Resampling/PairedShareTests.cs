namespace DiscreteRv.Tests;

public class PairedShareTests
{
    private const string Shares = "resample --statistic share --replicates 50 --seed 1";

    [Theory]
    [InlineData("1=50,2=50", "2.0=75,1.0=25", "share:1,0.5,0.25", "share:2,0.5,0.75")]
    [InlineData("0-9=50,10-19=50", "0-4=10,5-9=15,10-19=75", "share:0-9,0.5,0.25", "share:10-19,0.5,0.75")]
    [InlineData("0-9=25,10-19=25,20+=50", "0-4=5,5-19=20,20+=75", "share:0-19,0.5,0.25", "share:20+,0.5,0.75")]
    [InlineData("none=0.5,1=0.5 --size 100", "1.0=0.75,none=0.25", "share:none,0.5,0.25", "share:1,0.5,0.75")]
    public void SharesPairNumbersAndRanges(string first, string second, string firstRow, string secondRow)
    {
        Cli run = Cli.Run($"{Shares} --items {first} --versus {second}");
        Assert.Equal([firstRow, secondRow], run.Lines.Skip(1).Select(line => string.Join(',', line.Split(',')[..3])));
    }

    [Theory]
    [InlineData("--items 0-9=50,10-19=50 --versus 5-14=50,15-24=50", "\"0-9\" and \"5-14\" overlap")]
    [InlineData("--items a=0.5,b=0.5 --interval exact", "exact needs whole counts")]
    public void ARefusalNamesItsCause(string options, string cause) =>
        Assert.Contains(cause, Cli.Run($"{Shares} {options}").Errors);

    [Theory]
    [InlineData("", true)]
    [InlineData(" --versus a=50,c=50", false)]
    [InlineData(" --poisson", false)]
    [InlineData(" --size 100", false)]
    public void AnExactIntervalIsAdvisedOnlyWhereItCanBeUsed(string options, bool isAdvised)
    {
        Cli run = Cli.Run($"{Shares} --items a=97,b=3{options}");
        Assert.Contains("often too narrow", run.Errors);
        Assert.Equal(isAdvised, run.Errors.Contains("--interval exact", StringComparison.Ordinal));
    }
}
