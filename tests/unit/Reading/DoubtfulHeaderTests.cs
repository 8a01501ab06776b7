namespace DiscreteRv.Tests;

public class DoubtfulHeaderTests
{
    [Theory]
    [InlineData("Teilnehmer")]
    [InlineData("Nombre")]
    [InlineData("Kunde")]
    [InlineData("Fruit")]
    [InlineData("Prénom")]
    [InlineData("ФИО")]
    [InlineData("氏名")]
    public void AUsualHeadingAboveAListGetsANote(string word) =>
        Cli.Run("sample", word + "\nAnn\nBob\nCy\n").Notes("is read as a value", "--header");

    [Theory]
    [InlineData("Zoe\nAnn\nBob\n")]
    [InlineData("fruit\nbread\nfruit\n")]
    [InlineData("2020\n5\n7\n")]
    public void APlainListGetsNone(string input) => Cli.Run("sample --strict", input).Notes();

    [Theory]
    [InlineData("generate - -c r=row", "2019,2020\n1,2\n3,4\n", "is read as the header")]
    [InlineData("count --wide --unweighted", "2019,2020\n1,2\n3,4\n", "is read as the header")]
    [InlineData("sample --rows --unweighted", "2019,2020\n1,2\n3,4\n", "is read as data")]
    [InlineData("generate - -c r=row", "2020\n5\n7\n", "is read as a value")]
    [InlineData("generate - -c r=row", "Xyzzy\nAnn\nBob\n", "is read as a value")]
    public void AFirstRowOfYearsGetsANote(string command, string input, string reading) =>
        Cli.Run(command, input).Notes(reading, "header");

    [Theory]
    [InlineData("2019,2020\n2020,7\n2021,9\n")]
    [InlineData("2020\n2021\n2022\n")]
    [InlineData("2020\n3400\n970\n")]
    public void YearsThatAreDataGetNone(string input) => Cli.Run("generate - -c r=row --strict", input).Notes();

    [Theory]
    [InlineData("a,1\nb,2\n\nc,oops\nd,4\n")]
    [InlineData("item,count\nk1,1\nk2,2\n\nk3,oops\nk4,4\n")]
    public void AFaultyRowAfterAGapIsNoHeader(string input) => Cli.Run("count", input).AssertRefused("\"oops\" is not a number");

    [Fact]
    public void WhereItMayBeEitherTheNoteSaysSo() =>
        Cli.Run("count", "item,count\napple,1\npear,2\n\nplum,oops\nfig,4\n").Notes("another table", "if that line is data");
}
