using System.Text;
using DiscreteRv.Tool;

namespace DiscreteRv.Tests;

/// <summary>One run of the whole tool, in this process.</summary>
internal sealed record Cli(int Status, string Output, string Errors)
{
    public string[] Lines => Output.Split('\n')[..^1];

    /// <summary>Runs a command whose words are separated by spaces, and then any words that have spaces of their own.</summary>
    public static Cli Run(string command, string input = "", params string[] more) => Run(command, Encoding.UTF8.GetBytes(input), more);

    public static Cli Run(string command, byte[] input, params string[] more) => Run(command, new MemoryStream(input), false, more);

    public static Cli Run(string command, Stream input, bool onTerminal, params string[] more)
    {
        MemoryStream output = new(), errors = new();
        int status = App.Run([.. command.Split(' ', StringSplitOptions.RemoveEmptyEntries), .. more], new Terminal(() => input, output, errors) { OutputIsTerminal = onTerminal });
        return new Cli(status, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(errors.ToArray()));
    }

    /// <summary>The output of a run that must succeed.</summary>
    public string Ok()
    {
        Assert.True(Status == 0, Errors);
        return Output;
    }

    /// <summary>Checks for status 2, no output, and one line of error, after any notes, that has all of some texts.</summary>
    public void AssertRefused(params string[] texts)
    {
        Assert.True(Status == 2 && Output.Length == 0, $"status {Status}: {Output}{Errors}");
        string error = Assert.Single(Errors.Split('\n')[..^1], line => !line.StartsWith("discreterv: note:", StringComparison.Ordinal));
        Assert.DoesNotContain("internal error", error);
        Assert.All(texts, text => Assert.True(error.Contains(text, StringComparison.Ordinal), $"{error} lacks {text}"));
    }
}
