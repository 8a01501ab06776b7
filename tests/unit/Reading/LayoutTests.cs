namespace DiscreteRv.Tests;

public class LayoutTests
{
    private const string Clean = "value,count\na,2\nb,7\nc,3\n";

    [Theory]
    [InlineData("item,weight\na,2\nb,7\nc,3\n", "")]
    [InlineData("a,2\r\nb,7\r\nc,3", "weights are in column 2")]
    [InlineData("item,weight\ra,2\rb,7\rc,3\r", "")]
    [InlineData("item,weight\r\r\na,2\r\r\nb,7\r\r\nc,3\r\r\n", "")]
    [InlineData("#id,weight\na,2\nb,7\nc,3\n", "")]
    [InlineData("#TYPE System.Management.Automation.PSCustomObject\r\n\"Item\",\"Weight\"\r\n\"a\",\"2\"\r\n\"b\",\"7\"\r\n\"c\",\"3\"\r\n", "")]
    [InlineData("sep=;\r\nitem;n\r\na;2\r\nb;7\r\nc;3\r\n", "")]
    [InlineData(" COUNT \t Item \n2\ta\n7\tb\n3\tc\n", "")]
    [InlineData("item|freq||\na|2||\n\n   \nb|7||\nc|3||\n|||\n", "")]
    [InlineData("| item | n |\n|:--|--:|\n| a | 2 |\n| b | 7 |\n| c | 3 |\n", "a rule")]
    [InlineData("rownames,item,Freq\n1,a,2\n2,b,7\n3,c,3\n", "")]
    [InlineData(",item,score\n0,a,2\n1,b,7\n2,c,3\n", "column \"score\"")]
    [InlineData(",score\na,2\nb,7\nc,3\n", "column \"score\"")]
    [InlineData("country,2020\na,2\nb,7\nc,3\n", "read as the header")]
    [InlineData("a 2\nb   7\nc 3\n", "column 2")]
    [InlineData("word count\na 2\nb 7\nc 3\n", "")]
    [InlineData("      2 a\n      7 b\n      3 c\n", "")]
    [InlineData("Sales, by item\n\nExported:,today\n\nitem,weight\na,2\nb,7\nc,3\n", "2 rows that came before the table (lines 1, 3)")]
    [InlineData("item,weight\na,2\n# a remark\nb,7\nitem,weight\nc,3\n", "2 rows that held a comment")]
    [InlineData("item,weight\na,2\nb,7\nc,3\nTotal,12\nSource: us, 2020\n", "line 5: \"Total\" is the total")]
    [InlineData("item,weight\nAll items,12\na,2\nb,7\nc,3\n", "line 2: \"All items\" is the total")]
    [InlineData("item,weight\na,2\nb,7\nc,3\n,12\n", "is the total")]
    [InlineData("item,weight\na,2\nb,7\nc,3\n\nProvisional,\n", "came after the table (line 6)")]
    [InlineData("item,weight\na,1\nb,7\nc,3\na,1\n", "")]
    [InlineData("[{\"item\":\"a\",\"weight\":2},{\"weight\":7,\"item\":\"b\"},{\"item\":\"c\",\"weight\":\"3\"}]", "")]
    [InlineData("{\"item\":\"a\",\"n\":2}\n{\"item\":\"b\",\"n\":7}\n{\"item\":\"\\u0063\",\"n\":3.0}\n", "")]
    [InlineData("{\"a\": 2, \"b\": 7, \"c\": 3}", "")]
    [InlineData("{\"title\":\"x\",\"data\":[{\"k\":\"a\",\"n\":2},{\"k\":\"b\",\"n\":7},{\"k\":\"c\",\"n\":3}]}", "")]
    [InlineData("{\"k\":[\"a\",\"b\",\"c\"],\"n\":[2,7,3]}", "")]
    [InlineData("[[\"k\",\"n\"],[\"a\",2],[\"b\",7],[\"c\",3]]", "")]
    [InlineData("a\nb\nb\nb\nc\na\nb\nb\nc\nb\nb\nc\n", "")]
    [InlineData("A report\n\nname\na\nb\nb\nb\nc\na\nb\nb\nc\nb\nb\nc\n", "\"name\" is read as the header")]
    [InlineData(",Sales,\n,,\n,item,score\n,a,2\n,b,7\n,c,3\n,,\n,Provisional,\n", "came after the table (line 8)")]
    [InlineData(" item | score \n------+-------\n a    |     2\n b    |     7\n c    |     3\n(3 rows)\n", "came after the table (line 6)")]
    [InlineData("+---+---+\n| k | n |\n+---+---+\n| a | 2 |\n| b | 7 |\n| c | 3 |\n+---+---+\n3 rows in set (0.00 sec)\n", "(lines 3, 7)")]
    [InlineData("┌─────────┬───────┐\n│    k    │   n   │\n│ varchar │ int64 │\n├─────────┼───────┤\n│ a       │     2 │\n│ b       │     7 │\n│ c       │     3 │\n└─────────┴───────┘\n", "(lines 3, 4, 8)")]
    [InlineData("item  count\n----  -----\na     2\nb     7\nc     3\n\n(3 rows affected)\n", "came after the table (line 7)")]
    [InlineData("  item  count\n0    a      2\n1    b      7\n2    c      3\n\n[3 rows x 2 columns]\n", "came after the table (line 6)")]
    [InlineData("item\na    2\nb    7\nc    3\nName: count, dtype: int64\n", "came after the table (line 5)")]
    [InlineData("  Var1 Freq\n1    a    2\n2    b    7\n3    c    3\n", "")]
    [InlineData("\"Var1\" \"Freq\"\n\"1\" \"a\" 2\n\"2\" \"b\" 7\n\"3\" \"c\" 3\n", "")]
    [InlineData("Var1\tFreq\n1\ta\t2\n2\tb\t7\n3\tc\t3\n", "")]
    [InlineData("index,item,count\n0,a,2\n1,b,7\n2,c,3\n", "")]
    [InlineData("""{"k":{"0":"a","1":"b","2":"c"},"n":{"0":2,"1":7,"2":3}}""", "")]
    [InlineData("""{"columns":["k","n"],"index":[0,1,2],"data":[["a",2],["b",7],["c",3]]}""", "")]
    [InlineData("""{"a":{"weight":2},"b":{"weight":7},"c":{"weight":3}}""", "")]
    [InlineData("""{"loot":{"a":2,"b":7,"c":3}}""", "")]
    [InlineData(",,item,count\n,0,a,2\n,1,b,7\n,2,c,3\n", "")]
    [InlineData(",Unnamed: 0,item,count\n0,0,a,2\n1,1,b,7\n2,2,c,3\n", "")]
    [InlineData("Var1\tFreq\n9\ta\t2\n4\tb\t7\n6\tc\t3\n", "")]
    [InlineData("""{"columns":["n"],"index":["a","b","c"],"data":[[2],[7],[3]]}""", "")]
    [InlineData("""{"name":"n","index":["a","b","c"],"data":[2,7,3]}""", "column \"data\"")]
    public void OrdinaryFilesGiveTheCleanResult(string input, string note)
    {
        Cli run = Cli.Run("count", input);
        Assert.Equal(Clean, run.Ok());
        Assert.True(note.Length == 0 ? run.Errors.Length == 0 : run.Errors.Contains(note, StringComparison.Ordinal), run.Errors);
    }

    [Theory]
    [InlineData("007,1\nNA,2\nnull,3\n", "", "007,1 NA,2 null,3")]
    [InlineData("x,y\n10,4\n9,5\n", "", "9,5 10,4")]
    [InlineData("    109 0\n     65 1\n", "", "0,109 1,65")]
    [InlineData("      2 a,5\n     11 b_c\n", "", "\"a,5\",2 b_c,11")]
    [InlineData("ms\n3\n4\n3\n", "", "3,2 4,1")]
    [InlineData("3\nNA\n3\n", "--missing skip", "3,2")]
    [InlineData("a,2\nb,\nc,NA\n", "--missing skip", "a,2")]
    [InlineData("a,2\nb,7\ntotal,9\n", "--keep-totals", "a,2 b,7 total,9")]
    [InlineData("a,2\nb,7\ntotal,3\n", "", "a,2 b,7 total,3")]
    [InlineData("a,2\ntotal,2\n", "", "a,2 total,2")]
    [InlineData("x,y\nq\nx,y\nq\n", "", "\"x,y\",2 q,2")]
    [InlineData("x,y\nx,z\n", "--delimiter none", "\"x,y\",1 \"x,z\",1")]
    [InlineData("k,n\na,2\nb,3\n", "--value N --unweighted", "2,1 3,1")]
    [InlineData("k,p\na,x\nb,x\n", "--value p", "x,2")]
    [InlineData("k,p,q\na,2,5\nb,3,6\n", "--weight 3", "a,5 b,6")]
    [InlineData("k,2019,2020\na,2,5\nb,3,6\n", "--weight 2020", "a,5 b,6")]
    [InlineData("k,2020\na,2\n", "--header", "a,2")]
    [InlineData("value\na\n", "--no-header", "value,1 a,1")]
    [InlineData("x,1\ny,2\nk,n\na,2\n", "--skip-rows 2", "a,2")]
    [InlineData("5\" nail,2\n\"a \"\"b\"\"\",3\n", "", "\"5\"\"_nail\",2 \"a_\"\"b\"\"\",3")]
    [InlineData("\"[0,10)\",2\n\"[10,20)\",3\n", "", "\"[0,10)\",2 \"[10,20)\",3")]
    [InlineData("k,n\n'=1+1,2\n-3,1\n", "", "'=1+1,2 -3,1")]
    [InlineData("a,9007199254740993\na,2\n", "", "a,9007199254740995")]
    [InlineData("[1,2,1]", "", "1,2 2,1")]
    [InlineData("Doe, A\nRoe, B\nDoe, A\n", "", "\"Doe,_A\",2 \"Roe,_B\",1")]
    [InlineData("[0,10)\n[10,20)\n", "", "\"[0,10)\",1 \"[10,20)\",1")]
    [InlineData("1,000\n2,500\n", "", "\"1,000\",1 \"2,500\",1")]
    [InlineData("1,100\n2,500\n", "", "1,100 2,500")]
    [InlineData("Item 7\nItem 2\nItem 9\n", "", "Item_7,1 Item_2,1 Item_9,1")]
    [InlineData("city count\nNew York 3\nSan Jose 5\n", "", "New_York,3 San_Jose,5")]
    [InlineData(",a\n,b\n,a\n", "", "a,2 b,1")]
    [InlineData("a,\nb,\na,\n", "", "a,2 b,1")]
    [InlineData(" x \n---\n 1\n 2\n 1\n(3 rows)\n", "", "1,2 2,1")]
    [InlineData("k,n\na,3\nb,5\nSubtotal,8\nc,1\nTotal,9\n", "", "a,3 b,5 Subtotal,8 c,1")]
    [InlineData("      city count\n1 New York    12\n2     Rome     3\n", "", "New_York,12 Rome,3")]
    [InlineData("    city  count\nNew York     12\nSan Jose      3\n", "", "New_York,12 San_Jose,3")]
    [InlineData("id;count\n1;5;\n2;7;\n", "", "1,5 2,7")]
    [InlineData("word count\na 1,5\nb 2,25\n", "", "a,1.5 b,2.25")]
    [InlineData("Word count\na,1\nb,2\n", "", "a,1 b,2")]
    public void ColumnsAndOptionsAreObeyed(string input, string options, string expected) =>
        Assert.Equal(expected, string.Join(' ', Cli.Run("count " + options, input).Ok().Split('\n')[1..^1].Select(line => line.Replace(' ', '_'))));

    [Theory]
    [InlineData("foo,bar\na,x\nb,y\n", "sample --rows", "line 1 is read as the header")]
    [InlineData("a\n\nb\n", "count", "blank rows among the values (the first is line 2)")]
    [InlineData(",x\n0,5\n1,7\n", "count", "column 1 is read as row numbers")]
    [InlineData("Who,Sales\nname,sum\na,1\nb,2\n", "sample --rows", "line 2 has text above numbers")]
    public void GuessesAndLossesAreNoted(string input, string command, string note) => Assert.Contains(note, Cli.Run(command, input).Errors);

    [Theory]
    [InlineData("Route 66|Route 1|Route 5")]
    [InlineData("Doe, A|Roe, B")]
    [InlineData("1,000|2,000|5")]
    [InlineData("two  gaps|日本  語||\"quoted\"|a;1")]
    [InlineData("a label so long that it runs over the widest column that is ever padded|b")]
    public void AlignedTablesReadBack(string labels)
    {
        string csv = "k,n\n" + string.Concat(labels.Split('|').Select((label, i) => $"\"{label.Replace("\"", "\"\"", StringComparison.Ordinal)}\",{i + 1}\n"));
        Assert.Equal(Cli.Run("count", csv).Ok(), Cli.Run("count", Cli.Run("count --format text", csv).Ok()).Ok());
    }

    [Fact]
    public void AKeyThatARecordLacksIsNull() =>
        Assert.Equal(["{\"a\":1,\"b\":null}", "{\"a\":null,\"b\":2}"], Cli.Run("sample --rows --no-replace -n 2 --format jsonl", "{\"a\":1}\n{\"b\":2}\n").Lines.Order(StringComparer.Ordinal));

    [Fact]
    public void DrawsWithSpacesAndNumbersAreNotTakenForATable() =>
        Assert.Equal("value,count\nRoute 66,3\nRoute 1,2\n", Cli.Run("count", "Route 66\nRoute 1\nRoute 66\nRoute 66\nRoute 1\n").Ok());

    [Theory]
    [InlineData("k,chance\na,2\nb,NaN\n", "line 3, column \"chance\"", "\"NaN\" is not a number")]
    [InlineData("a,2\nb,inf\n", "line 2, column 2", "\"inf\" is infinite")]
    [InlineData("a,2\nb,1e999\n", "line 2", "too large")]
    [InlineData("a,2\nb,-1\n", "line 2", "\"-1\" is negative")]
    [InlineData("a,2\nb,(5)\n", "line 2", "is negative")]
    [InlineData("a,0\nb,0\n", "standard input", "total is zero")]
    [InlineData("", "standard input", "no rows")]
    [InlineData("item,weight\n", "no rows", "below the header")]
    [InlineData("k,n\na,2\nb,\n", "line 3", "--missing skip")]
    [InlineData("k,n\na,2\nb\n", "line 3", "--missing skip")]
    [InlineData("a,\nb,2\nc,3\n", "line 1", "--missing skip")]
    [InlineData("a\nb,2\nc,3\n", "line 1", "--missing skip")]
    [InlineData("k,n\na,2\nNote: odd\nb,3\n", "line 3", "--missing skip")]
    [InlineData("k,n\n\"x\ny\",2\nb,many\n", "line 4", "\"many\" is not a number")]
    [InlineData("k,n\na,1,234\nb,5\n", "line 2", "3 fields")]
    [InlineData("a 2\nb oops\nc 3\nd 4\n", "line 2", "\"oops\" is not a number")]
    [InlineData("k,p,q\na,2,5\nb,3,6\n", "--weight", "\"k\", \"p\", \"q\"")]
    [InlineData("k,s\na,oops\nb,3\nc,4\n", "line 2", "--skip-rows")]
    [InlineData("k,n\n\"a,2\nb,3\n", "line 2", "never closed")]
    [InlineData("k,n\n\"a,2\nb,3\n\"c\",4\n", "line 2", "closing quote")]
    [InlineData("[{\"k\":\"a\",\"n\":2},\n{\"k\":", "line 2", "cut short")]
    [InlineData("k,n\na,1\nb,\u001b[31m\n", "line 3", "\\u001b[31m")]
    public void BadFilesAreRefusedWithThePlaceAndTheCause(string input, string place, string cause) => Cli.Run("sample", input).AssertRefused(place, cause);

    [Fact]
    public void AnUnknownColumnListsTheOthers() => Cli.Run("sample --weight odds", "item,chance\na,1\n").AssertRefused("--weight \"odds\"", "\"item\", \"chance\"");
}
