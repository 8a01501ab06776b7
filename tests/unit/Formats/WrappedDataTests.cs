namespace DiscreteRv.Tests;

/// <summary>Data that comes with other things around it: in a JSON object, below a second header, or among prose.</summary>
public class WrappedDataTests
{
    private const string Herbs = """{"description":"Herbs","herbs":["Basil","Dill","Dill"]}""";

    private const string Loot = """
        {"type":"fishing","pools":[{"rolls":1,"entries":[{"name":"cod","weight":60},{"name":"salmon","weight":25}]}]}
        """;

    [Theory]
    [InlineData("count", Herbs, "value,count\nBasil,1\nDill,2\n", "\"herbs\"")]
    [InlineData("sample --fraction 100% --keep-order", Herbs, "value\nBasil\nDill\nDill\n", "\"herbs\"")]
    [InlineData("generate - -c id=row", Herbs, "value,id\nBasil,1\nDill,2\nDill,3\n", "\"herbs\"")]
    [InlineData("count", """{"package":"x","data":{"a":3,"b":5}}""", "value,count\na,3\nb,5\n", "\"data\"")]
    [InlineData("count", """{"name":"Herbs","herbs":["Basil","Dill"]}""", null, "one record")]
    [InlineData("sample --shuffle", Loot, null, "\"pools.entries\"")]
    [InlineData("count", "UF,count\nUF,2022\nAcre,830026\nBahia,14136417\n", "value,count\nAcre,830026\nBahia,14136417\n", "line 2")]
    [InlineData("count --weight Ano", "UF,Ano\nUF,2022\nAcre,8300\nBahia,141\n", "value,count\nAcre,8300\nBahia,141\n", "line 2")]
    [InlineData("sample --shuffle", "date,action,symbol,fee,amount\n3/1,Buy,A,1,-5\n3/2,Sell,B,1,9\nTransactions Total,,,,0\n", null, "total")]
    [InlineData("count", "book,book_year\nStyles,1920\nLinks,1923\n", null, "looks like years")]
    public void WhatIsPassedOverOrDoubtfulIsNamed(string command, string input, string? output, string note)
    {
        Cli run = Cli.Run(command, input);
        Assert.Contains(note, run.Errors);
        if (output is not null)
        {
            Assert.Equal(output, run.Output);
        }
    }

    [Theory]
    [InlineData("count --value name --weight weight", Loot, "value,count\ncod,60\nsalmon,25\n")]
    [InlineData("count --unweighted", Herbs, "value,count\ndescription,1\nherbs,1\n")]
    [InlineData("count", "# ./x.bt\nAttaching 1 probe...\n^C\n\n@[bash]: 12\n@[sshd]: 3\n", "value,count\nbash,12\nsshd,3\n")]
    [InlineData("count", "item,count\npay,\"+ £1,100.00\"\nfee,£5\n", "value,count\npay,1100\nfee,5\n")]
    [InlineData("count", "item,count\nsword,2022\nshield,830026\n", "value,count\nsword,2022\nshield,830026\n")]
    public void WhatIsClearNeedsNoNote(string command, string input, string output) =>
        Assert.Equal(output, Cli.Run(command + " --strict", input).Ok());

    [Fact]
    public void TheLetterNIsNoColumnOfWeights()
    {
        string letters = string.Join(',', Enumerable.Range('a', 26).Select(letter => $"\"{(char)letter}\":{{\"tiles\":2}}"));
        Assert.Equal(["a,2", "b,2"], Cli.Run("count --weight tiles", $"{{{letters}}}").Lines[1..3]);
    }

    [Theory]
    [InlineData("count")]
    [InlineData("sample --shuffle")]
    [InlineData("generate - -c id=row")]
    public void AnObjectWithSeveralNestedPartsIsNoTable(string command) =>
        Cli.Run(command, """{"about":"x","a":["p","q"],"b":{"r":1}}""").AssertRefused("is not a table");
}
