namespace DiscreteRv.Tests;

public class LiveSessionTests
{
    [Theory]
    [InlineData("set a 2\ndraw\ndraw 2\ndraw 0\ntotal", "a\na\na\n2\n")]
    [InlineData("\uFEFFSET\ta  1_000\r\n\r\n  # a comment with a \" in it\r\nadd a -0.5\r\nTotal\r\n", "999.5\n")]
    [InlineData("set \"New York\" 1/4\nset b 0\ntake\ncount\ntotal", "New York\n1\n0\n")]
    [InlineData("set \"\" 1\ntake\nset \"\"\"q\" 1\ntake\nset 5\"x 1\ntake", "\"\"\n\"\"\"q\"\n5\"x\n")]
    [InlineData("set a,b 1\nset =1+1 2\nset -3 0.5\nset c 1\nremove c\nlist", "value,weight\n\"a,b\",1\n'=1+1,2\n-3,0.5\n")]
    [InlineData("set a 1e17\nset b 1\nset c 1\nset a 0\ntotal", "2\n")]
    public void CommandsGetTheirAnswers(string commands, string answers) => Assert.Equal((true, answers, ""), Run(commands));

    [Theory]
    [InlineData("set a -2", "", "value \"a\": -2 is negative")]
    [InlineData("set a NaN", "", "NaN is not a number")]
    [InlineData("set a 1e999", "", "is infinite or too large")]
    [InlineData("set a lots", "", "\"lots\" is not a plain number")]
    [InlineData("set a 1,234", "", "\"1,234\" is not a plain number")]
    [InlineData("add a -3", "", "adding -3 to 1: -2 is negative")]
    [InlineData("remove b", "", "there is no value \"b\"")]
    [InlineData("set New York 1", "", "goes in double quotes")]
    [InlineData("set \"a 1", "", "not closed")]
    [InlineData("set \"a\"b 1", "", "follows a closing quote")]
    [InlineData("roll", "", "\"roll\" is not a command")]
    [InlineData("take 2", "\n", "only 1 can be drawn")]
    [InlineData("draw -1", "\n", "whole number, 0 or more")]
    [InlineData("draw 1.5", "\n", "whole number, 0 or more")]
    [InlineData("draw \"", "\n", "not closed")]
    [InlineData("total a", "\n", "the form is total")]
    public void ARefusedCommandChangesNothing(string command, string answer, string message)
    {
        (bool allObeyed, string answers, string refusals) = Run($"set a 1\n\n{command}\nlist");
        Assert.Equal((false, answer + "value,weight\na,1\n"), (allObeyed, answers));
        Assert.StartsWith("line 3: ", refusals);
        Assert.Contains(message, refusals);
    }

    [Theory]
    [InlineData("draw 5")]
    [InlineData("take 5")]
    public void DrawingFromNothingAnswersOneEmptyLine(string command) =>
        Assert.Equal((false, "\n", "line 1: there is nothing to draw; give some value a positive weight first"), Run(command));

    [Theory]
    [InlineData("")]
    [InlineData("\u00EF\u00BB\u00BF")]
    public void BytesThatAreNotTextRefuseTheirLineOnly(string byteOrderMark)
    {
        string commands = byteOrderMark + "set a 1\nset caf\u00E9 2\nset caf\u00E8 3\nset caf\u00C3\u00A9 4\nlist\n";
        Cli run = Cli.Run("live", System.Text.Encoding.Latin1.GetBytes(commands));
        Assert.Equal((2, "value,weight\na,1\ncaf\u00E9,4\n"), (run.Status, run.Output));
        Assert.Contains("line 2: the bytes are not valid UTF-8", run.Errors);
        Assert.Contains("line 3: the bytes are not valid UTF-8", run.Errors);
    }

    [Fact]
    public void EachAnswerIsFlushedBeforeTheNextCommandIsRead()
    {
        using var sent = new MemoryStream();
        using var answers = new StreamWriter(sent);
        using var commands = new WatchedReader("set a 1\ndraw 2\ntake 2\ntotal", () => sent.Length);
        LiveSession.Run(new LiveSampler(), new RandomStream(1), commands, answers, escapesFormulas: true, _ => { }, CancellationToken.None);
        Assert.Equal([0, 0, 4, 5, 7], commands.Seen);
    }

    [Fact]
    public void AnEndlessDrawCanBeStopped()
    {
        using var stop = new CancellationTokenSource(TimeSpan.FromMilliseconds(20));
        Assert.Throws<OperationCanceledException>(() =>
            LiveSession.Run(new LiveSampler(), new RandomStream(1), new StringReader("set a 1\ndraw 1e18"), TextWriter.Null, escapesFormulas: true, _ => { }, stop.Token));
    }

    [Fact]
    public void AValueWithALineBreakIsRefusedAtTheStart() =>
        Assert.Contains("line break", Assert.Throws<DiscreteRvException>(() => Run("", Histogram.FromObservations(["a\nb"]))).InFlags());

    private static (bool AllObeyed, string Answers, string Refusals) Run(string commands, Histogram? initial = null)
    {
        using var answers = new StringWriter { NewLine = "\r\n" };
        List<string> refusals = [];
        bool allObeyed = LiveSession.Run(new LiveSampler(initial), new RandomStream(1), new StringReader(commands), answers, escapesFormulas: true, refusals.Add, CancellationToken.None);
        return (allObeyed, answers.ToString(), string.Join('\n', refusals));
    }

    private sealed class WatchedReader(string text, Func<long> look) : StringReader(text)
    {
        public List<long> Seen { get; } = [];

        public override string? ReadLine()
        {
            Seen.Add(look());
            return base.ReadLine();
        }
    }
}
