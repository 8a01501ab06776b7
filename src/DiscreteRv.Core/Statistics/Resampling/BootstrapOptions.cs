namespace DiscreteRv;

/// <summary>Which intervals to find, and from which replicates.</summary>
/// <param name="Statistics">At least one.</param>
internal sealed record BootstrapOptions(IReadOnlyList<SampleStatistic> Statistics)
{
    public const int UsualReplicates = 10_000;
    public const double UsualConfidence = 0.95;

    /// <summary>A standard error needs this many.</summary>
    public const int LeastReplicates = 2;

    public ReplicateOptions Replicates { get; init; } = new() { Count = UsualReplicates };

    public IntervalMethod Method { get; init; }

    public double Confidence { get; init; } = UsualConfidence;

    /// <summary>Refuses what is wrong whatever the data is.</summary>
    public BootstrapOptions Checked()
    {
        if (Statistics.Count == 0)
        {
            throw Refusal.OfOption(
                $"{Setting.Statistic} needs a name; use any of {string.Join(", ", SampleStatistic.Names)}");
        }

        SettingValue.Whole(Setting.Replicates, Amount.Of(Replicates.Count), LeastReplicates);
        SettingValue.Fraction(Setting.Confidence, Confidence, UsualConfidence);
        if (Method == IntervalMethod.Bca && Replicates.Scheme == ReplicateScheme.NoReplace)
        {
            throw Refusal.OfOption(
                $"{Setting.Interval} bca cannot be used with {Setting.NoReplace}, "
                + "since it corrects draws with replacement; "
                + $"use {Setting.Interval} percentile");
        }

        if (!Enum.IsDefined(Method))
        {
            throw Refusal.OfOption($"{Setting.Method} {(int)Method} is no kind of interval");
        }

        SampleStatistic? other = Statistics.FirstOrDefault(statistic => statistic != SampleStatistic.Share);
        if (Method == IntervalMethod.Exact && other is not null)
        {
            throw Refusal.OfOption($"{Setting.Interval} exact is for share only, and not for {Show.Quoted(other.Name)}");
        }

        return this;
    }

    /// <summary>The sizes of a rarefaction curve.</summary>
    public static long[] CheckedSizes(IEnumerable<Amount> given)
    {
        long[] sizes = [.. given.Select(size => SettingValue.Whole(Setting.Sizes, size, least: 1))];
        return sizes.Length > 0 ? sizes : throw Refusal.OfOption($"{Setting.Sizes} needs at least one size");
    }
}
