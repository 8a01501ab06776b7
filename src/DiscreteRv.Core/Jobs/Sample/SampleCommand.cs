using static DiscreteRv.OptionGroups;

namespace DiscreteRv;

/// <summary><c>sample</c>: its options and its plan.</summary>
internal static class SampleCommand
{
    public static CommandSpec Spec { get; } = new()
    {
        Name = "sample",
        Summary = "Draw from weights, rows or a distribution.",
        Remarks = "--no-replace draws one after another, each by its weight among those left, as in a raffle. --proportional makes "
            + "each item's chance of being in the sample proportional to its weight, as in an audit. For two of the weights "
            + "4, 3, 2, 1, the first includes them with chances 0.716, 0.608, 0.441, 0.235, and the second with 0.8, 0.6, 0.4, 0.2.",
        Options = Options,
        Plan = Plan,
        Examples =
        [
            ("Five repeatable draws from a file", "sample loot.csv -n 5 --seed 42"),
            ("The counts of a billion tosses", "sample --items heads=3,tails=1 -n 1e9 --counts"),
            ("Draws from a distribution", "sample --dist poisson --mean 4 -n 10"),
            ("Two different customers from each region", "sample customers.csv --rows --weight revenue --no-replace --by region -n 2"),
            ("Ages from a table of age bands", "sample ages.csv --bins --max 100 -n 5"),
        ],
    };

    public static JobPlan<SampleResult> Plan(Arguments arguments, RunContext caller)
    {
        (JobOptions shared, RunContext context) = JobParser.Parse(arguments, caller);
        SampleOptions options = SampleParser.Parse(arguments);
        var intake = new SampleIntake(shared, options, context) { AdaptLaw = SourceParser.Adapter(arguments) };
        intake.Use(SourceParser.Parse(arguments, context));
        return new(intake, () => new SampleResult(intake.Finish(), options, shared, context));
    }

    private static OptionSpec[] Options() =>
    [
        Text(Setting.Count, "N", "How many draws; 1 by default. Counts may be written as 1e9 or 1_000_000.") with { Letter = 'n' },
        Switch(Setting.Counts, "Give how often each value came up, in time that does not grow with the draws."),
        Switch(Setting.Rows, "Draw whole rows. Only a column named by --weight, or with a usual name, weights them."),
        Switch(Setting.NoReplace, "Draw one after another, each by its weight among those left."),
        Switch(Setting.Proportional, "Draw without replacement, each item's chance of inclusion proportional to its weight."),
        Switch(Setting.Inclusion, "With --proportional, add each item's inclusion probability as a column."),
        Switch(Setting.AtMost, "Take all there is when too few can be drawn without replacement."),
        .. Groups,
        .. Randomness,
        Threads,
        OptionGroups.Shard,
        .. Law,
        .. Bins,
        .. Under("Methods", [Choice(Setting.Method, MethodCatalog.Names, "The method for weights; the first is the default.", "NAME"), SizeFactor, Base]),
        .. Input,
        Plot,
        .. OptionGroups.Output,
    ];
}
