using System.Text.Json;

namespace DiscreteRv.Tests;

public class GroupTests
{
    private const string Sales = "site,dept,size,count\nn,a,1,30\nn,a,2,30\ns,a,1,55\ns,a,2,5\nn,b,4,10\nn,b,8,30\n";
    private const string Columns = " --value size --weight count";

    [Fact]
    public void OneColumnGivesTheFieldGroup() =>
        Assert.Equal("group,value,count\nn,1,30\nn,2,30\nn,4,10\nn,8,30\ns,1,55\ns,2,5\n", Cli.Run("count --by site" + Columns, Sales).Ok());

    [Theory]
    [InlineData("--by site,dept")]
    [InlineData("--by site --by dept")]
    [InlineData("--by 1,2")]
    public void SeveralColumnsKeepTheirHeaders(string by) => Assert.Equal(
        ["site,dept,quantile,value", "n,a,0.75,2", "s,a,0.75,1", "n,b,0.75,8"], Cli.Run($"describe --quantile 0.75 {by}{Columns}", Sales).Lines);

    [Fact]
    public void EachFailureKeepsItsOwnKind()
    {
        ErrorKind[] kinds = [ErrorKind.NotFound, ErrorKind.NotFound, ErrorKind.LimitExceeded];
        var reported = new List<ErrorKind>();
        EachGroup.Run<ErrorKind, int>(
            Schema.Plain,
            [.. kinds.Select((kind, group) => (new GroupKey($"g{group}"), kind))],
            new RunContext { Error = error => reported.Add(error.Kind) },
            (kind, _) => throw new DiscreteRvException(kind, kind.ToString()));
        Assert.Equal([ErrorKind.NotFound, ErrorKind.LimitExceeded], reported);
    }

    [Fact]
    public void AHeaderWithACommaMatchesWhole()
    {
        const string Table = "\"a,b\",a,b,value,count\nx,1,2,v,3\n";
        Assert.Equal("group,value,count\nx,v,3\n", Cli.Run("count --by a,b --value value", Table).Ok());
        Assert.Equal("\"a,b\",b,value,count\nx,2,v,3\n", Cli.Run("count --by a,b,b --value value", Table).Ok());
    }

    [Fact]
    public void PartsOfAKeyDoNotRunTogether() =>
        Assert.Equal(3, Cli.Run("count --by p,q --value v --unweighted", "p,q,v\nab,c,x\na,bc,x\n").Lines.Length);

    [Fact]
    public void AGroupFieldNeverTakesTheNameOfAnother() =>
        Assert.StartsWith("group_value,q,value,count\n", Cli.Run("count --by value,q --value v --unweighted", "value,q,v\na,b,x\n").Ok());

    [Fact]
    public void EachGroupIsDescribedByItself()
    {
        string[] lines = Cli.Run("describe --by dept" + Columns, Sales).Lines;
        Assert.Equal("group,mean,variance,sd,mode,entropy,min,max", lines[0]);
        Assert.StartsWith("b,7,3,", lines[2]);
    }

    [Fact]
    public void AllGroupsShareOneDecimalMark() => Assert.Equal(
        ["group,quantile,value", "a,1,1000", "b,1,2.5"], Cli.Run("describe --by g --quantile 1", "g;value;count\na;1.000;1\nb;2,5;1\n").Lines);

    [Fact]
    public void CheckFailsIfAnyGroupIsRejected()
    {
        Cli run = Cli.Run("test --by site,dept --check --format json" + Columns, Sales);
        using var report = JsonDocument.Parse(run.Output);
        Assert.Equal(1, run.Status);

        // Pearson's statistic against equal counts is (a - b)^2 / (a + b).
        Assert.Equal(
            [0, 2500.0 / 60, 10], report.RootElement.EnumerateArray().Select(test => test.GetProperty("statistic").GetDouble()), (a, b) => Math.Abs(a - b) < 1e-9);
        Assert.Equal(2, report.RootElement[0].GetProperty("cells").GetArrayLength());
        Assert.Equal(0, Cli.Run("test --by g --check", "g,value,count\na,x,30\na,y,31\nb,x,20\nb,y,22\n").Status);
    }

    [Theory]
    [InlineData("describe --quantile 0.5")]
    [InlineData("resample --statistic mean --seed 1")]
    [InlineData("test --dist uniform --min 1 --max 2 --format csv")]
    public void AGroupThatCannotBeDoneIsNamedAndHidesNoOther(string command)
    {
        Cli run = Cli.Run(command + " --by g", "g,value,count\nbad,x,20\nbad,y,20\ngood,1,20\ngood,2,20\n");
        Assert.Equal(2, run.Status);
        Assert.StartsWith("good,", run.Lines[1]);
        Assert.Contains("group \"bad\": ", run.Errors);
    }

    [Fact]
    public void WhatManyGroupsHaveInCommonIsSaidOnce()
    {
        string table = "g,value,count\n" + string.Concat(Enumerable.Range(1, 500).Select(group => $"g{group},x,1\ng{group},y,2\n"));
        Cli run = Cli.Run("describe --by g", table);
        Assert.Equal(501, run.Lines.Length);
        Assert.Contains("and 490 more", Assert.Single(run.Errors.TrimEnd().Split('\n')));
    }

    [Theory]
    [InlineData("resample --replicates 3")]
    [InlineData("resample --statistic mean --replicates 99")]
    [InlineData("test --simulate 99 --format csv")]
    public void ASeededGroupDoesNotDependOnTheOthers(string command)
    {
        const string Own = "k,1,20\nk,2,25\nk,3,30\n";
        string[] Rows(string others) =>
            [.. Cli.Run(command + " --by g --seed 1", $"g,value,count\n{others}{Own}").Lines.Where(line => line.StartsWith("k,", StringComparison.Ordinal))];
        Assert.NotEmpty(Rows(""));
        Assert.Equal(Rows(""), Rows("j,1,40\nj,5,60\n"));
    }

    [Fact]
    public void GroupsWithTheSameCountsGetDifferentDraws()
    {
        string[] lines = Cli.Run("resample --by g --seed 1", "g,value,count\na,x,5e8\na,y,5e8\nb,x,5e8\nb,y,5e8\n").Lines;
        Assert.NotEqual(lines[1][1..], lines[3][1..]);
    }

    [Fact]
    public void ASecondSamplePairsGroupWithGroup()
    {
        using var folder = new ScratchFolder();
        string second = folder.Write("second.csv", "g,value,count\nb,x,10\nb,y,40\na,x,40\na,y,10\n");
        Cli run = Cli.Run("test --by g --format csv --versus", "g,value,count\na,x,40\na,y,10\nb,x,10\nb,y,40\nc,x,9\nc,y,9\n", second);
        Assert.Equal(["a,chi-square,0", "b,chi-square,0"], run.Lines[1..].Select(line => string.Join(',', line.Split(',')[..3])));
        Assert.Contains("group \"c\": --versus has no such group", run.Errors);
    }

    [Theory]
    [InlineData("count")]
    [InlineData("describe")]
    [InlineData("sample -n 50")]
    [InlineData("resample")]
    [InlineData("resample --statistic mean --replicates 99")]
    [InlineData("test")]
    public void PlotsShowEachGroup(string command)
    {
        string picture = Cli.Run(command + " --by site,dept --plot" + Columns, Sales).Ok();
        Assert.All(["n, a: ", "s, a: ", "n, b: "], title => Assert.Contains(title, picture));
    }
}
