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
            + "each item's chance of being in the sample proportional to its weight, "
            + "as in an audit. For two of the weights "
            + "4, 3, 2, 1, the first includes them with chances 0.716, 0.608, 0.441, 0.235, and the second with 0.8, "
            + "0.6, 0.4, 0.2.",
        Options = Options,
        Plan = (arguments, context) => Plan(arguments, context),
        Examples =
        [
            ("Five repeatable draws from a file", "sample loot.csv -n 5 --seed 42"),
            ("The counts of a billion tosses", "sample --items heads=3,tails=1 -n 1e9 --counts"),
            ("Draws from a distribution", "sample --dist poisson --mean 4 -n 10"),
            ("Two different customers from each region", "sample customers.csv --rows --weight revenue --no-replace --by region -n 2"),
            ("A quarter of each region", "sample customers.csv --fraction 25% --by region --keep-order"),
            ("An 80/20 split", "sample customers.csv --fraction 80% --seed 1 --output train.csv --rest test.csv"),
            ("The same customers every day", "sample customers.csv --key id --fraction 25% --seed 1"),
            ("Ages from a table of age bands", "sample ages.csv --bins --max 100 -n 5"),
        ],
    };

    /// <param name="given">The options.</param>
    /// <param name="caller">The run.</param>
    /// <param name="passOn">Takes each piped object that is known to be in the sample before the input ends.</param>
    /// <param name="restWriter">Makes the writer of what was not drawn, when that goes to no file.</param>
    public static JobPlan<SampleResult> Plan(
        Arguments given, RunContext caller, Action<object>? passOn = null, Func<SampleSource, ISampleWriter>? restWriter = null)
    {
        Arguments arguments = SampleParser.Check(given);
        (JobOptions shared, RunContext context) = JobParser.Parse(arguments, caller);
        shared = shared with { Reading = SampleParser.Reading(arguments, shared.Reading) };
        SampleOptions options = SampleParser.Parse(arguments, shared, context);
        var intake = new SampleIntake(shared, options, context) { AdaptLaw = SourceParser.Adapter(arguments), PassOn = passOn };
        intake.Use(SourceParser.Parse(arguments, context));
        return new(intake, () =>
        {
            SampleSource source = intake.Finish();
            return new SampleResult(source, options, shared, context) { RestWriter = restWriter?.Invoke(source) };
        });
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
        .. Under("Sampling rows",
        [
            Text(Setting.Fraction, "F", "Take this share of the rows, or of each group's, rounded up: 0.05 or 5%."),
            Switch(Setting.Shuffle, "Give every row, in random order."),
            new(Setting.Quota, OptionKind.File, "LIST|FILE", "With --by, the number of rows from each group, as in F=10,M=20."),
            Switch(Setting.Allocate, "With --by, --count is the total, shared in proportion to the groups' rows."),
            Column(Setting.Key, "Choose keys, not rows, by a hash of the seed and this column. Rows with one key go together."),
            Switch(Setting.KeepOrder, "Without replacement, give the sample in the order of the input."),
            new(Setting.Rest, OptionKind.File, "FILE",
                "Without replacement, write what was not drawn here, in the order of the input."),
        ]),
        .. Groups,
        .. Randomness,
        Threads,
        OptionGroups.Shard,
        .. Law,
        .. Bins,
        .. Under("Methods",
        [
            Choice(Setting.Method, MethodCatalog.Names, "The method for weights; the first is the default.", "NAME"),
            SizeFactor,
            Base,
        ]),
        .. Input,
        Plot,
        .. OptionGroups.Output,
    ];
}
