using System.Text;

namespace DiscreteRv.Tests;

public class ReshapingTests
{
    [Theory]
    [InlineData("item,count\na,2\n", "count,item\n7,b\n")]
    [InlineData("item,count\na,2\n", "note,COUNT,item\nx,7,b\n")]
    [InlineData("item,count\na,2\n", "item,freq\nb,7\n")]
    [InlineData("item,count\na,2\n", """[{"count":7,"item":"b"}]""")]
    [InlineData("item,count\n", "item,count\na,2\nb,7\n")]
    public void LaterFilesFollowTheFirstByHeader(string first, string second) => Run("count", first, second).Gives("a,2|b,7").Notes();

    [Theory]
    [InlineData("item,count\na,2\n", "name,freq\nb,7\n", "a,2|b,7")]
    [InlineData("item,count\na,2\n", "b,7\n", "a,2|b,7")]
    [InlineData("a\nb\na\n", "value,count\nb,7\n", "a,2|b,8")]
    [InlineData("value,count\nb,7\n", "a\nb\na\n", "b,8|a,2")]
    public void FilesThatLeaveNoDoubtMergeWhateverTheirHeaders(string first, string second, string rows) => Run("count", first, second).Gives(rows);

    [Theory]
    [InlineData("count", "item,count\na,2\n", "item,price\nb,7\n", "\"count\"")]
    [InlineData("count", "item,count\na,2\n", "shop,town,count\nx,y,7\n", "\"item\"")]
    [InlineData("count --by g", "g,item\nx,a\n", "item,count\nb,7\n", "\"g\"")]
    [InlineData("sample --rows", "name,city\nAnn,Rome\n", "name,age\nBob,7\n", "\"city\"")]
    public void AFileThatLacksANeededColumnIsRefused(string command, string first, string second, string column) =>
        Run(command, first, second).AssertRefused("1.txt", column);

    [Fact]
    public void WholeRowsAreRearrangedToTheFirstFile()
    {
        Run(Counted.AllRows, "name,city\nAnn,Rome\n", "city,name\nOslo,Bob\n").Gives("Ann,Rome|Bob,Oslo").Notes();
        Run(Counted.AllRows, "name,city\nAnn,Rome\n", "city,age,name\nOslo,7,Bob\n").Gives("Ann,Rome|Bob,Oslo").Notes("left out", "\"age\"");
    }

    [Fact]
    public void APositionIsThatOfTheFirstFile() =>
        Run("count --by 1 --value 2 --weight 3", "g,k,w\nx,a,2\n", "w,g,k\n7,x,b\n").Gives("x,a,2|x,b,7");

    [Theory]
    [InlineData("species,north,south\nowl,1,0\njay,2,5\n", "", "north,owl,1|north,jay,2|south,owl,0|south,jay,5")]
    [InlineData("age,2019,2020\n0,1,3\n1,2,5\n", "", "2019,0,1|2019,1,2|2020,0,3|2020,1,5")]
    [InlineData("id,k,m,f\n1,a,1,3\n2,b,2,5\n", "", "m,a,1|m,b,2|f,a,3|f,b,5")]
    [InlineData("k,m,f,Total\na,1,3,4\nb,2,5,7\nTotal,3,8,11\n", "", "m,a,1|m,b,2|f,a,3|f,b,5")]
    [InlineData("k;m;f\na;1.000;3\nb;2;0,5\n", "", "m,a,1000|m,b,2|f,a,3|f,b,0.5")]
    [InlineData("k,m,f\na,1,3\nb,,5\n", "--missing skip", "m,a,1|f,a,3|f,b,5")]
    [InlineData("y,k,m,f\np,a,1,3\nq,a,2,5\n", "--by y", "p,m,a,1|p,f,a,3|q,m,a,2|q,f,a,5")]
    [InlineData("k,owl,jay\nnorth,1,2\n", "--transpose", "north,owl,1|north,jay,2")]
    public void EachColumnOfAWideTableIsAGroup(string input, string options, string rows) => Cli.Run("count --wide " + options, input).Gives(rows);

    [Fact]
    public void WideFilesMayHaveDifferentGroups() =>
        Run("count --wide", "k,m,f\na,1,3\n", "k,x,m\na,5,1\n").Gives("m,a,2|f,a,3|x,a,5");

    [Fact]
    public void TheColumnsOfAWideTableCanBeCompared() =>
        Assert.Contains("11.2857", Cli.Run("test --wide --between group --format json", "k,x,y,z\na,20,30,25\nb,30,30,45\nc,50,40,30\n").Ok());

    [Fact]
    public void AWideTableNeedsNumbers() => Cli.Run("count --wide", "name,city\nAnn,Rome\n").AssertRefused("--wide", "columns of numbers");

    [Theory]
    [InlineData("0-9,10-19,20-29\n5,7,3\n", "")]
    [InlineData("Ages, by bin\n\nage;0-9;10-19;20-29\ncount;5;7;3\nSource: us\n", "")]
    [InlineData("year,0-9,10-19,20-29,Total\n2019,1,1,1,3\n2020,5,7,3,15\n", "--weight 2020")]
    [InlineData("""[{"0-9":5,"10-19":7,"20-29":3}]""", "")]
    public void TransposingReadsValuesThatRunAcrossThePage(string input, string options) =>
        Cli.Run("count --transpose " + options, input).Gives("0-9,5|10-19,7|20-29,3");

    [Fact]
    public void AListCanBeTheWeights() => Cli.Run("count --items 15,10,9 --weight 1").Gives("0,15|1,10|2,9").Notes();

    [Fact]
    public void TheLibraryReadsAStreamAndLeavesItOpen()
    {
        var notes = new List<string>();
        using var stream = new MemoryStream(Encoding.UTF8.GetBytes("k;size\nA;2,5\nb;7\na;1\n"));
        Histogram histogram = HistogramReader.Read(
            stream, new HistogramReaderOptions { IgnoreCase = true, OnNote = notes.Add }, TestContext.Current.CancellationToken);
        Assert.Equal([3.5, 7], histogram.Weights.ToArray());
        Assert.Equal("A", histogram.Value(0));
        Assert.Contains("column \"size\"; weight names another", Assert.Single(notes));
        Assert.True(stream.CanRead);
    }

    [Fact]
    public void TheLibraryRefusesInItsOwnTerms()
    {
        CancellationToken token = TestContext.Current.CancellationToken;
        using var stream = new MemoryStream("k,size\na,2\n"u8.ToArray());
        var guess = Assert.Throws<DiscreteRvException>(() => HistogramReader.Read(stream, new HistogramReaderOptions { Strict = true }, token));
        Assert.DoesNotContain("--", guess.Message);
        Assert.Equal(ErrorKind.AmbiguousInput, guess.Kind);
        Assert.Equal(ErrorKind.NotFound, Assert.Throws<DiscreteRvException>(() => HistogramReader.ReadFile("no such file", null, token)).Kind);
        Assert.Throws<ArgumentNullException>("path", () => HistogramReader.ReadFile(null!, null, token));
    }

    private static Cli Run(string command, params string[] texts)
    {
        using var folder = new ScratchFolder();
        string[] paths = [.. texts.Select((text, index) => folder.Write($"{index}.txt", text))];
        return Cli.Run(command, "", paths);
    }
}
