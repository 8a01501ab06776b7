using static DiscreteRv.OptionGroups;

namespace DiscreteRv;

/// <summary>Every command and its options. The tool is built from this, and the module takes the help of its parameters from it.</summary>
internal static class CommandCatalog
{
    public const string TwoWaysWithoutReplacement =
        "--no-replace draws one after another, each by its weight among those left, as in a raffle. --proportional makes each item's chance of being in the sample "
        + "proportional to its weight, as in an audit. For two of the weights 4, 3, 2, 1, the first includes them with chances 0.716, 0.608, 0.441, 0.235, and the second with 0.8, 0.6, 0.4, 0.2.";

    public static IReadOnlyList<CommandSpec> All { get; } =
    [
        new("sample", "Draw from weights, rows or a law.", SampleOptions, (arguments, context) => new SampleJob(arguments, context),
        [
            ("Five repeatable draws from a file", "sample loot.csv -n 5 --seed 42"),
            ("The counts of a billion tosses", "sample --items heads=3,tails=1 -n 1e9 --counts"),
            ("Draws from a law", "sample --dist poisson --mean 4 -n 10"),
            ("Two different customers from each region", "sample customers.csv --rows --weight revenue --no-replace --by region -n 2"),
            ("Ages from a table of age bands", "sample ages.csv --bins --max 100 -n 5"),
        ])
        { Remarks = TwoWaysWithoutReplacement },
        new("table", "Build the alias table, and show each cell's value, probability, threshold and alias.", () => [.. Input, Plot, .. OptionGroups.Output],
            (arguments, context) => new TableJob(arguments, context),
        [
            ("See how a file is read", "table loot.csv"),
        ])
        { Remarks = "The table is padded to a power of two with cells that have no value. A single column of numbers is taken as weights, whose values are their indexes from 0." },
        new("count", "Tally values, or merge histograms, into value,count.", () => [.. Input, Plot, .. OptionGroups.Output],
            (arguments, context) => new CountJob(arguments, context),
        [
            ("Tally a column", "count customers.csv --value region --unweighted"),
            ("Merge histograms", "count die.csv die.csv"),
            ("Draw a histogram", "count latency.csv --plot"),
        ])
        { TakesManyFiles = true, Remarks = "Numbers come out in rising order, and other values in order of first appearance." },
        new("resample", "Draw replicates of a histogram, or find bootstrap intervals.", ResampleOptions, (arguments, context) => new ResampleJob(arguments, context),
        [
            ("Intervals for the mean and the 99th percentile", "resample latency.csv --statistic mean,p99 --seed 1"),
            ("Three replicates", "resample die.csv --replicates 3"),
            ("The median of binned data", "resample ages.csv --bins --max 100 --statistic median"),
        ]),
        new("test", "Test goodness of fit against a law, weights or a second sample.", TestOptions, (arguments, context) => new TestJob(arguments, context),
        [
            ("Is a die fair?", "test die.csv"),
            ("Fit a law, and test the fit", "test latency.csv --dist negative-binomial"),
            ("Test counts against weights, for a script", "test --items common=68,uncommon=21,rare=9,legendary=2 --expected loot.csv --check --format json"),
        ])
        { Remarks = "With no --dist, --mass, --expected or --versus, all observed values are expected equally often. Parameters of --dist that are left out are fitted." },
        new("describe", "Give the moments and the entropy, probabilities or quantiles of a law or of weights.", DescribeOptions,
            (arguments, context) => new DescribeJob(arguments, context),
        [
            ("Summarise a histogram", "describe latency.csv"),
            ("Probabilities, far into a tail", "describe --dist poisson --mean 4 --at 3,99"),
            ("Quantiles", "describe --dist binomial --trials 100 --probability 0.3 --quantile 0.5,0.99"),
        ]),
        new("live", "Draw from weights that change, by commands on standard input.",
            () => [Choice("method", DynamicCatalog.Names, "The method; the first is the default.", "NAME"), Base, .. Randomness, .. Input, .. Messages],
                (arguments, context) => new LiveJob(arguments, context),
        [
            ("Change a weight between draws", "live --items a=1,b=3 --seed 1 <<< $'draw 2\\nset a 100\\ndraw 2'"),
        ])
        {
            Remarks = "The commands are set VALUE WEIGHT, add VALUE DELTA, remove VALUE, draw [N], take [N] (draw and remove), total, count and list. A value with spaces goes in double quotes. "
                + "Each answer is flushed. A refused command changes nothing, answers one empty line if it would have answered, and makes the exit status 2.",
        },
        new("compare", "Time every method on your own weights.",
            () => [List("method", "The methods to time; all by default.") with { Choices = Comparison.Names }, SizeFactor, Base, .. Input,
                .. OptionGroups.Output], (arguments, context) => new CompareJob(arguments, context),
        [
            ("Compare three methods", "compare loot.csv --method alias,guide,buckets"),
        ]),
    ];

    public static CommandSpec? Find(string name) => All.FirstOrDefault(command => command.Name == name);

    private static OptionSpec[] SampleOptions() =>
    [
        Text("count", "N", "How many draws; 1 by default. Counts may be written as 1e9 or 1_000_000.") with { Letter = 'n' },
        .. Randomness,
        Switch("counts", "Give how often each value came up, in time that does not grow with the draws."),
        Switch("rows", "Draw whole rows. Only a column named by --weight, or with a usual name, weights them."),
        Switch("no-replace", "Draw one after another, each by its weight among those left."),
        Switch("proportional", "Draw without replacement, each item's chance of inclusion proportional to its weight."),
        Switch("inclusion", "With --proportional, add each item's inclusion probability as a column."),
        Column("by", "Make the draws from each group in this column."),
        Switch("at-most", "Take all there is when too few can be drawn without replacement."),
        .. Bins,
        Choice("method", MethodCatalog.Names, "The method for weights; the first is the default.", "NAME"),
        SizeFactor,
        Base,
        Threads,
        OptionGroups.Shard,
        .. Law,
        .. Input,
        Plot,
        .. OptionGroups.Output,
    ];

    private static OptionSpec[] ResampleOptions() =>
    [
        Text("replicates", "N", "How many replicates; 1 by default, and 10,000 with --statistic."),
        Text("size", "N", "The total of each replicate; by default the histogram's own."),
        Switch("no-replace", "Take from the counts as from an urn (rarefaction)."),
        List("statistic", "Give intervals for any of mean, median, variance, sd, p99 (any percentile), entropy, distinct and share.") with
        {
            Choices = ["mean", "median", "variance", "sd", "p90", "p95", "p99", "entropy", "distinct", "share"],
        },
        Choice("interval", ["percentile", "basic", "bca"], "The kind of interval; percentile by default."),
        Text("confidence", "X", "The level of the intervals; 0.95 by default."),
        .. Bins,
        .. OptionGroups.Range,
        .. Randomness,
        Threads,
        OptionGroups.Shard,
        .. Input,
        Plot,
        .. OptionGroups.Output,
    ];

    private static OptionSpec[] TestOptions() =>
    [
        new("expected", OptionKind.File, "FILE", "Weights to test against, matched by value: a file, or a list such as a=3,b=1."),
        new("versus", OptionKind.File, "FILE", "A second sample to test against."),
        Choice("test", GoodnessOptions.Names, "The test; the first is the default, and serial tests that successive values are independent.", "NAME"),
        Text("simulate", "N", "Find the p-value from N simulated samples, refitting each."),
        Text("alpha", "X", "The significance level; 0.05 by default."),
        Text("min-expected", "X", "Merge cells until each expects so many; 5 by default."),
        Switch("check", "Exit with status 1 when the test rejects."),
        .. Law,
        .. Randomness,
        Threads,
        .. Input,
        Plot,
        .. OptionGroups.Output,
    ];

    private static OptionSpec[] DescribeOptions() =>
    [
        List("at", "Give the pmf, its logarithm, the cdf and sf, which is P(X > value), at these values."),
        List("quantile", "Give the least values whose cdf reaches these probabilities."),
        .. Law,
        .. Input,
        Plot,
        .. OptionGroups.Output,
    ];
}
