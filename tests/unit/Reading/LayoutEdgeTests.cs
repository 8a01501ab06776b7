namespace DiscreteRv.Tests;

public class LayoutEdgeTests
{
    [Theory]
    [InlineData("\nc,NA")]
    [InlineData("\nc,-")]
    [InlineData("# later\nc,NA")]
    public void AMissingWeightAfterAGapStartsNoTable(string rows) =>
        Cli.Run("count --missing skip", $"item,count\na,1\nb,2\n{rows}\nd,4\ne,5\n").Gives("a,1|b,2|d,4|e,5");

    [Theory]
    [InlineData("unknown")]
    [InlineData("3 p")]
    public void ABadWeightAfterAGapIsRefused(string weight) =>
        Cli.Run("count", $"item,count\na,1\nb,2\n\nc,{weight}\nd,4\ne,5\n").AssertRefused("line 5", weight);

    [Fact]
    public void ALastRowThatLacksAValueIsARow() =>
        Cli.Run(Counted.AllRows, "name,city\nAnn,Oslo\nBob,Rome\n\nCy,\n").Gives("Ann,Oslo|Bob,Rome|Cy,");

    [Theory]
    [InlineData("Footnotes:\n1,Provisional\n2,Revised")]
    [InlineData("Symbol legend:\nE,use with caution\n\nFootnotes:\n1,Provisional\n2,Revised")]
    [InlineData("Crown copyright, 2024")]
    [InlineData("Source: Office\nLast updated March 3, 2024")]
    [InlineData("region,2020\nx,30\ny,40")]
    public void WhatFollowsTheTableIsLeftOut(string footer)
    {
        string input = $"Region,Men\nNorth,1\nSouth,3\nEast,5\n\n{footer}\n";
        Assert.Contains("after the table", Cli.Run("count", input).Errors);
        Cli.Run("count", input).Gives("North,1|South,3|East,5");
        Cli.Run(Counted.AllRows, input).Gives("North,1|South,3|East,5");
    }

    [Fact]
    public void ASecondRowOfTheHeaderTellsWideColumnsApart() =>
        Cli.Run("count --wide", ",2020,2020\n,men,women\nA,10,12\nB,3,4\n")
            .Gives("2020 men,A,10|2020 men,B,3|2020 women,A,12|2020 women,B,4");

    [Theory]
    [InlineData("count --wide", "region,N,N\na,1,2\nb,3,4\n", "share a header")]
    [InlineData("count", "item,count\na,1\nb,2\n\narea,2020\nx,30\ny,40\n", "looks like a year")]
    [InlineData("sample --shuffle", "username\nann\nbob\ncy\n", "--header")]
    [InlineData("count", "geo,count\nEU,1051\nDE,500\nFR,300\nIT,150\nES,100\n", "sum of the other")]
    [InlineData("count", "geo,count\nUK,160\nGB,150\nEng,100\nWal,20\nSco,30\nNI,10\n", "subtotal")]
    public void ADoubtIsRefusedWhenStrict(string command, string input, string cause) =>
        Cli.Run(command + " --strict", input).AssertRefused(cause, "--strict");

    [Fact]
    public void TotalsOverAnotherColumnAreLeftOut() =>
        Cli.Run("count --value age", "sex,age,n\nM,young,10\nM,old,20\nF,young,5\nF,old,15\nTotal,young,15\nTotal,old,35\n")
            .Gives("young,15|old,35").Notes("2 rows", "--keep-totals");

    [Theory]
    [InlineData("0,8\n1,4\n2,2\n3,1\n4,1")]
    [InlineData("requests_total,50\nerrors_total,3\nother,9")]
    [InlineData("the,50\nsum,3\ntotal,2\nof,9")]
    public void RowsThatOnlyResembleTotalsGetNoNote(string rows) =>
        Cli.Run("count --strict", $"k,count\n{rows}\n").Gives(rows.Replace('\n', '|')).Notes();

    [Theory]
    [InlineData("invoice,arm\n71,A\n12,B\n40,A\n")]
    [InlineData("Ticket no.,arm\n71,A\n12,B\n40,A\n")]
    public void SerialNumbersAreNoWeights(string input) =>
        Cli.Run("count --value arm", input).Gives("A,2|B,1").Notes("identifier", "--weight");

    [Fact]
    public void LeadingDigitsGuessNoWeight()
    {
        const string Command = "test --value amount --leading-digits 1 --dist benford --test exact";
        const string Input = "branch,amount\n70,120\n12,250\n40,19\n";
        Assert.Equal(Cli.Run(Command + " --unweighted", Input).Ok(), Cli.Run(Command, Input).Ok());
    }

    [Fact]
    public void ARangeInAListNeedsNoQuotes() =>
        Cli.Run("count --items [0,10)=5,[10,inf)=7", "").Gives("\"[0,10)\",5|\"[10,inf)\",7");

    [Theory]
    [InlineData("name,b\nx,p\n,\ny,q\n", "line 3")]
    [InlineData("name,b\nx,p\n\n,\ny,q\n", "line 4")]
    [InlineData("name,b\n,\nx,p\ny,q\n", "line 2")]
    public void ARowOfEmptyCellsAmongWholeRowsIsReported(string input, string place) =>
        Cli.Run(Counted.AllRows, input).Gives("x,p|y,q").Notes("all empty", place);

    [Fact]
    public void PaddingBelowWholeRowsGetsNoNote() => Cli.Run(Counted.AllRows, "name,b\nx,p\ny,q\n,\n,\n").Gives("x,p|y,q").Notes();

    [Fact]
    public void AWeightedFileAfterObservationsIsNoSequence()
    {
        string weighted = Path.GetTempFileName();
        try
        {
            File.WriteAllText(weighted, "value,count\na,5\nb,9\n");
            Cli.Run($"test - {weighted} --test serial", "value\na\nb\na\nb\nb\na\n").AssertRefused("serial");
        }
        finally
        {
            File.Delete(weighted);
        }
    }

    [Fact]
    public void ACommentBeforeANestedObjectIsPassedOver() =>
        Cli.Run("count", "{\"k\"://x\n{\"k\":\"b\"},\"n\":7}").AssertRefused("\"k\" holds nested data");

    [Fact]
    public void ALongEvenRunFarFromZeroIsNoWeight()
    {
        string table = "ref,arm\n" + string.Concat(Enumerable.Range(1, 30).Select(row => $"{5000 + (3 * row)},{"AB"[row % 2]}\n"));
        Assert.Equal("value,count\nB,15\nA,15\n", Cli.Run("count --value arm", table).Ok());
    }

    [Fact]
    public void AFewEvenlySpacedWeightsAreWeights() =>
        Assert.Equal("value,count\na,10\nb,20\nc,30\n", Cli.Run("count --value item", "item,gold\na,10\nb,20\nc,30\n").Ok());

    [Theory]
    [InlineData("")]
    [InlineData(",")]
    public void ARemarkInPlaceOfANumberStartsNoTable(string gap) => Assert.Equal(
        "name,score\nAl,1\nBo,2\nCy,absent\nDi,3\n",
        Cli.Run("sample --fraction 100% --keep-order", $"name,score\nAl,1\nBo,2\n{gap}\nCy,absent\nDi,3\n").Ok());
}
