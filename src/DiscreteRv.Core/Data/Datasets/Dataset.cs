namespace DiscreteRv;

/// <summary>
/// What was read, ready for any job: one group of weighted values, or several in order of first appearance.
/// </summary>
internal sealed class Dataset
{
    /// <summary>Joins tallies into a dataset, whose values all follow one decimal convention.</summary>
    public Dataset(Schema schema, IReadOnlyList<Tally> tallies, ValueOptions options, RunContext context)
    {
        if (tallies.FirstOrDefault(tally => tally.WereBinsJoined) is Tally joined)
        {
            string taken = $"the histograms{joined.Key.Where} have different edges, so they were added up on the edges that they share";
            context.Report(new Guess("", taken, $"{Setting.By} keeps them apart, each with its own"));
        }

        if (options.AreBins)
        {
            OpenEnds.Doubt(tallies, context);
        }

        if (options.Decimal is null && tallies.All(tally => tally.AreLiterals))
        {
            options = options with { Decimal = DecimalMark.Point };
        }

        var column = new ValueColumn([.. tallies.Select(tally => tally.Histogram)], options, context);
        Schema = schema;
        Groups = [.. tallies.Select(tally => new DataGroup(tally, column))];
    }

    private Dataset(Schema schema, IReadOnlyList<DataGroup> groups) => (Schema, Groups) = (schema, groups);

    public Schema Schema { get; }

    public IReadOnlyList<DataGroup> Groups { get; }

    public bool IsGrouped => Schema.GroupColumns.Count > 0;

    /// <summary>A histogram that is already in memory, as a dataset of one group.</summary>
    public static Dataset Of(Histogram histogram, ValueOptions? options = null, RunContext? context = null) =>
        new(Schema.Plain, [new Tally(histogram)], options ?? ValueOptions.Default, context ?? RunContext.Silent);

    /// <summary>
    /// Gathers the groups that differ only in their last column, which a job then compares with each other.
    /// </summary>
    /// <returns>The schema of the other columns, and a dataset grouped by the last one for each of their keys.</returns>
    public (Schema Schema, IReadOnlyList<(GroupKey Key, Dataset Compared)> Sets) SplitAtLastColumn()
    {
        var outer = Schema with { GroupColumns = [.. Schema.GroupColumns.SkipLast(1)] };
        var inner = Schema with { GroupColumns = [Schema.GroupColumns[^1]] };
        var sets = new List<(GroupKey, Dataset)>();
        foreach (IGrouping<GroupKey, DataGroup> set in Groups.GroupBy(group => new GroupKey([.. group.Key.Parts.SkipLast(1)])))
        {
            DataGroup[] compared = [.. set.Select(group => group.WithKey(new GroupKey(group.Key.Parts[^1])))];
            sets.Add((set.Key, new Dataset(inner, compared)));
        }

        return (outer, sets);
    }
}
