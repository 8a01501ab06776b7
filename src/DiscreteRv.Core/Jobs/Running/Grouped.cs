namespace DiscreteRv;

/// <summary>Makes a <see cref="Grouped{T}"/>.</summary>
internal static class Grouped
{
    /// <summary>The result of a source that has no groups.</summary>
    public static Grouped<T> One<T>(T result) => new(Schema.Plain, [(GroupKey.None, result)]);
}

/// <summary>
/// A result for each group that could be done, in order of first appearance. An input with no groups has one.
/// </summary>
internal sealed class Grouped<T>(Schema schema, IReadOnlyList<(GroupKey Key, T Result)> groups)
{
    private const int MostCharts = 24;

    public Schema Schema => schema;

    public IReadOnlyList<(GroupKey Key, T Result)> Groups => groups;

    public bool IsGrouped => schema.GroupColumns.Count > 0;

    /// <summary>Writes one table, in which each row starts with its group.</summary>
    /// <param name="output">Where it goes.</param>
    /// <param name="names">The fields after the group's.</param>
    /// <param name="rows">The rows of one result.</param>
    public void WriteTable(Output output, string[] names, Func<T, IEnumerable<object?[]>> rows)
    {
        TableWriter table = output.Table(schema.WithGroupFields(names));
        foreach ((GroupKey key, T result) in groups)
        {
            foreach (object?[] cells in rows(result))
            {
                table.Group(key);
                table.Row(cells);
            }
        }

        table.Finish();
    }

    /// <summary>The pictures of the groups, each under its group's name.</summary>
    public IReadOnlyList<Chart> Charts(Func<T, IEnumerable<Chart>> chartsOf, RunContext context)
    {
        if (groups.Count > MostCharts)
        {
            context.Note($"only the first {MostCharts} of {Show.Grouped(groups.Count)} groups are drawn");
        }

        return [.. groups.Take(MostCharts).SelectMany(group => chartsOf(group.Result).Select(chart => Named(chart, group.Key)))];
    }

    private static Chart Named(Chart chart, GroupKey key)
    {
        if (key.IsNone)
        {
            return chart;
        }

        return chart with { Title = chart.Title.Length == 0 ? key.ToString() : $"{key}: {chart.Title}" };
    }
}
