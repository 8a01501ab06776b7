namespace DiscreteRv.Cmdlets;

/// <summary>The pictures of results that other cmdlets made.</summary>
internal static class ResultCharts
{
    public static bool Takes(object? item) => Values.Bare(item) is GoodnessResult or BootstrapInterval;

    public static IReadOnlyList<Chart> Of(IEnumerable<PSObject> results, RunContext context)
    {
        (GroupKey, object[])[] groups =
            [.. results.GroupBy(GroupedObject.KeyOf, result => result.BaseObject).Select(group => (group.Key, group.ToArray()))];
        return new Grouped<object[]>(Schema.Plain, groups).Charts(group => OfGroup(group, context), context);
    }

    private static IEnumerable<Chart> OfGroup(object[] results, RunContext context) =>
    [
        .. results.OfType<GoodnessResult>().Select(result => Chart.Of(result)),
        .. ResampleResult.ChartsOf(results.OfType<BootstrapInterval>(), context),
    ];
}
