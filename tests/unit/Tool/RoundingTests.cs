namespace DiscreteRv.Tests;

public class RoundingTests
{
    [Theory]
    [InlineData(17.355594999999997, 0.0871, "17.3556")]
    [InlineData(-0.000071, 0.00837, "-0.00007")]
    [InlineData(0.0000002, 0.5, "0")]
    [InlineData(1234567.891, 4000, "1234568")]
    [InlineData(1000000.251234, 0.01, "1000000.2512")]
    [InlineData(1234.56789, 0, "1234.56789")]
    [InlineData(0.07112173646419766, 0, "0.0711217")]
    [InlineData(double.PositiveInfinity, double.PositiveInfinity, "inf")]
    public void ANumberIsShownToTheThirdDigitOfItsError(double value, double error, string text) =>
        Assert.Equal(text, Figure.Measured(value, error).ToString());

    [Fact]
    public void AProbabilityNearOneIsNotShownAsOne() => Assert.Equal("0.99999999808", Figure.Probability(1 - 1.92306e-9).ToString());

    [Theory]
    [InlineData("describe --items 0.123456789012=1,1=2")]
    [InlineData("describe --items 0.123456789012=1,1=2 --at 0.123456789012")]
    [InlineData("table --items 0.123456789012=1,1=2")]
    public void ATerminalRoundsWhatIsComputedAndNoValue(string command)
    {
        string shown = OnTerminal(command);
        Assert.Contains("0.123456789012", shown);
        Assert.DoesNotMatch(@"\d{8}", shown.Replace("0.123456789012", "", StringComparison.Ordinal));
    }

    [Fact]
    public void EverythingElseKeepsEveryDigit()
    {
        const string Command = "resample --items 0=200,1=100 --statistic mean --seed 1 --replicates 99";
        Assert.DoesNotMatch(@"\d{7}", OnTerminal(Command));
        Assert.All(
            [Cli.Run(Command).Ok(), Cli.Run(Command + " --format text").Ok(), OnTerminal(Command + " --format csv")],
            output => Assert.Contains("0.3333333333333333", output));
    }

    private static string OnTerminal(string command) => Cli.Run(command, new MemoryStream(), onTerminal: true).Ok();
}
