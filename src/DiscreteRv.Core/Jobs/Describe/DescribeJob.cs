namespace DiscreteRv;

/// <summary>What was said of one group or law, and a way to draw it.</summary>
internal sealed record Described(IReadOnlyList<object> Rows, Func<Chart> Chart);

/// <summary>Moments, probabilities or quantiles.</summary>
internal static class DescribeJob
{
    public static DescribeResult Run(LawSource source, DescribeOptions options, RunContext context)
    {
        IReadOnlyList<object> rows = Description.Of(source.Law).Rows(options, context);
        return new DescribeResult(
            Grouped.One(new Described(rows, () => Chart.Of(source.Law, source.Title))), options, context);
    }

    public static DescribeResult Run(Dataset data, DescribeOptions options, RunContext context)
    {
        return new DescribeResult(EachGroup.Run(data, context, Describe), options, context);

        // A description is made again for the few groups that are drawn, so that not all of them stay in memory.
        Described Describe(DataGroup group, RunContext inGroup) => new(
            Description.Of(group, options).Rows(options, inGroup),
            () => Chart.Of(Description.Of(group, options), data.Schema.Title));
    }

    public static IReadOnlyList<Chart> Pictures(Dataset data, DescribeOptions options, RunContext context)
    {
        bool hasRange = options.Min is not null || options.Max is not null;
        return EachGroup.Run(data, context, Draw).Charts(chart => [chart], context);

        Chart Draw(DataGroup group, RunContext inGroup) =>
            hasRange ? Chart.Of(Description.Of(group, options), data.Schema.Title) : Chart.Of(group, data.Schema.Title);
    }
}
