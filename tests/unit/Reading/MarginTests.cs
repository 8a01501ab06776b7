namespace DiscreteRv.Tests;

/// <summary>Tables that give the same amounts more than once.</summary>
public class MarginTests
{
    private const string Outline = "Row Labels,count\nEast,31\nApples,11\nPears,20\nWest,12\nFigs,5\nNuts,7\n";

    [Theory]
    [InlineData(Outline + "Grand Total,43\n", "2 times as much")]
    [InlineData(Outline + "Other,9\nGrand Total,52\n", "was kept as a value")]
    [InlineData("k,n\nAll,43\nEast,31\nA,11\na1,11\nB,20\nb1,20\nWest,12\nC,12\nc1,5\nc2,7\n", "3 times as much")]
    [InlineData(Outline, "rows just below it")]
    public void AnOutlineGetsANote(string input, string cause)
    {
        Cli.Run("count", input).Notes(cause, "--keep-totals");
        Cli.Run("count --keep-totals", input).Notes();
    }

    [Theory]
    [InlineData("", "region")]
    [InlineData("NULL", "region")]
    [InlineData("NULL", "product")]
    public void ARollupGetsANote(string mark, string value)
    {
        string input = $"region,product,count\nE,a,10\nE,b,20\nE,{mark},30\nW,a,5\nW,b,7\nW,{mark},12\n{mark},{mark},42\n";
        Cli.Run($"count --weight count --value {value}", input).Notes("sums of the others", "--keep-totals");
    }

    [Theory]
    [InlineData("T", "--value age")]
    [InlineData("T", "--value sex")]
    [InlineData("0", "--value age")]
    [InlineData("Persons", "--value age")]
    public void ACodeForATotalGetsANote(string code, string options)
    {
        string input = $"sex,age,count\n{code},y,15\n{code},o,29\n1,y,10\n1,o,20\n2,y,5\n2,o,9\n";
        Cli.Run("count " + options, input).Notes("line 2", $"\"{code}\" in column \"sex\"");
        Cli.Run("count --value age --by sex", input).Notes();
    }

    [Theory]
    [InlineData(200)]
    [InlineData(6000)]
    public void ACodeIsFoundInALongTable(int places)
    {
        string rows = string.Concat(Enumerable.Range(1, places).Select(at => $"A,p{at},M,{at}\nA,p{at},F,7\nA,p{at},T,{at + 7}\n"));
        Cli.Run("count --value geo --weight obs", "freq,geo,sex,obs\n" + rows).Notes("\"T\" in column \"sex\"");
    }

    [Fact]
    public void ACodeIsFoundWhereTheCheckedRowsEndInsideABlock()
    {
        IEnumerable<string> rows =
            from age in Enumerable.Range(0, 5)
            from sex in Enumerable.Range(1, 3)
            from place in Enumerable.Range(1, 1200)
            select $"Y{age},{"FMT"[sex - 1]},p{place},{sex * place}\n";
        Cli.Run("count --value geo", "age,sex,geo,n\n" + string.Concat(rows)).Notes("\"T\" in column \"sex\"");
    }

    [Fact]
    public void AMarginTooLongToDropGetsANote()
    {
        IEnumerable<string> rows = new[] { ("Both sexes", 3), ("M", 1), ("F", 2) }
            .SelectMany(sex => Enumerable.Range(1, 12_000).Select(place => $"{sex.Item1},p{place},{sex.Item2}\n"));
        Cli.Run("count --value geo", "sex,geo,n\n" + string.Concat(rows)).Notes("\"Both sexes\"", "were kept");
    }

    [Theory]
    [InlineData("k,n\nE,30\nW,12\nNULL,42\n")]
    [InlineData("k,n\n,42\nE,30\nW,12\n")]
    [InlineData("k,n\nT,42\nM,30\nF,12\n")]
    public void ACodeNeedsOnlyTwoParts(string input) => Cli.Run("count", input).Notes("sum of the other 2 rows");

    [Theory]
    [InlineData(6)]
    [InlineData(60)]
    [InlineData(6000)]
    public void RandomCountsSeldomGetANote(int most)
    {
        const int Tables = 500;
        var random = new Random(most);
        int noted = 0;
        for (int table = 0; table < Tables; table++)
        {
            (int height, int width) = (random.Next(2, 7), random.Next(3, 7));
            int[][] cells = [.. Enumerable.Range(0, height).Select(_ => Enumerable.Range(0, width).Select(_ => random.Next(1, most)).ToArray())];
            string wide = $"k,{string.Join(',', Enumerable.Range(0, width).Select(column => $"c{column}"))}\n"
                + string.Concat(cells.Select((row, at) => $"r{at},{string.Join(',', row)}\n"));
            string tall = "k,g,n\n" + string.Concat(cells.SelectMany((row, at) => row.Select((cell, column) => $"r{at},c{column},{cell}\n")));
            noted += Cli.Run("count --wide", wide).Errors.Contains("column", StringComparison.Ordinal) ? 1 : 0;
            noted += Cli.Run("count --value k", tall).Errors.Length > 0 ? 1 : 0;
        }

        TestContext.Current.TestOutputHelper?.WriteLine($"{noted} of {2 * Tables} noted");
        Assert.InRange(noted, 0, 2 * Tables / 100);
    }

    [Theory]
    [InlineData("sex,age,count\nM,1,10\nM,2,20\nM,Total,30\nF,1,5\nF,2,9\nF,Total,14\n")]
    [InlineData("a,b,sex,c,age,count\nx,x,M,x,y,10\nx,x,M,x,o,20\nx,x,M,x,Total,30\nx,x,F,x,y,5\nx,x,F,x,o,9\nx,x,F,x,Total,14\n")]
    public void AWordForATotalIsDroppedFromAnyColumn(string input) =>
        Cli.Run("count --value sex", input).Gives("M,30|F,14").Notes("marks 2 rows");

    [Theory]
    [InlineData("--upper Bin", "Bin,Frequency\n10,2\n20,5\n30,3\nMore,0\n")]
    [InlineData("", "k,n\na,2\nb,5\nc,3\nd,0\n")]
    [InlineData("", "k,n\n10,2\n20,6\n30,3\n45,1\n")]
    [InlineData("", "k,n\n0-9,2\n10-19,6\n20-29,3\n30+,1\n")]
    [InlineData("", "k,n\na,2\nb,1\nc,1\nd,2\ne,1\nf,1\n")]
    [InlineData("", "word,n\nthe,30\nof,20\nall,7\ntotal,2\n")]
    [InlineData("--value rarity", "zone,rarity,n\na,common,50\na,rare,30\na,epic,20\nb,common,50\nb,rare,35\nb,epic,15\n")]
    [InlineData("--value site", "site,arm,n\na,x,40\na,y,40\nb,x,55\nb,y,55\n")]
    [InlineData("--value age", "sex,age,n\nM,y,10\nM,o,20\nF,y,5\nF,o,9\nX,y,1\nX,o,2\n")]
    [InlineData("--value region", "region,product,n\nE,a,10\nE,b,20\nE,,4\nW,a,5\nW,b,7\nW,,40\n")]
    [InlineData("--value gene", "gene,base,n\np,A,10\np,C,12\np,T,30\nq,A,9\nq,C,11\nq,T,14\n")]
    [InlineData("--value k", "k,g,n\np,a,2\np,b,1\np,c,1\nq,a,3\nq,b,2\nq,c,1\n")]
    public void ChanceSumsGetNone(string options, string input) => Cli.Run("count --strict " + options, input).Notes();

    [Theory]
    [InlineData("g,day,cum\na,1,10\na,2,15\nb,1,20\nb,2,28\n", "1,30|2,13", "of its own")]
    [InlineData("g,day,cum\na,1,10\na,2,15\nb,1,2\nb,2,8\n", "1,12|2,11", null)]
    [InlineData("g,day,cum\na,1,10\nb,1,2\na,2,15\nb,2,8\n", "1,12|2,11", null)]
    [InlineData("month,day,cum\n1,1,10\n1,2,15\n2,1,20\n2,2,28\n", "1,15|2,13", "run through")]
    [InlineData("g,day,cum\na,1,10\na,2,15\nb,3,20\nb,4,28\n", "1,10|2,5|3,5|4,8", null)]
    public void RunningTotalsArePartedWhereValuesRecur(string input, string rows, string? cause) =>
        Cli.Run("count --value day --weight cum --cumulative", input).Gives(rows).Notes(cause is null ? [] : [cause, "--by"]);
}
