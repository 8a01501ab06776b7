namespace DiscreteRv.Tests;

public class TotalTests
{
    [Theory]
    [InlineData("Area,Count\n....Total,30\na,10\nb,20\n")]
    [InlineData("Symbol,Value\na,10\nb,20\nAccount Total,30\n")]
    [InlineData("k,n\na,10\n**TOTAL**,30\nb,20\n")]
    [InlineData("k,n\n総数,30\na,10\nb,20\n")]
    [InlineData("Регион,Число\na,10\nb,20\nИтого:,30\n")]
    public void ALabelledTotalIsLeftOutOfValuesAndOfRows(string input)
    {
        Cli.Run("count", input).Gives("a,10|b,20").Notes("is the total", "--keep-totals");
        Cli.Run(Counted.AllRows, input).Gives("a,10|b,20").Notes("is the total", "--keep-totals");
        Assert.Equal(4, Cli.Run("count --keep-totals", input).Lines.Length);
    }

    [Theory]
    [InlineData("word,count\nall,5\nthe,30\nof,20\n", "all,5|the,30|of,20")]
    [InlineData("k,n\nA lot,30\nA little,20\nNot at all,50\n", "A lot,30|A little,20|Not at all,50")]
    [InlineData("k,n\ncommon,50\nuncommon,30\nrare,15\nepic,5\n", "common,50|uncommon,30|rare,15|epic,5")]
    public void OtherRowsKeepTheirPlaces(string input, string rows) => Cli.Run("count", input).Gives(rows).Notes();

    [Fact]
    public void SubtotalsAreKeptWithOneNote() =>
        Cli.Run("count", "k,n\na,1\nb,2\nNorth total,3\nc,4\nd,5\nSouth total,9\ne,1\n").Notes("subtotal", "1 later row");

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void ATotalIsFoundAtEitherEndOfALongTable(bool isFirst)
    {
        const int Rows = 25_000;
        string body = string.Concat(Enumerable.Range(0, Rows).Select(row => row % 2 == 0 ? "a,1.5\n" : "b,2\n"));
        const string Total = "Grand total,43750\n";
        Cli.Run("count", "k,n\n" + (isFirst ? Total + body : body + Total)).Gives("a,18750|b,25000").Notes("is the total");
    }

    [Fact]
    public void ALongTableKeepsAFirstRowCalledAllInItsPlace() =>
        Cli.Run("count", "k,n\nall,5\n" + string.Concat(Enumerable.Repeat("a,1\n", 25_000))).Gives("all,5|a,25000").Notes();

    [Fact]
    public void ALongTableOfWholeRowsTellsOfALastTotalThatItCannotCheck() =>
        Cli.Run("sample --rows", "name,sales\n" + string.Concat(Enumerable.Repeat("a,2\n", 12_000)) + "Total,24000\n").Notes("looks like a total");
}
