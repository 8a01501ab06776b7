using System.Text;
using System.Text.Json.Nodes;

namespace DiscreteRv.Tests;

/// <summary>Each option about input has the same effect in every command. The Pester tests run the same cases in the module.</summary>
/// <remarks>A case is an input that needs an option, and a clean input that means the same.</remarks>
public class InputOptionTests
{
    private static readonly JsonArray Cases = JsonNode.Parse(File.ReadAllText(Repository.File("tests/reference/input-options.json")))!.AsArray();

    private static readonly string[] Commands =
    [
        "sample -n 40 --seed 1", "sample -n 1000 --counts --seed 1", "count", "table", "describe", "resample --size 50 --seed 1",
        "test --seed 1 --format json", "fit --dist poisson --seed 1 --format csv", "live", "compare --method huffman --format csv",
    ];

    public static TheoryData<int> Indexes => [.. Enumerable.Range(0, Cases.Count)];

    [Theory]
    [MemberData(nameof(Indexes))]
    public void AnOptionHasOneEffectEverywhere(int index)
    {
        JsonNode given = Cases[index]!;
        using var folder = new ScratchFolder();
        string input = folder.Write("input", ""), clean = folder.Write("clean", (string)given["clean"]!);
        Encoding encoding = given["encoding"] is JsonNode name ? CodePagesEncodingProvider.Instance.GetEncoding((string)name!)! : Encoding.UTF8;
        File.WriteAllBytes(input, encoding.GetBytes((string)given["input"]!));

        Assert.All(Commands, command => Assert.Equal(Run(command, given["cleanOptions"], clean), Run(command, given["options"], input)));
        Assert.Equal(Generate(given["cleanOptions"], clean), Generate(given["options"], input));
        Assert.Equal(0, Run("count", given["options"], input).Status);
        Assert.NotEqual(Run("count", given["options"], input), Run("count", null, input));
    }

    [Fact]
    public void ItemsSheetsAndStrictnessHoldEverywhereToo()
    {
        using var folder = new ScratchFolder();
        string clean = folder.Write("clean", "size,count\n1,20\n2,35\n3,40\n");
        string doubtful = folder.Write("doubtful", "size,count,n\n1,20,9\n2,35,8\n3,40,9\n");
        string workbook = Repository.File("tests/pester/loot.xlsx");
        Assert.All(Commands, command =>
        {
            Assert.Equal(Run(command, null, clean), Run(command + " --strict", null, "--items=1=20,2=35,3=40"));
            Assert.Equal(0, Run(command, null, doubtful).Status);
            Cli.Run(command + " --strict", "", doubtful).AssertRefused("--strict");
            Cli.Run(command + " --sheet nowhere", "", workbook).AssertRefused("nowhere");
        });
    }

    [Fact]
    public void EveryOptionAndEveryCommandIsCovered()
    {
        IEnumerable<string> covered = Cases.SelectMany(given => given!["options"]!.AsObject().Select(option => option.Key));
        Assert.Equal(["items", "sheet", "strict"], OptionGroups.Input.Select(option => option.Name).Except(covered).Order());

        // generate reads whole rows, and takes these options as the arguments of file().
        Assert.Equal(["generate"], CommandCatalog.All.Select(command => command.Name).Except(Commands.Select(command => command.Split(' ')[0])));
    }

    private static (int Status, string Output) Run(string command, JsonNode? options, string input)
    {
        IEnumerable<string> flags = (options?.AsObject() ?? []).Select(option => Flag(option.Key, option.Value!));
        Cli run = Cli.Run(command, "list\n", [.. flags, input]);
        Assert.DoesNotContain("internal error", run.Errors);

        // Of the timings, only the mean number of comparisons is the same on every run.
        return (run.Status, command.StartsWith("compare", StringComparison.Ordinal) && run.Status == 0 ? run.Lines[1].Split(',')[6] : run.Output);
    }

    private static string Generate(JsonNode? options, string input)
    {
        IEnumerable<string> arguments = (options?.AsObject() ?? [])
            .Select(option => option.Value!.ToString() == "true" ? option.Key : $"{option.Key}='{option.Value}'");
        Cli run = Cli.Run("generate -n 40 --seed 1 -c", "", $"x=file({string.Join(", ", [$"'{input}'", .. arguments])})");
        Assert.True(run.Status == 0, run.Errors);
        return run.Output;
    }

    private static string Flag(string name, JsonNode value) => value.ToString() == "true" ? $"--{name}" : $"--{name}={value}";
}
