namespace DiscreteRv;

/// <summary>A group's values and their totals, with the order to show them in.</summary>
internal sealed record OrderedCounts(DataGroup Group, int[] Order);

/// <summary>Values and their totals.</summary>
internal static class CountJob
{
    public static CountResult Run(Dataset data, RunContext context) => new(EachGroup.Run(data, context, Count), context);

    private static OrderedCounts Count(DataGroup group, RunContext context)
    {
        if (group.Options.Bins.Min is not null && !group.AreBins)
        {
            throw Refusal.OfOption($"{Setting.Min} starts the first bin, so it needs {Setting.Upper}");
        }

        // A group whose weights are all 0 is still a tally, as a column of zeros in a wide table is.
        if (group.Key.IsNone)
        {
            Weights.Check(group.Histogram.Weights);
        }

        return new OrderedCounts(group, Order(group));
    }

    /// <summary>The indexes of the values: rising if all are numbers, and otherwise in order of first appearance.</summary>
    private static int[] Order(DataGroup group)
    {
        int[] order = [.. Enumerable.Range(0, group.Histogram.Count)];
        if (order.Length == 0 || group.SortKey(0) is null)
        {
            return order;
        }

        var keys = new (double Value, long Whole, int Index)[order.Length];
        for (int i = 0; i < keys.Length; i++)
        {
            if (group.SortKey(i) is not Amount number)
            {
                return order;
            }

            keys[i] = (number.Value, number.Whole, i);
        }

        Array.Sort(keys, order);
        return order;
    }
}
