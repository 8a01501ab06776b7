using System.Text;
using DiscreteRv.Tool;

namespace DiscreteRv.Tests;

public class ProgressTests
{
    [Theory]
    [InlineData("count", true, true)]
    [InlineData("count --quiet", true, false)]
    [InlineData("count", false, false)]
    public void LongWorkShowsABarOnlyOnATerminalAndTakesItAway(string command, bool errorsAreTerminal, bool showsBar)
    {
        MemoryStream output = new(), errors = new();
        var input = new LateStream(Encoding.UTF8.GetBytes("k,n\n" + string.Concat(Enumerable.Repeat("a,1\n", 50_000))));
        Assert.Equal(0, App.Run(command.Split(' '), new Terminal(() => input, output, errors) { ErrorsAreTerminal = errorsAreTerminal }));
        Assert.Equal("value,count\na,50000\n", Encoding.UTF8.GetString(output.ToArray()));
        Assert.Matches(showsBar ? @"(?s)\A\rReading standard input \[[#-]{20}\] \d+%.*\r\e\[K\z" : @"\A\z", Encoding.UTF8.GetString(errors.ToArray()));
    }

    /// <summary>Gives its first bytes only after the second that a bar waits for.</summary>
    private sealed class LateStream(byte[] bytes) : MemoryStream(bytes)
    {
        public override int Read(Span<byte> buffer)
        {
            Thread.Sleep(Position == 0 ? 1100 : 0);
            return base.Read(buffer);
        }
    }
}
