namespace DiscreteRv.Cmdlets;

/// <summary>The pictures of results that other cmdlets made.</summary>
internal static class ResultCharts
{
    private static readonly Type[] ResultTypes =
        [typeof(GoodnessResult), typeof(FittedDistribution), typeof(BootstrapInterval), typeof(BootstrapDifference), typeof(RarefactionPoint)];

    /// <summary>Whether an object is such a result.</summary>
    /// <exception cref="DiscreteRvException">It is the serialized copy of one, which lacks what a picture needs.</exception>
    public static bool Takes(object? item)
    {
        if (Array.Exists(ResultTypes, type => Copies.IsCopyOf(item, type)))
        {
            throw Refusal.OfInput(
                "this result was serialized, which does not keep all that its picture needs; "
                + "draw it where it was made");
        }

        return Array.IndexOf(ResultTypes, Values.Bare(item)?.GetType()) >= 0;
    }

    public static IReadOnlyList<Chart> Of(IReadOnlyList<PSObject> results, RunContext context)
    {
        // The curves of several groups share a chart, so the bootstrap's rows are drawn all together.
        ILookup<bool, PSObject> areBootstrap = results.ToLookup(result => BootstrapResult.IsRow(result.BaseObject));
        return
        [
            .. InGroups(areBootstrap[false]).Charts(OfGroup, context),
            .. new BootstrapResult(InGroups(areBootstrap[true]), context).Charts(),
        ];
    }

    private static Grouped<IReadOnlyList<object>> InGroups(IEnumerable<PSObject> results) => new(
        Schema.Plain,
        [.. results.GroupBy(GroupedObject.KeyOf, result => result.BaseObject).Select(group => (group.Key, group.ToArray()))]);

    private static IEnumerable<Chart> OfGroup(IReadOnlyList<object> results) =>
    [
        .. results.OfType<GoodnessResult>().Select(result => Chart.Of(result)),
        .. results.OfType<FittedDistribution>().GroupBy(fit => fit.Data).Select(fits => FitChart.Of([.. fits])),
    ];
}
