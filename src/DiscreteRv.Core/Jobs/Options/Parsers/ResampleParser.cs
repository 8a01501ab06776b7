using System.Globalization;

namespace DiscreteRv;

/// <summary>Turns the options of <c>resample</c> into <see cref="ResampleOptions"/>, before any input is touched.</summary>
internal static class ResampleParser
{
    /// <summary>In the order of <see cref="IntervalMethod"/>.</summary>
    public static readonly string[] IntervalChoices = ["percentile", "basic", "bca", "exact"];

    public static ResampleOptions Parse(Arguments arguments)
    {
        RefuseConflicts(arguments);
        ReplicateOptions replicates = ParseReplicates(arguments);
        IEnumerable<Amount> sizes = arguments.List(Setting.Sizes).Select(size => SettingValue.Number(Setting.Sizes, size));
        return new ResampleOptions(replicates, arguments.Has(Setting.Statistic) ? ParseBootstrap(arguments, replicates) : null)
        {
            Sizes = arguments.Has(Setting.Sizes) ? BootstrapOptions.CheckedSizes(sizes) : [],
            ComparesGroups = arguments.Has(Setting.Between),
            IsRatio = arguments.Has(Setting.Ratio),
        };
    }

    private static ReplicateOptions ParseReplicates(Arguments arguments)
    {
        bool hasStatistic = arguments.Has(Setting.Statistic);
        return new ReplicateOptions
        {
            Count = hasStatistic
                ? arguments.Whole(Setting.Replicates, BootstrapOptions.LeastReplicates) ?? BootstrapOptions.UsualReplicates
                : arguments.Whole(Setting.Replicates, least: 1) ?? 1,
            Size = arguments.Whole(Setting.Size, least: hasStatistic ? 1 : 0),
            Scheme = ParseScheme(arguments),
            KeepsSmallWhole = arguments.Has(Setting.AtMost),
        };
    }

    private static ReplicateScheme ParseScheme(Arguments arguments)
    {
        if (arguments.Has(Setting.Poisson))
        {
            return ReplicateScheme.Poisson;
        }

        return arguments.Has(Setting.NoReplace) || arguments.Has(Setting.Sizes)
            ? ReplicateScheme.NoReplace
            : ReplicateScheme.Multinomial;
    }

    private static BootstrapOptions ParseBootstrap(Arguments arguments, ReplicateOptions replicates)
    {
        var method = (IntervalMethod)Array.IndexOf(IntervalChoices, arguments.Choice(Setting.Interval, IntervalChoices));
        if (method != IntervalMethod.Percentile)
        {
            arguments.Exclude(
                Setting.Interval,
                "a curve shows the range of the middle replicates, so leave the kind out",
                Setting.Sizes);
        }

        Setting? other = arguments.FirstGiven(
            Setting.Versus, Setting.Between, Setting.Size, Setting.NoReplace, Setting.Poisson);
        if (method == IntervalMethod.Exact && other is not null)
        {
            throw Refusal.OfOption(
                $"{Setting.Interval} exact cannot be used with {other}; "
                + "it is for the shares of one sample as it was counted");
        }

        var options = new BootstrapOptions([.. arguments.List(Setting.Statistic).Select(ParseStatistic)])
        {
            Replicates = replicates,
            Method = method,
            Confidence = arguments.Real(Setting.Confidence) ?? BootstrapOptions.UsualConfidence,
        };
        return options.Checked();
    }

    private static SampleStatistic ParseStatistic(object item) =>
        item as SampleStatistic ?? SampleStatistic.Parse(Convert.ToString(item, CultureInfo.InvariantCulture) ?? "");

    private static void RefuseConflicts(Arguments arguments)
    {
        arguments.Require(
            [Setting.Interval, Setting.Confidence, Setting.Sizes, Setting.Versus, Setting.Between], Setting.Statistic);
        arguments.Require([Setting.Ratio], Setting.Versus, Setting.Between);
        arguments.Require([Setting.AtMost], Setting.NoReplace, Setting.Sizes);
        arguments.Exclude(Setting.Versus, "use one of them", Setting.Between);
        arguments.Exclude(Setting.Sizes, "use one of them", Setting.Size);
        arguments.Exclude(Setting.Sizes, $"for a curve of each group, use {Setting.By}", Setting.Versus, Setting.Between);
        arguments.Exclude(
            Setting.Poisson,
            "Poisson counts take nothing from an urn, so leave one of them out",
            Setting.NoReplace,
            Setting.AtMost);
        arguments.Exclude(Setting.NoReplace, "heights are not counts to take from", Setting.Density);
        arguments.Exclude(
            Setting.Statistic, $"an interval needs all of the replicates, so use {Setting.Threads}", Setting.Shard);
    }
}
