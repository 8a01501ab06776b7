using System.IO.Compression;
using static DiscreteRv.Tests.Generated;

namespace DiscreteRv.Tests;

public sealed class GenerateCommandTests : IDisposable
{
    private static readonly string[] Mixed =
    [
        "id=row", "a=items(A=1, B=3, blank=0.1)", "n=poisson(mean=3)", "m=binomial(trials=n, probability=0.5)",
        "s=sum(items(1, 5), times=n)", "d=date(min=2026-01-01, max=2026-12-31)",
    ];

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("3", "x * 0.1", "0.3")]
    [InlineData("19.99", "x * 3", "59.97")]
    [InlineData("1.1", "x + 2.2", "3.3")]
    [InlineData("1.005", "round(x, 2)", "1.01")]
    [InlineData("0.29", "floor(x * 100)", "29")]
    [InlineData("3", "x / 7 * 7", "3")]
    [InlineData("9007199254740993", "x + 2", "9007199254740995")]
    [InlineData("9223372036854775807", "x * 2", "1.8446744073709552e19")]
    [InlineData("\"$1,234.50\"", "X * 10%", "123.45")]
    [InlineData("2", "[unit price] * x + `unit price`", "15")]
    [InlineData("2", "e * x", "14")]
    [InlineData("2", "1_000 + row", "1001")]
    [InlineData("2", "x-floor(x / 3)", "2")]
    [InlineData("2024-02-28", "x + 2", "2024-03-01")]
    [InlineData("2024-02-28T23:59:00", "2025-02-28 - x", "366")]
    [InlineData("2024-02-28", "max(x, 2024-1-5) - 1", "2024-02-27")]
    [InlineData("007", "x", "007")]
    [InlineData("1", "'it''s'", "it's")]
    [InlineData("1", "items(O'Brien)", "O'Brien")]
    [InlineData("1", "items('blank'=1)", "blank")]
    [InlineData("1", "x * 2, blank=x", "")]
    [InlineData("0", "sum(items(2.5), times=x)", "0")]
    [InlineData("1e18", "sum(items(0.07), times=x)", "70000000000000000")]
    [InlineData("NA", "poisson(mean=x + 1)", "")]
    public void ACellIsWhatPaperArithmeticGives(string cell, string draw, string expected) =>
        Assert.Equal([expected], Last("-", [$"y={draw}"], $"name,x,unit price,e\nn,{cell},5,7\n"));

    [Fact]
    public void AColumnHasOneDecimalMark()
    {
        Assert.Equal(["2000", "3"], Last("- --format csv", ["y=x * 2"], "name;x\na;1.000\nb;1,5\n"));
        Run("-", ["y=x * 2"], "name;x\na;1.000\nb;2.000\n").AssertRefused("line 2", "--decimal");
        string prices = _folder.Write("prices.csv", "price;count\n1.000;1\n");
        Assert.Equal("{\"p\":1000,\"y\":2000}\n", Run("-n 1 --format jsonl", [$"p=file('{prices}', decimal=comma)", "y=p * 2"]).Ok());
    }

    [Fact]
    public void AMissingOperandIsNotedOnce()
    {
        const string Input = "name,x\na,\nb,2\nc,NA\n";
        Cli run = Run("-", ["y=x * 2"], Input);
        Assert.Equal(["", "4", ""], Column(run, ^1));
        Assert.Contains("line 2, column \"x\"", Assert.Single(run.Errors.Split('\n')[..^1]));
        Run("- --strict", ["y=x * 2"], Input).AssertRefused("missing", "--strict");
    }

    [Theory]
    [InlineData("csv", "n,x,d,t,b,code,k,no\n1,9.50,2026-01-31,\"'=1,2\",true,007,5,\n")]
    [InlineData("tsv", "n\tx\td\tt\tb\tcode\tk\tno\n1\t9.50\t2026-01-31\t'=1,2\ttrue\t007\t5\t\n")]
    [InlineData("text", "n     x  d           t     b     code  k  no\n1  9.50  2026-01-31  =1,2  true   007  5\n")]
    [InlineData("jsonl", """{"n":1,"x":9.50,"d":"2026-01-31","t":"=1,2","b":true,"code":"007","k":"5","no":null}""" + "\n")]
    public void EachFormatKeepsTheTypes(string format, string expected)
    {
        string[] columns =
            ["n=row", "x=items(9.50)", "d=2026-01-31", "t=items('=1,2')", "b=items(true)", "code=items(007)", "k=items('5')", "no=row(blank=1)"];
        Assert.Equal(expected, Run($"-n 1 --format {format}", columns).Ok());
    }

    [Fact]
    public void InputCellsComeOutAsTheyWentIn()
    {
        Assert.Equal("a,b,n\n\"x,y\",'=1,1\n007,-3,2\n", Run("-", ["n=row"], "a,b\n\"x,y\",'=1\n007,-3\n").Ok());
        Assert.Equal(
            "[\n  {\"a\":1.5,\"b\":\"2\",\"y\":3},\n  {\"a\":2,\"b\":null,\"y\":4}\n]\n",
            Run("- --format json", ["y=a * 2"], """[{"a":1.5,"b":"2"},{"a":2,"b":null}]""").Ok());
        Assert.Equal("1,y\n5,10\n6,12\n", Run("-", ["y=[1] * 2"], "5\n6\n").Ok());
    }

    [Theory]
    [InlineData("y=d + 1", "d\n2026-01-31\n2026-02-01\n", "d,y\n2026-01-31,2026-02-01\n2026-02-01,2026-02-02\n")]
    [InlineData("y=user", "user\nann\nbob\n", "user,y\nann,ann\nbob,bob\n")]
    [InlineData("y=pet", "who,pet\nann,cat\nbob,dog\n", "who,pet,y\nann,cat,cat\nbob,dog,dog\n")]
    public void ANameThatADrawUsesSettlesTheHeader(string column, string input, string expected) =>
        Assert.Equal(expected, Run("- --strict", [column], input).Ok());

    [Fact]
    public void AWordThatMayBeAHeaderIsNoted() =>
        Run("- --strict", ["y=items(user, guest)"], "user\nann\nbob\n").AssertRefused("\"user\"", "--header");

    [Fact]
    public void ATotalIsARowLikeAnyOther()
    {
        Assert.Equal(["10", "10", "20"], Last("-", ["y=x * 2"], "id,x\n1,5\n2,5\nTotal,10\n"));
        Assert.Equal(4, Last("- --strict", ["y=row"], "name,age\nann,20\nbob,25\ncy,30\ndee,75\n").Length);
    }

    [Fact]
    public void NoRowsGiveTheHeader()
    {
        Assert.Equal("id\n", Run("-n 0", ["id=row"]).Ok());
        Assert.Equal("[]\n", Run("-n 0 --format json", ["id=row"]).Ok());
        Assert.Equal("name,x,y\n", Run("-", ["y=x * 2"], "name,x\n").Ok());
    }

    [Fact]
    public void SeveralFilesAreOneInput()
    {
        string first = _folder.Write("a.csv", "name,x\nada,1\n");
        string second = _folder.Write("b.csv", "x,name\n2,bo\n");
        Assert.Equal("name,x,y\nada,1,11\nbo,2,22\n", Run($"{first} {second}", ["y=10 * x + row"]).Ok());
        Assert.Contains("b.csv line 2", Run($"{first} {second}", ["y=1 / (x - 2)"]).Errors);
    }

    [Fact]
    public void ACellDependsOnlyOnTheSeedItsColumnAndItsRow()
    {
        Cli whole = Run("-n 30000 --seed 3 --threads 1", Mixed);
        Assert.Equal(whole.Ok(), Run("-n 30000 --seed 3 --threads 3", Mixed).Ok());
        Assert.Equal(whole.Output, string.Concat(Enumerable.Range(1, 3).Select(part => Run($"-n 30000 --seed 3 --shard {part}/3", Mixed).Ok())));
        Assert.StartsWith(Run("-n 10 --seed 3", Mixed).Ok(), whole.Output);
        Assert.Equal(Column(whole, 3), Last("-n 30000 --seed 3", [Mixed[5], "new=poisson(mean=3)", Mixed[2], Mixed[3]]));
        Assert.Equal(Column(whole, 2)[..5000], Last("- --seed 3 --threads 2", [Mixed[2]], Users(5000)));
        Assert.All(
            Column(whole, 1).Zip(Last("-n 500 --seed 3", ["a=items(A=1, B=3)"])),
            pair => Assert.True(pair.First.Length == 0 || pair.First == pair.Second));
    }

    [Fact]
    public void ShardsOfAnInputJoin()
    {
        string users = _folder.Write("users.csv", Users(5000));
        string whole = Run($"{users} --seed 3", Mixed).Ok();
        Assert.Equal(whole, string.Concat(Enumerable.Range(1, 3).Select(part => Run($"{users} --seed 3 --shard {part}/3", Mixed).Ok())));
        Assert.Equal(whole, string.Concat(Enumerable.Range(1, 2).Select(part => Run($"- --seed 3 --shard {part}/2", Mixed, Users(5000)).Ok())));
    }

    [Fact]
    public void AFileOfColumnsHasCommentsAndLineNumbers()
    {
        string columns = _folder.Write("t.columns", "# it's a list\r\n\r\norder# = row # from 1 (or so\r\n'a=b' = items(#fff)\r\n");
        Assert.Equal("order#,a=b,y\n1,#fff,2\n", Run($"-n 1 --columns {columns}", ["y=[order#] * 2"]).Ok());
        Run($"-n 1 --columns {_folder.Write("bad", "a=row\nb=poison(mean=1)")}", []).AssertRefused("line 2, column \"b\", character 3");
    }

    [Fact]
    public void GroupsAreNamedByOneColumnOrSeveral()
    {
        string table = _folder.Write("t.csv", "a,b,v,count\nx,1,p,1\nx,2,q,1\nY,1,r,0\n");
        Assert.Equal(["q", "p", ""], Last("-", [$"v=file('{table}', by=a, by=b)"], "b,a\n2,x\n1, x\n,x\n"));
        Assert.Equal(["q"], Last("-", [$"v=file('{table}', by='a,b', group='c,d', ignore-case)"], "c,d\nX,2\n"));
        Run("-", [$"v=file('{table}', by='a,b')"], "a,b\nx,1\nz,1\n").AssertRefused("row 2", "line 3", "no group \"z\", \"1\"");
        Run("-", [$"v=file('{table}', by='a,b')"], "a,b\nY,1\n").AssertRefused("row 1", "every weight");

        string wide = _folder.Write("w.csv", "species,pond,wood\nfrog,5,0\nowl,0,2\n");
        Assert.Equal(["owl", "frog"], Last("-", [$"v=file('{wide}', wide, group=site)"], "site,n\nwood,1\npond,2\n"));
    }

    [Fact]
    public void ALateErrorNamesItsRowAndLeavesTheOldOutputWhole()
    {
        string path = _folder.Write("out.csv", "old");
        Run($"-n 50000 --threads 2 -o {path}", ["x=poisson(mean=40000 - row)"]).AssertRefused("row 40001", "column \"x\"", "mean", "-1");
        Assert.Equal("old", File.ReadAllText(path));
    }

    [Fact]
    public void TheOutputMayBePacked()
    {
        string path = Path.Combine(_folder.Root, "out.jsonl.gz");
        Run($"-n 2 -o {path}", ["id=row"]).Ok();
        using var reader = new StreamReader(new GZipStream(File.OpenRead(path), CompressionMode.Decompress));
        Assert.Equal("{\"id\":1}\n{\"id\":2}\n", reader.ReadToEnd());
    }

    [Fact]
    public void TheOutputIsNeverAFileThatADrawReads()
    {
        string path = _folder.Write("loot.csv", "item,count\na,1\n");
        Run($"-n 2 -o {path}", [$"x=file('{path}')"]).AssertRefused("would replace");
        Assert.Equal("item,count\na,1\n", File.ReadAllText(path));
    }

    [Theory]
    [InlineData("q=poison(mean=2)", "character 3", "did you mean poisson?")]
    [InlineData("q=poisson(maen=2)", "character 11", "did you mean mean?")]
    [InlineData("q=poisson(mean=unit)", "character 16", "did you mean units?")]
    [InlineData("q=poisson(mean=-1)", "character 16", ": mean must be")]
    [InlineData("q=poisson(mean=1, mean=2)", "character 19", "twice")]
    [InlineData("q=poisson(2)", "character 11", "name of an argument")]
    [InlineData("q=binomial(trials=units)", "character 3", "needs probability=")]
    [InlineData("q=poisson(mean=2", "character 10", "never closed")]
    [InlineData("q=2 * poisson(mean=2)", "character 7", "a column of its own")]
    [InlineData("q=later + 1", "character 3", "comes later")]
    [InlineData("q=e", "character 3", "comes later")]
    [InlineData("q=q + 1", "character 3", "itself")]
    [InlineData("q=1 + label", "character 7", "holds text")]
    [InlineData("q=flor(units) + 1", "character 3", "did you mean floor?")]
    [InlineData("q=$(whoami)", "character 3", "expected a value")]
    [InlineData("q=file('nowhere.csv')", "character 8", "no such file")]
    [InlineData("q=file('x.csv', wieght=a)", "character 17", "did you mean weight?")]
    [InlineData("q=items(a=1, b)", "character 14", "weight")]
    [InlineData("q=items(a=-1)", "character 11", "negative")]
    [InlineData("q=items(blank=3, filled=1)", "character 15", "quotes")]
    [InlineData("q=date(min=2026-02-30, max=2026-03-01)", "character 12", "calendar")]
    [InlineData("q=date(min=2026-03-02, max=2026-03-01)", "character 3", "is after")]
    [InlineData("q=date(min=1/2/2026, max=2026-03-01)", "character 12", "no date")]
    [InlineData("q=2026-01-01 * units", "character 3", "cannot take a date")]
    [InlineData("q=sum(items(a, b), times=2)", "character 7", "needs numbers")]
    [InlineData("q=sum(items(1, 2), times=1.5)", "character 26", "whole number")]
    [InlineData("q=row, r=row", "character 8", "only blank=")]
    [InlineData("poisson(mean=2)", "needs a name", "quantity=")]
    [InlineData("UNITS=row", "\"UNITS\"", "twice")]
    public void WhatCanBeCheckedIsRefusedWithNoRows(string column, string place, string cause) =>
        Run("-n 0", ["units=row", "label=items(a, b)", column, "later=row", "e=row"]).AssertRefused(place, cause);

    [Theory]
    [InlineData("y=x * 2", "many", "\"x\" is \"many\"")]
    [InlineData("y=1 / x", "0", "\"x\" is \"0\"")]
    [InlineData("y=binomial(trials=x, probability=0.5)", "2.5", "not 2.5")]
    [InlineData("y=sum(items(1), times=x)", "-1", "not -1")]
    [InlineData("y=2026-01-01 + x", "0.5", "part of a day")]
    [InlineData("y=poisson(mean=x)", "2026-01-01", "not the date 2026-01-01")]
    [InlineData("y=row(blank=x)", "2", "not 2")]
    public void ABadCellIsRefusedWithItsRowAndValue(string column, string cell, string cause) =>
        Run("-", [column], $"name,x\na,1\nb,{cell}\n").AssertRefused("row 2 (standard input line 3), column \"y\"", cause);

    [Fact]
    public void AMistypedFileOrColumnOfADrawGetsTheNearSpelling()
    {
        string path = _folder.Write("loot.csv", "item,chance\na,1\n");
        Run("-n 1", [$"x=file('{path}', value=itme)"]).AssertRefused($"character {path.Length + 18}", "did you mean");
        Run("-n 1", [$"x=file('{Path.Combine(_folder.Root, "lot.csv")}')"]).AssertRefused("character 8", "did you mean loot.csv?");
    }

    [Fact]
    public void ConflictsAndLimitsAreNamed()
    {
        Run("- -n 2", ["y=row"], Users(2)).AssertRefused("--count");
        Run("-", ["User=row"], Users(2)).AssertRefused("already has a column");
        Run("-", ["y=unit price * 2"], "name,unit price\na,1\n").AssertRefused("[unit price]");
        Run("-n 1", []).AssertRefused("--column");
        Run("-n 1", [.. Enumerable.Range(0, 1001).Select(column => $"c{column}=row")]).AssertRefused("1,000");
        Run("-n 1", ["x=" + new string('1', 10_000)]).AssertRefused("10,000 characters");
        Run("-n 1", [$"x={new string('(', 2000)}1{new string(')', 2000)}"]).AssertRefused("100 levels");
        Run("-n 1", ["x=sum(normal(mean=0, sigma=1e9), times=1e12)"]).AssertRefused("limit for a sum");
    }

    [Fact]
    public void MangledDrawsNeverCrash()
    {
        const string Symbols = "()[]'\"`,= -%#k1";
        var random = new Random(5);
        for (int round = 0; round < 600; round++)
        {
            string text = Mixed[random.Next(Mixed.Length)];
            int at = random.Next(text.Length);
            text = text.Remove(at, random.Next(Math.Min(text.Length - at, 4))).Insert(at, Symbols[random.Next(Symbols.Length)].ToString());
            Assert.DoesNotContain("internal error", Run("-n 2", ["n=row", "x" + text]).Errors);
        }
    }
}
