using System.Text.Json;

namespace DiscreteRv.Tests;

/// <summary>Random tables in every layout and with every kind of label are read rightly, or a true cause is named.</summary>
public class LayoutPropertyTests
{
    private static readonly int Rounds = int.TryParse(Environment.GetEnvironmentVariable("DISCRETERV_TABLES"), out int rounds) ? rounds : 2000;

    // Each thing that the reader may say, and what must be so of the table for it to be true.
    private static readonly (string Words, Func<RandomTable, bool> IsTrue)[] Causes =
    [
        ("came before the table", table => table.HasTitle),
        ("another table starts", table => table.HasLaterTable),
        ("came after the table", table => table.HasFooter),
        ("a rule", table => table.Layout == "markdown"),
        ("held units", table => table.HasUnits),
        ("is the total of the other rows", table => table.HasTotal || (table.Kind == "lookalikes" && table.HasChanceSum)),
        ("is the sum of the other", table => table.HasChanceSum),
        ("looks like a subtotal", table => table.Kind == "lookalikes" && table.HasChanceSum),
        ("was kept as a value", table => table.Kind == "lookalikes" || (table.HasTotal && !table.HasUsualHeader)),
        ("the weights are in", table => !table.HasUsualHeader),
        ("is read as the header", table => !table.HasUsualHeader),
        ("is read as data", table => !table.HasUsualHeader),
    ];

    [Fact]
    public void ATableIsReadRightlyOrATrueCauseIsNamed()
    {
        var random = new Random(11);
        var faults = new List<string>();
        int clean = 0, cleanNoted = 0, cleanRefused = 0, right = 0;
        for (int round = 0; round < Rounds; round++)
        {
            var table = new RandomTable(random);
            Cli run = Read(table, "");
            string[] doubts = [.. Messages(run).Where(message => !message.Contains("a rule", StringComparison.Ordinal))];
            right += IsRight(run, table) ? 1 : 0;
            clean += table.IsClean ? 1 : 0;
            cleanRefused += table.IsClean && run.Status != 0 ? 1 : 0;
            cleanNoted += table.IsClean && run.Status == 0 && doubts.Length > 0 ? 1 : 0;
            if (FaultOf(run, table) is string fault)
            {
                faults.Add($"{fault}: {JsonSerializer.Serialize(table.Text)} gave {run.Errors.ReplaceLineEndings(" ")}");
            }
        }

        string tally = $"{right} of {Rounds} right with no option; of {clean} clean tables, {cleanRefused} refused and {cleanNoted} noted";
        TestContext.Current.TestOutputHelper?.WriteLine(tally);
        Assert.True(faults.Count == 0, $"{faults.Count} faults, {tally}\n{string.Join('\n', faults.OrderBy(fault => fault.Length).Take(20))}");
        Assert.True(cleanRefused == 0 && cleanNoted <= 0.025 * clean, tally);
    }

    private static string? FaultOf(Cli run, RandomTable table)
    {
        if (Messages(run).FirstOrDefault(message => !IsTrue(message, table)) is not null)
        {
            return "a cause is false";
        }

        if (IsRight(run, table))
        {
            return null;
        }

        // A wrong reading must come with the option that puts it right.
        string[] remedies = ["--header", "--no-header", "--keep-totals", "--weight 1", "--weight 2"];
        string[] named = [.. remedies.Where(remedy => run.Errors.Contains(remedy.Split(' ')[0], StringComparison.Ordinal))];
        return named.Any(remedy => IsRight(Read(table, remedy), table)) ? null : "it is misread";
    }

    private static bool IsTrue(string message, RandomTable table) =>
        Causes.FirstOrDefault(cause => message.Contains(cause.Words, StringComparison.Ordinal)).IsTrue?.Invoke(table) ?? false;

    private static string[] Messages(Cli run) => run.Errors.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    private static Cli Read(RandomTable table, string options) =>
        Cli.Run($"count --format json {options} {(table.Layout == "across" ? "--transpose" : "")}", table.Text);

    private static bool IsRight(Cli run, RandomTable table) =>
        run.Status == 0
        && JsonSerializer.Deserialize<JsonElement[]>(run.Output)!
            .Select(row => (row.GetProperty("value").GetString()!, (long)row.GetProperty("count").GetDouble()))
            .ToHashSet()
            .SetEquals(table.Rows);
}
