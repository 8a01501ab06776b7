namespace DiscreteRv;

/// <summary>The result of <c>count</c>.</summary>
internal sealed class CountResult(Grouped<OrderedCounts> counts, RunContext context) : JobResult
{
    public Grouped<OrderedCounts> Counts => counts;

    public override void Write(Output output)
    {
        TableWriter table = output.Table(counts.Schema.WithGroupFields(["value", "count"]));
        foreach ((GroupKey key, OrderedCounts ordered) in counts.Groups)
        {
            Histogram histogram = ordered.Group.Histogram;
            foreach (int index in ordered.Order)
            {
                table.Group(key);
                table.Text(histogram.Utf8Value(index));
                if (histogram.IsWhole)
                {
                    table.Number(histogram.Counts[index]);
                }
                else
                {
                    table.Number(histogram.Weights[index]);
                }

                table.EndRow();
            }
        }

        table.Finish();
    }

    public override IReadOnlyList<Chart> Charts() =>
        counts.Charts(ordered => [Chart.Of(ordered.Group, counts.Schema.Title)], context);
}
