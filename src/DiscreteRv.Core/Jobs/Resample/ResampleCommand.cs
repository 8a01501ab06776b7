using static DiscreteRv.OptionGroups;

namespace DiscreteRv;

/// <summary><c>resample</c>: its options and its plan.</summary>
internal static class ResampleCommand
{
    public static CommandSpec Spec { get; } = new()
    {
        Name = "resample",
        Summary = "Draw replicates of a histogram, or find bootstrap intervals.",
        Options = Options,
        Plan = Plan,
        Examples =
        [
            ("Intervals for the mean and the 99th percentile", "resample latency.csv --statistic mean,p99 --seed 1"),
            ("Three replicates", "resample die.csv --replicates 3"),
            ("The median of binned data", "resample ages.csv --bins --max 100 --statistic median"),
        ],
    };

    public static JobPlan<ResampleResult> Plan(Arguments arguments, RunContext caller)
    {
        (JobOptions options, RunContext context) = JobParser.Parse(arguments, caller);
        ReplicateOptions replicates = ResampleParser.ParseReplicates(arguments);
        BootstrapOptions? bootstrap = ResampleParser.ParseBootstrap(arguments);
        var intake = new DatasetIntake(options, context);
        return new(intake, () => bootstrap is null
            ? ResampleJob.Replicates(intake.Finish(), replicates, options.Random, context)
            : ResampleJob.Intervals(intake.Finish(), bootstrap, options.Random, context));
    }

    private static OptionSpec[] Options() =>
    [
        Text(Setting.Replicates, "N", "How many replicates; 1 by default, and 10,000 with --statistic."),
        Text(Setting.Size, "N", "The total of each replicate; by default the histogram's own."),
        Switch(Setting.NoReplace, "Take from the counts as from an urn (rarefaction)."),
        List(Setting.Statistic, "Give intervals for any of mean, median, variance, sd, p99 (any percentile), entropy, distinct and share.") with
        {
            Choices = ["mean", "median", "variance", "sd", "p90", "p95", "p99", "entropy", "distinct", "share"],
        },
        Choice(Setting.Interval, ResampleParser.IntervalChoices, "The kind of interval; percentile by default."),
        Text(Setting.Confidence, "X", "The level of the intervals; 0.95 by default."),
        .. Groups,
        .. Bins,
        .. OptionGroups.Range,
        .. Randomness,
        Threads,
        OptionGroups.Shard,
        .. Input,
        Plot,
        .. OptionGroups.Output,
    ];
}
