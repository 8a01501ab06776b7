using static DiscreteRv.OptionGroups;

namespace DiscreteRv;

/// <summary><c>resample</c>: its options and its plan.</summary>
internal static class ResampleCommand
{
    public static CommandSpec Spec { get; } = new()
    {
        Name = "resample",
        Summary = "Draw replicates of a histogram, or find bootstrap intervals for it or for a difference.",
        Options = Options,
        Plan = Plan,
        Examples =
        [
            ("Intervals for the mean and the 99th percentile", "resample latency.csv --statistic mean,p99 --seed 1"),
            ("Did the 99th percentile change?", "resample releases.csv --between version --statistic median,p99"),
            ("A rarefaction curve", "resample --items a=50,b=30,c=15,d=4,e=1 --statistic distinct --sizes 10,25,50,100 --plot"),
            ("Three replicates", "resample die.csv --replicates 3"),
            ("The median of binned data", "resample ages.csv --bins --max 100 --statistic median"),
        ],
    };

    public static JobPlan<JobResult> Plan(Arguments arguments, RunContext caller)
    {
        (JobOptions shared, RunContext context) = JobParser.ParseForMeasuring(arguments, caller);
        ResampleOptions options = ResampleParser.Parse(arguments);
        var intake = new DatasetIntake(shared, context);
        SecondInput? second = JobParser.ParseSecond(arguments, shared, context);
        return new(intake, () => ResampleJob.Run(intake.Finish(), second?.Finish(), options, shared.Random, context))
        {
            Second = second,
        };
    }

    private static OptionSpec[] Options() =>
    [
        Text(Setting.Replicates, "N", "How many replicates; 1 by default, and 10,000 with --statistic."),
        Text(Setting.Size, "N", "The total of each replicate; by default the histogram's own."),
        Switch(Setting.NoReplace, "Take from the counts as from an urn (rarefaction)."),
        Switch(Setting.AtMost, "With --no-replace or --sizes: keep a histogram whole if it is smaller than the size."),
        Switch(
            Setting.Poisson,
            "Draw each count by itself, from the Poisson distribution whose mean is its weight, so the total varies."),
        List(
            Setting.Statistic,
            "Give intervals for any of mean, median, sum, variance, sd, p99 (any percentile), entropy, distinct and share.") with
        {
            Choices = ["mean", "median", "sum", "variance", "sd", "p90", "p95", "p99", "entropy", "distinct", "share"],
        },
        Choice(
            Setting.Interval,
            ResampleParser.IntervalChoices,
            "The kind of interval; percentile by default. Only share has an exact one."),
        Text(Setting.Confidence, "X", "The level of the intervals; 0.95 by default."),
        List(
            Setting.Sizes,
            "Give a rarefaction curve: the statistics of samples of these sizes, "
            + "without replacement unless --poisson."),
        .. Under("Comparing",
        [
            new(
                Setting.Versus,
                OptionKind.File,
                "FILE",
                "A second sample. The intervals are for its statistics less those of the first."),
            Column(Setting.Between, "The intervals are for each later group of this column less the first group."),
            Switch(Setting.Ratio, "Divide by the first sample's statistics, instead of subtracting them."),
        ]),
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
