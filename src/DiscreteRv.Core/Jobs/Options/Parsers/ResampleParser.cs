using System.Globalization;

namespace DiscreteRv;

/// <summary>Turns the options of <c>resample</c> into typed records, before any input is touched.</summary>
internal static class ResampleParser
{
    /// <summary>In the order of <see cref="IntervalMethod"/>.</summary>
    public static readonly string[] IntervalChoices = ["percentile", "basic", "bca", "exact"];

    public static ReplicateOptions ParseReplicates(Arguments arguments)
    {
        RefuseConflicts(arguments);
        bool hasStatistic = arguments.Has(Setting.Statistic);
        return new ReplicateOptions
        {
            Count = hasStatistic
                ? arguments.Whole(Setting.Replicates, BootstrapOptions.LeastReplicates) ?? BootstrapOptions.UsualReplicates
                : arguments.Whole(Setting.Replicates, least: 1) ?? 1,
            Size = arguments.Whole(Setting.Size, least: hasStatistic ? 1 : 0),
            Scheme = arguments.Has(Setting.NoReplace) ? ReplicateScheme.NoReplace : ReplicateScheme.Multinomial,
        };
    }

    /// <summary>Null when no statistic is asked for.</summary>
    public static BootstrapOptions? ParseBootstrap(Arguments arguments)
    {
        ReplicateOptions replicates = ParseReplicates(arguments);
        if (!arguments.Has(Setting.Statistic))
        {
            return null;
        }

        var options = new BootstrapOptions([.. arguments.List(Setting.Statistic).Select(ParseStatistic)])
        {
            Replicates = replicates,
            Method = (IntervalMethod)Array.IndexOf(IntervalChoices, arguments.Choice(Setting.Interval, IntervalChoices)),
            Confidence = arguments.Real(Setting.Confidence) ?? BootstrapOptions.UsualConfidence,
        };
        return options.Checked();
    }

    private static SampleStatistic ParseStatistic(object item) =>
        item as SampleStatistic ?? SampleStatistic.Parse(Convert.ToString(item, CultureInfo.InvariantCulture) ?? "");

    private static void RefuseConflicts(Arguments arguments)
    {
        arguments.Require([Setting.Interval, Setting.Confidence], Setting.Statistic);
        arguments.Exclude(Setting.NoReplace, "heights are not counts to take from", Setting.Density);
        arguments.Exclude(Setting.Statistic, $"an interval needs all of the replicates, so use {Setting.Threads}", Setting.Shard);
    }
}
