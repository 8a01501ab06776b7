namespace DiscreteRv.Tests;

public class TableFindingTests
{
    private const string Census = "Title,,,\nIncome,All,,\n,Number,Mean,\n,,Dollars,Error\nUnder 5,10,2,1\n5 to 9,20,7,1\n10 to 14,5,12,1\n";
    private const string TwoTables = "item,count\na,2\nb,7\n\n# By region\nregion,staff,sales\nn,3,10\ns,4,20\n";

    [Theory]
    [InlineData("--weight 2")]
    [InlineData("--weight Number")]
    [InlineData("--value Income --weight Number")]
    public void AHeaderMayHaveSeveralRows(string options) => Cli.Run("count " + options, Census).Gives("Under 5,10|5 to 9,20|10 to 14,5");

    [Theory]
    [InlineData("item,weight\n,kg\na,2\nb,7\n")]
    [InlineData("item,count\n,-\na,2\nb,7\n")]
    [InlineData("item,mass\nname,(kg)\na,2\nb,7\n")]
    [InlineData("item,count\nunit,widgets\na,2\nb,7\n")]
    public void UnitsUnderTheHeaderAreLeftOut(string input)
    {
        Cli.Run("count", input).Gives("a,2|b,7").Notes("units", "line 2");
        Cli.Run(Counted.AllRows, input).Gives("a,2|b,7").Notes("units", "line 2");
    }

    [Theory]
    [InlineData("geo\t2019\t2020\nAA\t10\t11 p\nCC\t:\t31\n", "AA,10,11 p|CC,:,31")]
    [InlineData("Land,2021,2020,2019\nAA,1,2,..\nCC,3,5,4\n", "AA,1,2,..|CC,3,5,4")]
    public void ARunOfYearsIsAHeader(string input, string rows) => Cli.Run(Counted.AllRows, input).Gives(rows).Notes();

    [Theory]
    [InlineData("Details,,Values\nwho,town,age\nAnn,Rome,31\n", "Ann,Rome,31")]
    [InlineData("Details,,Other\nname,town,job\nAnn,Rome,vet\n", "Ann,Rome,vet")]
    public void NamesThatSpanColumnsAreAboveTheHeader(string input, string rows) =>
        Cli.Run(Counted.AllRows, input).Gives(rows).Notes("came before the table");

    [Fact]
    public void ATitleAfterAGapStartsAnotherTableWithNoHeader() =>
        Cli.Run("count", "Related searches\n\nTOP\na,100\nb,80\n\nRISING\nc,+400%\n").Gives("a,100|b,80").Notes("another table");

    [Fact]
    public void WeightsThatLookLikeYearsAreNotLostInSilence()
    {
        Cli.Run("count --weight 2", "x,y,z\na,1990,1995\nb,3,4\nc,5,6\n").Gives("a,1990|b,3|c,5").Notes();
        Cli.Run("count --weight 2", "a,1990,1995\nb,3,4\nc,5,6\n").Notes("line 1 is read as the header", "--no-header");
    }

    [Fact]
    public void ASingleColumnMayHaveAUnitAndASource()
    {
        Cli.Run("count", "height\ncm\n170\n180\n").Gives("170,1|180,1").Notes("units");
        Cli.Run(Counted.AllRows, "name\nAnn\nBob\n\nSource: HR\n").Gives("Ann|Bob").Notes("came after the table");
    }

    [Fact]
    public void YearsInEveryRowAreData() => Cli.Run("count --value 1 --unweighted", "Ann,1901,1980\nBob,1922,1999\n").Gives("Ann,1|Bob,1");

    [Theory]
    [InlineData("Staff list,,\nAs of May,,\n,,\nname,city,age\nAnn,Rome,31\nBob,Oslo,45\n,,\nProvisional,,\nSource: HR,,\n")]
    [InlineData("Source:,HR,\nYear:,2020,\nname,city,age\nAnn,Rome,31\nBob,Oslo,45\n,,\nUpdated:,2021,\n")]
    [InlineData("Report,Staff,\nRows,2,\n,,\nname,city,age\nAnn,Rome,31\nBob,Oslo,45\nAges are given in whole years.,,\n")]
    public void NotesAroundATableAreNotItsRows(string input) =>
        Cli.Run(Counted.AllRows, input).Gives("Ann,Rome,31|Bob,Oslo,45").Notes("came after the table");

    [Theory]
    [InlineData(TwoTables)]
    [InlineData("item,count\na,2\nb,7\n\nregion,count\nn,3\ns,4\n")]
    [InlineData("# 2019\nitem,count\na,2\nb,7\n# 2020\nitem,count\na,3\nb,4\n")]
    [InlineData("item,sold\na,2\nb,7\n\nSecond table\nregion,count\nn,3\ns,4\n")]
    public void OfSeveralTablesTheFirstIsRead(string input)
    {
        Cli.Run("count", input).Gives("a,2|b,7").Notes("another table", "--skip-rows");
        Cli.Run(Counted.AllRows, input).Gives("a,2|b,7").Notes("another table");
    }

    [Theory]
    [InlineData(2)]
    [InlineData(300)]
    public void TheTableWithTheNamedColumnsIsRead(int rowsBefore)
    {
        string input = "item,count\n" + string.Concat(Enumerable.Repeat("a,2\n", rowsBefore)) + "\nregion,staff,sales\nn,3,10\ns,4,20\n\nx,y\nq,1\n";
        Cli.Run("count --weight sales", input).Gives("n,10|s,20").Notes($"{rowsBefore + 1} rows that came before");
    }

    [Theory]
    [InlineData("item,count\na,2\n\nitem,count\nb,7\n")]
    [InlineData("Sales report\nitem,count\na,2\n\nSales report\nitem,count\nb,7\n")]
    [InlineData("item,count\na,2\n\n\nb,7\n")]
    public void PagesOfOneTableAreJoined(string input)
    {
        Cli.Run("count", input).Gives("a,2|b,7");
        Cli.Run(Counted.AllRows + " --unweighted", input).Gives("a,2|b,7");
    }

    [Fact]
    public void AFaultyLastRowIsNoOtherTable() => Cli.Run("count", "k,n\na,2\nc,3\n\nb,many\n").AssertRefused("line 5", "\"many\"");

    [Theory]
    [InlineData("sample --rows --no-replace --at-most -n 5")]
    [InlineData("sample --rows -n 0")]
    public void AHeaderAloneGivesTheHeader(string command) => Assert.Equal("name,age\n", Cli.Run(command, "name,age\n").Ok());
}
