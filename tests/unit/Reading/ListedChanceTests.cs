namespace DiscreteRv.Tests;

public class ListedChanceTests
{
    private const string Test = "test --items a=30,b=50,c=20 --expected ";

    [Theory]
    [InlineData("30%,50%,10%")]
    [InlineData("0.3,0.5,0.1")]
    [InlineData("a=30%,b=50%,c=10%")]
    [InlineData("a=0.3,b=0.5,c=0.1")]
    public void ExpectedChancesThatMakeNoWholeGetANote(string list) => Cli.Run(Test + list).Notes("total 90%");

    [Theory]
    [InlineData("30%,50%,20%")]
    [InlineData("0.33,0.33,0.33")]
    [InlineData("1/3,1/2,1/6")]
    [InlineData("3,5,1")]
    [InlineData("0.5,1,2")]
    [InlineData("a=3,b=5,c=1")]
    public void OthersGetNone(string list) => Cli.Run(Test + list + " --strict").Notes();

    [Fact]
    public void AnItemCalledBlankNeedsQuotes()
    {
        Cli.Run("generate -n 4 -c a=items(filled=5,blank=1)").AssertRefused("every cell would be empty", "'blank'=1");
        Cli.Run("generate -n 4 -c a=items(filled=0.7,blank=0.3)").Notes("chance of an empty cell", "'blank'=0.3");
        Cli.Run("generate -n 4 -c a=items(filled=0.7),blank=0.3").Notes();
        Cli.Run("generate -n 4 -c a=items(x=0.7,y=0.3,blank=0.1)").Notes();
        Assert.Contains("blank", Cli.Run("generate -n 1 -c a=items(filled=0,'blank'=1)").Ok());
    }
}
