namespace DiscreteRv.Tests;

/// <summary>Rows that are copied to the output keep their meaning, or a note says how they can.</summary>
public class WholeRowTests
{
    private const string German = "Kunde;Betrag\nA;1.200\nB;950\nC;12.500\n";

    [Theory]
    [InlineData(
        """
        10.0.0.1 - - [10/Oct/2024:13:55:36 +0000] "GET /a HTTP/1.1" 200 2326 "-" "Mozilla (X11; Linux) (KHTML, like)"
        10.0.0.2 - - [10/Oct/2024:13:55:37 +0000] "GET /b HTTP/1.1" 404 12 "-" "Mozilla (NT; Win; x64) (KHTML, like)"
        10.0.0.3 - - [10/Oct/2024:13:55:38 +0000] "GET /c?x=1,2 HTTP/1.1" 200 1 "-" "curl/8.0"
        """)]
    [InlineData(
        """
        Oct 10 13:55:36 host sshd[123]: Accepted publickey for bob from 10.0.0.1 port 22
        Oct 10 13:55:37 host kernel: usb 1-1: New USB device found, idVendor=1d6b, idProduct=0002
        Oct 10 13:55:38 host systemd[1]: Started "Daily apt", next run soon
        Oct 10 13:55:39 host cron[9]: (root) CMD (a; b)
        Oct 10 13:55:40 host dhclient: bound to 10.0.0.9, renewal in 300 seconds
        """)]
    [InlineData(
        """
        2024-10-10 13:55:36,123 INFO root: started
        2024-10-10 13:55:37,004 WARNING db: slow query "select a, b"
        2024-10-10 13:55:38,900 INFO root: ok
        2024-10-10 13:55:39,101 ERROR root: failed; retrying
        """)]
    [InlineData(
        """
        2024-10-10 13:55:36.123 | INFO     | app:main:10 - started
        2024-10-10 13:55:37.004 | WARNING  | app:db:22 - slow query, 3 s
        2024-10-10 13:55:38.900 | INFO     | app:main:12 - ok
        """)]
    [InlineData(
        """
        It was the best of times, it was the worst of times.
        "Come in," she said, and he came.
        Nothing happened.
        Then, after a while, the rain stopped; nobody cared.
        - a point, with a dash
        """)]
    [InlineData(
        """
        Alpha went home, and slept.
        Beta stayed out, and did not.
        Gamma, they say, left.
        """)]
    [InlineData("Oct 10 13:55:36 host app: user=a,ok=1\nOct 10 13:55:37 host app: user=b,ok=0\n")]
    [InlineData("INFO   the server has started\nWARN   the disk is nearly full\nERROR  the disk is full\n")]
    public void LogsAndProseStayWhole(string text)
    {
        text = text.TrimEnd('\n') + "\n";
        Cli run = Cli.Run("sample --fraction 100% --keep-order", text);
        Assert.Equal(text, run.Ok());
        run.Notes();
        Assert.Contains("--delimiter none keeps them whole", Cli.Run("sample --rows", text).Errors);
    }

    [Fact]
    public void LinesThatMayBeEitherGetANote()
    {
        Cli.Run("sample --shuffle", "Smith, John\nDoe, Jane\nRoe, Ann\n").Notes("--delimiter none");
        const string Quotes = "\"Hello.\"\nSmith, John\n";
        Assert.Equal(Quotes, Cli.Run("sample --fraction 100% --keep-order --delimiter none", Quotes).Ok());
    }

    [Theory]
    [InlineData("time,message\n13:55:36,the server has now started\n13:55:37,\"slow, but it still works\"\n")]
    [InlineData("2024-10-10 13:55:36,New York City,5\n2024-10-10 13:55:37,Rio de Janeiro,7\n")]
    [InlineData("What did you think of it?,Would you come again?\nIt was very good,Yes I would\nNot at all good\n")]
    [InlineData("name, what they said to us\nAnn, it was very good\nBo, it was not so good\n")]
    [InlineData("town, people\nNew York City, 8\nRio de Janeiro, 6\n")]
    [InlineData("when | level | text\n13:55:36 | INFO | it has started\n13:55:37 | WARN | it is slow\n")]
    [InlineData("The sales of our shops, by town\n\ntown;sold\nNew York City;8\nRio de Janeiro;6\n")]
    [InlineData("first\tsecond\nit was good, we said\tso it was\nit was bad, we said\tso it was\n")]
    [InlineData("time      level  text\n13:55:36  INFO   it has started\n13:55:37  WARN   it is slow\n")]
    [InlineData("1,\"It was good, all in all\"\n2,\"It was bad, we think\"\n")]
    [InlineData("whole milk,brown bread,free range eggs\nred wine,goat cheese\ngreen tea,rye bread,sea salt\n")]
    public void TablesWithWordsStayTables(string text)
    {
        Cli run = Cli.Run("sample --shuffle --format jsonl", text);
        Assert.All(run.Lines, line => Assert.StartsWith("{", line));
        Assert.DoesNotContain("free text", run.Errors + Cli.Run("sample --rows", text).Errors);
        run.Ok();
    }

    [Theory]
    [InlineData("sample --shuffle")]
    [InlineData("sample --shuffle --decimal comma")]
    [InlineData("sample --rows --unweighted -n 50 --seed 1")]
    [InlineData("sample --key Kunde --fraction 100% --seed 1")]
    [InlineData("generate - -c r=row")]
    public void PointsThatMayPartThousandsGetANote(string command) =>
        Cli.Run(command, German).Notes("\"Betrag\"", "--decimal comma");

    [Theory]
    [InlineData(German, "--decimal point")]
    [InlineData(German, "--format tsv")]
    [InlineData(German, "--format json")]
    [InlineData(German + "D;2,5\n")]
    [InlineData(German + "D;2.5\n")]
    [InlineData(German + "D;1.200.000\n")]
    [InlineData("name;x\nA;12\nB;950\n")]
    [InlineData("name;x\nA;1,200\nB;950\n")]
    [InlineData("name;x\nA;01.02.2024\nB;3.4.2024\n")]
    [InlineData("name;x\nA;0.125\nB;0.250\n")]
    [InlineData("name,x\nA,1.200\nB,950\n")]
    [InlineData("name\tx\nA\t1.200\nB\t950\n")]
    public void OtherNumbersGetNone(string text, string options = "") =>
        Assert.DoesNotContain("--decimal", Cli.Run("sample --shuffle " + options, text).Errors);

    [Fact]
    public void RepeatedNamesBecomeDistinctKeys()
    {
        const string Table = "x,x,x_2,x\n1,2,3,4\n";
        Assert.Equal(
            """{"x":"1","x_3":"2","x_2":"3","x_4":"4"}""", Cli.Run("sample --shuffle --format jsonl", Table).Lines[0]);
        Assert.Equal(Table, Cli.Run("sample --shuffle", Table).Ok());
    }
}
