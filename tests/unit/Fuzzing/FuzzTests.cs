using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.Json;

namespace DiscreteRv.Tests;

/// <summary>Mutates ordinary inputs of each parser, and looks for a hang, a crash, or a row that is dropped with no note.</summary>
/// <remarks>A few hundred seeded rounds run by default. The fuzz task sets DISCRETERV_FUZZ_SECONDS and DISCRETERV_FUZZ_SEED.</remarks>
public class FuzzTests
{
    private const int UsualRounds = 400;
    private const int MostFaults = 8;

    private static readonly TimeSpan Hang = TimeSpan.FromSeconds(60);

    public static TheoryData<string> Targets => [.. FuzzTarget.All.Keys];

    [Theory]
    [MemberData(nameof(Targets))]
    public async Task MutatedInputGivesAResultOrACleanError(string name)
    {
        FuzzTarget target = FuzzTarget.All[name];
        int seed = Setting("DISCRETERV_FUZZ_SEED");
        TimeSpan length = TimeSpan.FromSeconds(Setting("DISCRETERV_FUZZ_SECONDS")) / FuzzTarget.All.Count;
        var random = new Random(seed);
        var faults = new List<string>();
        var clock = Stopwatch.StartNew();
        int rounds = 0, results = 0;
        for (; (rounds < UsualRounds || clock.Elapsed < length) && faults.Count < MostFaults; rounds++)
        {
            bool isGenerated = name == "layouts" && random.Next(2) == 0;
            byte[] input = Mutated(isGenerated ? new RandomTable(random).Text : Pick(target.Seeds, random), target, random);
            string command = Pick(target.Commands, random);
            string place = $"seed {seed}, round {rounds}: {command} on {JsonSerializer.Serialize(Encoding.UTF8.GetString(input))}";
            Cli run = await RunOrHang(command, input, place);
            results += run.Status == 0 ? 1 : 0;
            if (FaultOf(run, command, input) is string fault)
            {
                faults.Add($"{place}: {fault}");
            }
        }

        TestContext.Current.TestOutputHelper?.WriteLine($"{name}: {rounds} inputs from seed {seed}, of which {results} gave a result");
        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.True(results > 0, "every input was refused, so the mutations reach no further than the first check");
    }

    [Theory]
    [InlineData(0, "value,count\na,1\n", "", "no note")]
    [InlineData(2, "", "discreterv: internal error, please report it\n", "internal error")]
    [InlineData(2, "", "", "no message")]
    public void AFaultIsRecognised(int status, string output, string errors, string fault) =>
        Assert.Contains(fault, FaultOf(new Cli(status, output, errors), "count --unweighted", "k\na\nb\n"u8.ToArray()));

    private static int Setting(string variable) => int.TryParse(Environment.GetEnvironmentVariable(variable), out int value) ? value : 0;

    private static string Pick(string[] choices, Random random) => choices[random.Next(choices.Length)];

    private static byte[] Mutated(string text, FuzzTarget target, Random random)
    {
        List<byte> bytes = [.. Encoding.UTF8.GetBytes(text)];
        for (int edits = random.Next(1, 5); edits > 0 && bytes.Count > 0; edits--)
        {
            int at = random.Next(bytes.Count);
            int length = random.Next(2) == 0 ? 0 : random.Next(Math.Min(bytes.Count - at, 12) + 1);
            List<byte> cut = bytes.GetRange(at, length);
            bytes.RemoveRange(at, length);
            bytes.InsertRange(at, random.Next(12) switch
            {
                0 => [(byte)random.Next(256)],
                1 => [.. cut, .. cut],
                2 => [],
                _ => Encoding.UTF8.GetBytes(Pick(target.Pieces, random)),
            });
        }

        return [.. bytes];
    }

    private static async Task<Cli> RunOrHang(string command, byte[] input, string place)
    {
        CancellationToken cancellation = TestContext.Current.CancellationToken;
        try
        {
            return await Task.Run(() => Run(command, input), cancellation).WaitAsync(Hang, cancellation);
        }
        catch (TimeoutException)
        {
            throw new TimeoutException($"{place}: it hangs");
        }
    }

    private static Cli Run(string command, byte[] input)
    {
        int lastWord = command.LastIndexOf(' ') + 1;
        return command.EndsWith('=')
            ? Cli.Run(command[..lastWord], "", command[lastWord..] + Encoding.UTF8.GetString(input))
            : Cli.Run(command, input);
    }

    private static string? FaultOf(Cli run, string command, byte[] input)
    {
        if (run.Errors.Contains("internal error", StringComparison.Ordinal) || run.Status is not (0 or 2))
        {
            return $"status {run.Status}, {run.Errors}";
        }

        if (run.Status == 2)
        {
            return run.Errors.Length == 0 && command != "live" ? "a refusal with no message" : null;
        }

        bool countsRows = command.EndsWith("--unweighted", StringComparison.Ordinal);
        return countsRows && run.Errors.Length == 0 && RowsIn(run, command) < FewestRows(input) ? "a row is dropped with no note" : null;
    }

    private static double RowsIn(Cli run, string command) => command.StartsWith("count", StringComparison.Ordinal)
        ? run.Lines.Skip(1).Sum(line => double.TryParse(line.Split(',')[^1], CultureInfo.InvariantCulture, out double count) ? count : 0)
        : run.Lines.Length;

    // Without quotes or brackets, each line with a letter or a digit is a row, but for one header.
    private static int FewestRows(byte[] input) => input.AsSpan().ContainsAny("\"[{"u8)
        ? 0
        : Encoding.UTF8.GetString(input).Split('\r', '\n').Count(line => line.Any(char.IsAsciiLetterOrDigit)) - 1;
}
