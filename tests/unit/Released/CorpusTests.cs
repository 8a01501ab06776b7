using System.Diagnostics;
using System.Text;

namespace DiscreteRv.Tests;

/// <summary>Holds the tool to what released versions printed for the commands in corpus.tsv.</summary>
/// <remarks>
/// The tool runs in this process, unless DISCRETERV_TOOL names an executable. To add a command, append it to the file
/// as a line of its own, and run <c>./build.sh record</c> with a released tool. A recorded line is never recorded again.
/// </remarks>
public sealed class CorpusTests(CorpusFiles files) : IClassFixture<CorpusFiles>
{
    private static readonly string CorpusPath = Repository.File("tests/unit/Released/corpus.tsv");
    private static readonly string? Executable = Environment.GetEnvironmentVariable("DISCRETERV_TOOL");

    public static TheoryData<string> Lines => [.. File.ReadLines(CorpusPath)];

    [Theory]
    [MemberData(nameof(Lines))]
    public void PrintsWhatTheReleasePrinted(string line)
    {
        RecordedCommand released = RecordedCommand.Parse(line);
        Cli run = Run(released.Command);
        RecordedCommand now = RecordedCommand.Of(released.Command, run, released.Fields);
        Assert.True(now == released, $"released: {released.ToLine()}\n     now: {now.ToLine()}\n{run.Errors}");
    }

    [Fact(Explicit = true)]
    public void RecordNewCommands()
    {
        Assert.True(Executable is not null, "DISCRETERV_TOOL must name the released tool");
        string[] lines = File.ReadAllLines(CorpusPath);
        IEnumerable<string> recorded = lines.Select(line => line.Contains('\t') ? line : RecordedCommand.Of(line, Run(line)).ToLine());
        File.WriteAllText(CorpusPath, string.Join('\n', recorded) + "\n");
    }

    private static Cli RunExecutable(string executable, string[] words, byte[] input)
    {
        var start = new ProcessStartInfo(executable, words)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using Process process = Process.Start(start)!;
        using var output = new MemoryStream();
        Task copying = process.StandardOutput.BaseStream.CopyToAsync(output);
        Task<string> errors = process.StandardError.ReadToEndAsync();
        process.StandardInput.BaseStream.Write(input);
        process.StandardInput.Close();
        Task.WaitAll(copying, errors, process.WaitForExitAsync());
        return new Cli(process.ExitCode, Encoding.UTF8.GetString(output.ToArray()), errors.Result);
    }

    private Cli Run(string command)
    {
        string[] parts = command.Split(" <");
        string[] words = Array.ConvertAll(parts[0].Split(' '), word => word.StartsWith('@') ? files.PathOf(word[1..]) : word);
        byte[] input = parts.Length > 1 ? InputOf(parts[1]) : [];
        return Executable is null ? Cli.Run("", input, words) : RunExecutable(Executable, words, input);
    }

    private byte[] InputOf(string source) => source.StartsWith('<')
        ? Encoding.UTF8.GetBytes(source[1..].Replace(';', '\n').Replace('_', ' ') + "\n")
        : File.ReadAllBytes(files.PathOf(source));
}
