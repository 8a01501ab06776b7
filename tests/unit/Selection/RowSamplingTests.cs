using System.Globalization;

namespace DiscreteRv.Tests;

/// <summary>Shares, shuffles, quotas, keys and splits, through the whole tool.</summary>
public class RowSamplingTests
{
    // Ids from 1. The groups a, b and c have 50, 30 and 20 rows, and each user has five.
    private static readonly string Staff = Table(100, id => $"{Team(id)},u{id % 20},{id}", "team,user,pay");

    [Theory]
    [InlineData("--fraction 7%", 7)]
    [InlineData("--fraction 0.07", 7)]
    [InlineData("--fraction 7e-2", 7)]
    [InlineData("-n 7%", 7)]
    [InlineData("--fraction 0.0701", 8)]
    [InlineData("--fraction 1/3", 34)]
    [InlineData("--fraction 1e-300", 1)]
    [InlineData("--fraction 0", 0)]
    [InlineData("--fraction 1", 100)]
    [InlineData("--shuffle", 100)]
    [InlineData("--fraction 7% --by team", 4 + 3 + 2)]
    [InlineData("--fraction 7% --weight pay", 7)]
    [InlineData("--fraction 7% --weight pay --proportional", 7)]
    [InlineData("--key user -n 3", 15)]
    public void TakesSoManyDifferentRows(string options, int expected)
    {
        Cli run = Cli.Run($"sample {options} --seed 1", Staff);
        Assert.Equal((expected, ""), (Ids(run).Length, run.Errors));
        Assert.Equal(expected + 1, run.Lines.Intersect(Staff.Split('\n')).Count());
    }

    [Theory]
    [InlineData("--quota a=2,c=5,b=0", "aaccccc")]
    [InlineData("--quota A=2,C=1,B=0 --ignore-case", "aac")]
    [InlineData("--rows --no-replace --allocate -n 7", "aaaabbc")]
    [InlineData("--rows --allocate -n 5", "aaabc")]
    [InlineData("--rows --proportional --weight pay --allocate -n 2", "ab")]
    [InlineData("--value user --unweighted --no-replace --allocate -n 7", "aaaabbc")]
    public void GivesEachGroupItsSize(string options, string expected)
    {
        Cli run = Cli.Run($"sample --by team {options} --seed 1", Staff);
        int column = run.Ok().StartsWith("id", StringComparison.Ordinal) ? 1 : 0;
        Assert.Equal(expected, string.Concat(run.Lines[1..].Select(line => line.Split(',')[column])));
    }

    [Fact]
    public void QuotasComeFromAFileAndNameTheGroupsThatDoNotMatch()
    {
        using var folder = new ScratchFolder();
        string file = folder.Write("quotas.csv", "quota,user,team\n2,u1,a\n1,u6,b\n");
        Cli run = Cli.Run("sample --by team,user --seed 1 --quota", Staff, file);
        Assert.Equal(Cli.Run("sample --by team,user --seed 1 --quota a/u1=2,b/u6=1", Staff).Ok(), run.Ok());
        Assert.Equal(3, Ids(run).Length);
        Assert.Contains("does not list \"a/u2\"", run.Errors);

        Cli.Run("sample --by team --quota a=1,d=1", Staff).AssertRefused("\"d\", which no row has");
        Cli.Run("sample --by team --quota a=1,b=31,c=21", Staff).AssertRefused("only 30", "\"b\"", "\"c\" has too few");
        Assert.Equal(21, Ids(Cli.Run("sample --by team --quota a=1,c=21,d=1 --at-most", Staff)).Length);
    }

    [Theory]
    [InlineData("--fraction 30%")]
    [InlineData("--fraction 30% --by team --weight pay")]
    [InlineData("--rows --no-replace -n 9 --by team")]
    [InlineData("--rows --proportional --weight pay -n 9")]
    [InlineData("--quota a=3,b=4,c=5 --by team")]
    [InlineData("--key user --fraction 30%")]
    [InlineData("--key user -n 2 --by team")]
    public void TheOrderAndTheRestChangeNoDraw(string options)
    {
        using var folder = new ScratchFolder();
        string rest = Path.Combine(folder.Root, "rest.csv");
        int[] drawn = Ids(Cli.Run($"sample {options} --seed 3", Staff));
        Assert.Equal(drawn.Order(), Ids(Cli.Run($"sample {options} --seed 3 --keep-order", Staff)));
        foreach (string order in new[] { "", "--keep-order" })
        {
            Assert.Equal(order == "" ? drawn : drawn.Order(), Ids(Cli.Run($"sample {options} --seed 3 {order} --rest", Staff, rest)));
            Assert.Equal(Staff.Split('\n')[..^1].Where((_, id) => !drawn.Contains(id)), File.ReadAllLines(rest));
        }
    }

    [Fact]
    public void TheRestOfValuesIsTheOtherValues()
    {
        using var folder = new ScratchFolder();
        string rest = Path.Combine(folder.Root, "rest.txt");
        string[] drawn = Cli.Run("sample --items e,d,c,e,b,a --no-replace -n 3 --seed 2").Lines;
        string[] ordered = Cli.Run("sample --items e,d,c,e,b,a --no-replace -n 3 --seed 2 --keep-order --rest", "", rest).Lines;
        Assert.Equal(drawn.OrderDescending(), ordered);
        Assert.Equal("e d c b a".Split(' ').Except(drawn), File.ReadAllLines(rest));
    }

    [Fact]
    public void AShuffledListHasNoHeader() =>
        Assert.Equal(["a", "b", "c"], Cli.Run("sample --items a,b,c --shuffle").Lines.Order());

    [Theory]
    [InlineData("--no-replace")]
    [InlineData("--proportional")]
    public void BinsAreNotDrawnAsDistinctValues(string way) =>
        Cli.Run($"sample {way} -q", "le,count\n1,5\n2,9\n").AssertRefused(way, "bins");

    [Theory]
    [InlineData("--fraction 50%")]
    [InlineData("--rows --no-replace -n 5")]
    public void BareLinesAreSplitAsTheyCame(string options)
    {
        using var folder = new ScratchFolder();
        string rest = Path.Combine(folder.Root, "rest.txt");
        string[] lines = [.. Enumerable.Range(10, 10).Select(number => $"{number}")];
        string command = $"sample {options} --seed 1 --keep-order --format text";
        string[] drawn = Cli.Run(command, string.Join('\n', lines)).Lines;
        Assert.Equal(drawn, Cli.Run(command, string.Join('\n', lines), "--rest", rest).Lines);
        Assert.Equal(lines, drawn.Concat(File.ReadAllLines(rest)).Order());
    }

    [Fact]
    public void TheLinesOfALogStayWhole()
    {
        string[] lines = ["Jan 12 host sshd ok", "Jan 13 host cron ok"];
        Assert.Equal(lines, Cli.Run("sample --shuffle", string.Join('\n', lines)).Lines.Order());
        Assert.Equal("name,age", Cli.Run("sample --shuffle", "name age\nAnn 30\nBob 41\n").Lines[0]);
    }

    [Fact]
    public void AFailedSplitLeavesBothFiles()
    {
        using var folder = new ScratchFolder();
        string[] files = ["-o", folder.Write("train.csv", "old"), "--rest", folder.Write("test.csv", "old")];
        Cli.Run("sample --key user --fraction 50% --seed 1", Staff + "101,\"a,u1,1\n", files).AssertRefused("line 102");
        Assert.Equal(["old", "old"], Directory.GetFiles(folder.Root).Select(File.ReadAllText));
    }

    [Fact]
    public void ASplitNeverReplacesItsInput()
    {
        using var folder = new ScratchFolder();
        string input = folder.Write("in.csv", Staff);
        string other = folder.Write("other.csv", Staff);
        string rest = Path.Combine(folder.Root, "rest.csv");
        Cli.Run("sample --fraction 50%", "", other, input, "--rest", input).AssertRefused("--rest", "would replace");
        Cli.Run("sample --fraction 50%", "", input, "--rest", rest, "-o", input).AssertRefused("--output", "would replace");
        if (!OperatingSystem.IsWindows())
        {
            File.CreateSymbolicLink(rest, input);
            Cli.Run("sample --key id --fraction 50%", "", input, "--rest", rest).AssertRefused("--rest", "would replace");
        }

        Assert.Equal(Staff, File.ReadAllText(input));
    }

    [Theory]
    [InlineData("sample --shuffle")]
    [InlineData("generate - -c z=row")]
    public void AnEmptyRecordIsARow(string command)
    {
        string[] records = ["{}", """{"a":1}""", """{"a":""}""", """{"a":""}""", "{}", """{"a":2}""", "{}"];
        Assert.Equal(records.Length, Cli.Run($"{command} --format jsonl", string.Join('\n', records)).Lines.Length);
    }

    // The keys are from libxxhash 0.8.1.
    [Fact]
    public void KeysAreThoseOfThePublishedHash()
    {
        string input = Table(40, _ => "x", "other");
        Assert.Equal([5, 6, 18, 28, 31, 35], Ids(Cli.Run("sample --key id --fraction 25% --seed 7", input)));
        Assert.Equal([18, 31, 28, 6, 35], Ids(Cli.Run("sample --key id -n 5 --seed 7", input)));
    }

    [Fact]
    public void SamplesOfThePartsMergeToThatOfTheWhole()
    {
        const string Command = "sample --key user -n 4 --at-most --seed 5";
        string[] lines = Staff.Split('\n')[..^1];
        IEnumerable<string> parts = lines[1..].Chunk(17).SelectMany(part => Cli.Run(Command, string.Join('\n', [lines[0], .. part])).Lines[1..]);
        Assert.Equal(Cli.Run(Command, Staff).Ok(), Cli.Run(Command, string.Join('\n', [lines[0], .. parts])).Ok());
    }

    [Theory]
    [InlineData("--fraction 5%", "45 62 77 93 64")]
    [InlineData("--fraction 8%", "45 62 77 93 64 55 87 29")]
    [InlineData("--fraction 5% --weight pay", "17 87 45 26 50")]
    [InlineData("--fraction 5% --by team", "43 62 74 17 68 89")]
    [InlineData("--quota a=1,b=2,c=1 --by team", "45 17 87 50")]
    [InlineData("--rows --no-replace --allocate -n 4 --by team", "43 62 17 89")]
    public void SeededRowsArePinned(string options, string expected) =>
        Assert.Equal(expected, string.Join(' ', Ids(Cli.Run($"sample {options} --seed 42", Staff))));

    [Theory]
    [InlineData("--fraction 5", "--fraction must be a share", "5%")]
    [InlineData("--fraction 5% -n 3", "--fraction", "--count")]
    [InlineData("--fraction 5% --counts", "--fraction", "--counts")]
    [InlineData("--fraction 5% --value user", "--fraction", "--value")]
    [InlineData("--fraction 5% --dist poisson --mean 1", "--fraction", "--dist")]
    [InlineData("--shuffle --keep-order", "--shuffle", "--keep-order")]
    [InlineData("--shuffle --rest r.csv", "--shuffle", "--rest")]
    [InlineData("--quota a=1", "--quota", "--by")]
    [InlineData("--quota a=1.5 --by team", "--quota", "whole number")]
    [InlineData("--quota a=1,a=2 --by team", "--quota", "once")]
    [InlineData("--allocate -n 5", "--allocate", "--by")]
    [InlineData("--keep-order", "--keep-order", "--no-replace")]
    [InlineData("--rest r.csv", "--rest", "--no-replace")]
    [InlineData("--key user --weight pay", "--key", "--weight")]
    [InlineData("--key user --fraction 5% --by team", "--key", "--by")]
    [InlineData("--key user -n 21", "only 20", "--key")]
    public void RefusesByName(string options, string first, string second) =>
        Cli.Run($"sample {options}", Staff).AssertRefused(first, second);

    [Fact]
    public void OnlyANamedWeightCountsAndZeroIsNeverDrawn()
    {
        const string Input = "id,weight\n1,0\n2,5\n3,1\n";
        Assert.Equal([1, 2, 3], Ids(Cli.Run("sample --shuffle", Input)).Order());
        Cli.Run("sample --shuffle --weight weight", Input).AssertRefused("weight of 0", "--at-most");
        Assert.Equal([2, 3], Ids(Cli.Run("sample --shuffle --weight weight --at-most", Input)).Order());
    }

    [Theory]
    [InlineData("")]
    [InlineData("--rows --no-header")]
    public void TheLargestCountTakesAllThereIs(string options) => Assert.Equal(
        100, Cli.Run($"sample --no-replace --at-most -n {long.MaxValue} {options}", string.Join('\n', Enumerable.Range(1, 100))).Lines.Length);

    [Theory]
    [InlineData("--rows --no-replace --at-most -n 3")]
    [InlineData("--rows -n 0")]
    [InlineData("--fraction 5% --by name")]
    [InlineData("--shuffle")]
    [InlineData("--key id --fraction 5%")]
    public void AHeaderAloneGivesTheHeader(string options) =>
        Assert.Equal("id,name\n", Cli.Run($"sample {options}", "id,name\n").Ok());

    private static char Team(int id) => "caaaaabbbc"[id % 10];

    private static string Table(int rows, Func<int, string> cells, string header) =>
        $"id,{header}\n" + string.Concat(Enumerable.Range(1, rows).Select(id => $"{id},{cells(id)}\n"));

    private static int[] Ids(Cli run) =>
        [.. run.Ok().Split('\n')[1..^1].Select(line => int.Parse(line.Split(',')[0], CultureInfo.InvariantCulture))];
}
