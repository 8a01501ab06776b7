namespace DiscreteRv.Tests;

public class GuessTests
{
    [Theory]
    [InlineData("item,count\na,2\nb,7\n", "")]
    [InlineData("country,Population 2020\na,2\nb,7\n", "")]
    [InlineData("item,count,share\na,2,0.22\nb,7,0.78\n", "")]
    [InlineData("id,item,weight\n1,a,2\n2,b,7\n", "--value item")]
    [InlineData("geo\t2019\t2020\na\t2\t5\nb\t7\t6\n", "--weight 2019")]
    public void ACleanFileHasNoNoteAndPassesStrict(string input, string options) =>
        Cli.Run("count --strict " + options, input).Gives("a,2|b,7").Notes();

    [Theory]
    [InlineData("id,item,weight\n1,sword,5\n2,shield,3\n", "count", "column \"id\"", "--value")]
    [InlineData("""[{"type":"item","name":"a","weight":5},{"type":"item","name":"b","weight":3}]""", "count", "\"name\"", "--value")]
    [InlineData("name,age\na,20\nb,70\n", "count", "column \"age\"", "--unweighted")]
    [InlineData("id,weight,feed\n1,179,a\n2,160,a\n3,136,b\n", "sample --rows", "column \"weight\"", "--unweighted")]
    [InlineData("id,weight,feed\n1,179,a\n2,160,a\n3,136,b\n", "count --value feed", "column \"weight\"", "--unweighted")]
    [InlineData("item,chance\ngem,5%\nsword,1%\n", "sample", "total 6%", "--weight")]
    [InlineData("item,probability\ngem,0.05\nsword,0.01\n", "sample", "total 6%", "--weight")]
    [InlineData("k,n\nNorth,1\nNORTH,2\n", "count", "letter case", "--ignore-case")]
    [InlineData("k,n\ncaf\u00e9,1\ncafe\u0301,2\n", "sample", "accent", "--ignore-case")]
    [InlineData("g,k\nNorth,a\nNORTH,b\n", "count --by g", "two groups", "--ignore-case")]
    [InlineData("k,n\n全国,60\na,10\nb,20\nc,30\n", "count", "sum of the other 3 rows", "--keep-totals")]
    [InlineData("name,sales\n全国,60\na,10\nb,20\nc,30\n", "sample --rows", "sum of the other 3 rows", "--keep-totals")]
    [InlineData("k,n\na,1\nb,2\nTotal,3\n", "count", "was dropped", "--keep-totals")]
    [InlineData("State,Year,Population\na,1992,20\na,1993,70\n", "count", "\"Year\"", "--value")]
    [InlineData("weight,feed\n4.1,a\n5.5,a\n5.1,a\n6.1,b\n4.5,b\n", "count", "column \"weight\"", "--unweighted")]
    [InlineData("k\tn\na\t1.250\n", "count", "1250", "--decimal")]
    [InlineData("Land,2020\na,2\nb,7\n", "count --weight 2", "line 1 is read as data", "--header")]
    [InlineData("k,arm\n7,A\n8,B\n9,A\n", "count --value arm", "counts up by 1", "--weight")]
    public void AGuessIsOneNoteWithItsOptionAndAnErrorWhenStrict(string input, string command, string cause, string option)
    {
        Cli.Run(command, input).Notes(cause, option);
        Cli.Run(command + " --strict", input).AssertRefused(cause, option, "--strict");
    }

    [Fact]
    public void VerboseTellsEveryChoice()
    {
        string told = Cli.Run("count --verbose", "k;n\na;1,5\n").Errors;
        Assert.All(["\";\"", "header is line 1", "values in column \"k\"", "weights in column \"n\"", "decimal comma"], part => Assert.Contains(part, told));
    }

    [Theory]
    [InlineData("rooms,homes\nstudio,12\n1,30\n2,14\n", "studio,12|1,30|2,14")]
    [InlineData("homes,rooms\n12,studio\n30,1\n14,2\n", "studio,12|1,30|2,14")]
    [InlineData("rooms,homes\nnone at all,1950\n1,30\n2,14\n", "none at all,1950|1,30|2,14")]
    [InlineData("studio,12\n1,30\n2,14\n", "studio,12|1,30|2,14")]
    [InlineData("grade,pupils\nn,12\n1,30\n2,14\n", "n,12|1,30|2,14")]
    [InlineData("rooms,kind,homes\nstudio,a,12\n1,b,30\n2,c,14\n", "studio,12|1,30|2,14")]
    public void LabelsMayMixWordsAndNumbers(string input, string rows) => Cli.Run("count", input).Gives(rows);

    [Theory]
    [InlineData("id")]
    [InlineData("user_id")]
    [InlineData("ProcessId")]
    [InlineData("nr")]
    public void AnIdentifierIsNoWeightBesideANamedValue(string name) =>
        Cli.Run("count --value arm", $"{name},arm\n1,A\n2,B\n3,A\n4,B\n").Gives("A,2|B,2");

    [Theory]
    [InlineData("count")]
    [InlineData("paid")]
    public void AColumnThatOnlyResemblesAnIdentifierIsAWeight(string name) =>
        Cli.Run("count --value arm", $"{name},arm\n1,A\n2,B\n{(name == "paid" ? 4 : 3)},A\n").Gives(name == "paid" ? "A,5|B,2" : "A,4|B,2");

    [Theory]
    [InlineData("k,n\na,１２\nb,７．５\n", "a,12|b,7.5")]
    [InlineData("k,n\na,١٢\nb,७\n", "a,12|b,7")]
    public void DigitsOfOtherScriptsAreNumbers(string input, string rows) => Cli.Run("count", input).Gives(rows).Notes();

    [Theory]
    [InlineData("k,n\nNorth,1\nsouth,4\nNORTH,2\n", "", "North,3|south,4")]
    [InlineData("k,n\nCaf\u00e9,1\ncafe\u0301,2\nStraße,1\nSTRASSE,1\n", "", "Caf\u00e9,3|Straße,2")]
    [InlineData("k,n\n\ud55c,1\n\u1112\u1161\u11ab,2\n\u1ec7,1\nE\u0323\u0302,1\n", "", "\ud55c,3|\u1ec7,2")]
    [InlineData("g,k\nx,A\nX,a\ny,a\n", "--by g", "x,A,2|y,A,1")]
    public void IgnoringCaseKeepsTheFirstSpelling(string input, string options, string rows) =>
        Cli.Run("count --ignore-case " + options, input).Gives(rows).Notes();

    [Fact]
    public void IgnoringCaseGroupsWholeRowsAndKeepsTheirText() =>
        Cli.Run(Counted.AllRows + " --by g --ignore-case", "g,name\nx,a\ny,b\nX,c\n").Gives("x,a|X,c|y,b").Notes();

    [Fact]
    public void NegativeWeightsAreRefusedSkippedOrMadePositive()
    {
        const string Ledger = "k,n\na,5\nb,-2\nc,4\nTotal,7\n";
        Cli.Run("count", Ledger).AssertRefused("line 3", "--negative");
        Cli.Run("count --negative skip", Ledger).Gives("a,5|c,4").Notes("1 row that had a negative weight (line 3)");
        Cli.Run("count --negative absolute", Ledger).Gives("a,5|b,2|c,4");
    }

    [Theory]
    [InlineData("geo\t2019\t2020\nAA\t10\t11 p\nCC\t:\t31\n", "--weight 2020", "line 2", "flag or unit \"p\"")]
    [InlineData("geo\t2019\t2020\nAA\t10\t11 p\nCC\t:\t31\n", "--weight 2019", "line 3", "--missing skip")]
    [InlineData("name,mass\na,5 kg\nb,7 kg\n", "", "plain numbers", "\"5 kg\"")]
    public void ARefusalNamesTheTrueCause(string input, string options, string place, string cause) =>
        Cli.Run("count " + options, input).AssertRefused(place, cause);
}
