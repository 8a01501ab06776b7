using static DiscreteRv.OptionGroups;

namespace DiscreteRv;

/// <summary><c>test</c>: its options and its plan.</summary>
internal static class TestCommand
{
    public static CommandSpec Spec { get; } = new()
    {
        Name = "test",
        Summary = "Test goodness of fit against a distribution, weights or other samples.",
        Remarks = "With no --dist, --mass, --expected, --versus or --between, all observed values are expected equally often. "
            + "Parameters of --dist that are left out are fitted.",
        Options = Options,
        Plan = Plan,
        Examples =
        [
            ("Is a die fair?", "test die.csv"),
            ("Fit a distribution, and test the fit", "test latency.csv --dist negative-binomial"),
            ("Did a 95 to 5 split go as planned?", "test --items on=9400,off=600 --expected 95,5"),
            ("Test counts against weights, for a script",
                "test --items common=68,uncommon=21,rare=9,legendary=2 --expected loot.csv --check --format json"),
        ],
    };

    public static OptionSpec Alpha => Text(Setting.Alpha, "X", "The significance level; 0.05 by default.");

    public static OptionSpec Outside => Choice(
        Setting.Outside,
        TestParser.OutsideChoices,
        "What to do with observations beyond --min and --max. With skip the rest is used, "
        + "as for the tail of a power law.");

    public static JobPlan<TestResult> Plan(Arguments arguments, RunContext caller)
    {
        (JobOptions shared, RunContext context) = JobParser.ParseForMeasuring(arguments, caller);
        GoodnessOptions goodness = TestParser.Parse(arguments);
        var options = new TestOptions(goodness, TestParser.ParseTarget(arguments, context), shared.Random)
        {
            Checks = arguments.Has(Setting.Check),
            ComparesGroups = arguments.Has(Setting.Between),
            Weights = TestParser.ParsePlainWeights(arguments, context),
        };
        if (arguments.Has(Setting.LeadingDigits))
        {
            shared = shared with { Reading = shared.Reading with { GuessesNoWeight = true } };
        }

        var intake = new DatasetIntake(shared, context) { KeepsSequence = goodness.Method == GoodnessMethod.Serial };

        // Expected weights are no records, so their column may have any name.
        JobOptions forSecond = arguments.Has(Setting.Expected)
            ? shared with { Reading = shared.Reading with { GuessesNoWeight = false } }
            : shared;
        SecondInput? second = options.Weights is not null ? null : JobParser.ParseSecond(arguments, forSecond, context);
        return new(intake, () => TestJob.Run(intake.Finish(), second?.Finish(), options, context)) { Second = second };
    }

    private static OptionSpec[] Options() =>
    [
        new(Setting.Expected, OptionKind.File, "FILE",
            "Weights to test against: a file or a list such as a=3,b=1, matched by value, "
            + "or a list such as 95,5, by position."),
        new(Setting.Versus, OptionKind.File, "FILE", "A second sample to test against."),
        Column(Setting.Between, "Test whether all the groups of this column share one distribution."),
        Choice(Setting.Test, GoodnessOptions.Names,
            "The test; the first is the default, and serial tests that successive values are independent.", "NAME"),
        Text(Setting.Simulate, "N", "Find the p-value from N simulated samples, refitting each."),
        Alpha,
        Text(Setting.MinExpected, "X", "Merge cells until each expects so many; 5 by default."),
        Outside,
        Text(Setting.LeadingDigits, "N", "Test the first N significant digits of the values, as for --dist benford."),
        Switch(Setting.Check, "Exit with status 1 when the test rejects, in any group."),
        .. Groups,
        .. Law,
        .. Randomness,
        Threads,
        .. Input,
        Plot,
        .. OptionGroups.Output,
    ];
}
