namespace DiscreteRv.Tests;

public class OpenEndTests
{
    [Theory]
    [InlineData("35 onwards")]
    [InlineData("35 up")]
    [InlineData("35 older")]
    [InlineData("35 years upwards")]
    [InlineData("from 35")]
    [InlineData("35以上")]
    [InlineData("35歳以上")]
    [InlineData("34 초과")]
    [InlineData("35 이상")]
    [InlineData("35 più")]
    [InlineData("35 e oltre")]
    [InlineData("35 ans et plus")]
    [InlineData("35 o más")]
    [InlineData("plus de 34")]
    [InlineData("35 лет и старше")]
    public void AWordOpensTheLastBin(string label) => AssertSame("25-34", label, "35+", "--max 60");

    [Theory]
    [InlineData("24 younger")]
    [InlineData("24以下")]
    [InlineData("25未満")]
    [InlineData("25 미만")]
    [InlineData("24 o menos")]
    [InlineData("moins de 25 ans")]
    [InlineData("bis 24")]
    public void AWordOpensTheFirstBin(string label) => AssertSame("25-34", label, "<=24", "--min 10");

    [Theory]
    [InlineData("18-24,10\n25-34,20\n35 ylöspäin,30\n")]
    [InlineData("0,10\n1,20\n2 ormore,30\n")]
    public void AnUnknownWordGetsANote(string rows)
    {
        Cli.Run("describe --bins", "k,n\n" + rows).Notes("read as one value", "85+");
        Cli.Run("describe --bins --max 60", "k,n\n" + rows).AssertRefused("is not known to open a bin");
    }

    [Theory]
    [InlineData("0 days,10\n1-2,20\n3-5,30\n")]
    [InlineData("0-4 kg,10\n5-9 kg,20\n10 kg,30\n")]
    [InlineData("1 over,10\n2 over,20\n3 over,30\n")]
    [InlineData("1 over,10\n2 overs,20\n")]
    [InlineData("1 ton,10\n2 tons,20\n")]
    [InlineData("0-4,10\n5-9,20\n10%,30\n")]
    [InlineData("0-4,10\n5-9 widgets,20\n")]
    public void AUnitGetsNone(string rows) => Assert.Contains("mean", Cli.Run("describe --bins --strict", "k,n\n" + rows).Ok());

    private static void AssertSame(string closed, string label, string plain, string end)
    {
        string command = $"sample --bins -n 50 --seed 1 --strict {end}";
        Assert.Equal(Cli.Run(command, $"k,n\n{closed},2\n{plain},3\n").Ok(), Cli.Run(command, $"k,n\n{closed},2\n{label},3\n").Ok());
    }
}
