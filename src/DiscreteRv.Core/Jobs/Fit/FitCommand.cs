using static DiscreteRv.OptionGroups;

namespace DiscreteRv;

/// <summary><c>fit</c>: its options and its plan.</summary>
internal static class FitCommand
{
    public static CommandSpec Spec { get; } = new()
    {
        Name = "fit",
        Summary = "Fit distributions to counts, and rank them from the best.",
        Remarks = "Each is fitted by maximum likelihood, tested, and ranked by AIC (Akaike's information criterion). "
            + "Parameters that are given are held fixed, in every distribution that has them.",
        Options = Options,
        Plan = Plan,
        Examples =
        [
            ("Which distribution fits?", "fit claims.csv"),
            ("Compare two, and see them over the data", "fit claims.csv --dist poisson,zero-inflated-poisson --plot"),
            ("Get the estimates and their standard errors, for a script", "fit claims.csv --dist negative-binomial --format csv"),
        ],
    };

    public static JobPlan<FitResult> Plan(Arguments arguments, RunContext caller)
    {
        (JobOptions shared, RunContext context) = JobParser.ParseForMeasuring(arguments, caller);
        var options = new FitJobOptions(FitParser.ParseCandidates(arguments), TestParser.ParseSettings(arguments), shared.Random);
        var intake = new DatasetIntake(shared, context);
        return new(intake, () => FitJob.Run(intake.Finish(), options, context));
    }

    private static OptionSpec[] Options() =>
    [
        List(Setting.Distribution, "The distributions to fit; by default all that suit the data. "
            + $"Any of {string.Join(", ", LawCatalog.Names)}, or of those after zero-inflated-.") with
        {
            Choices = [.. LawCatalog.Names, .. Candidates.OftenInflated.Select(law => $"zero-inflated-{law}")],
        },
        Text(Setting.Simulate, "N", "Find each p-value from N simulated samples, refitting each."),
        TestCommand.Alpha,
        TestCommand.Outside,
        .. Groups,
        .. Law.Where(option => option.Setting != Setting.Distribution && option.Setting != Setting.Mass),
        .. Randomness,
        Threads,
        .. Input,
        Plot,
        .. OptionGroups.Output,
    ];
}
