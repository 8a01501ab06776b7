namespace DiscreteRv;

/// <summary><c>count</c>: values and their totals.</summary>
internal sealed class CountJob(Arguments arguments, RunContext context) : Job(arguments, context)
{
    /// <summary>The indexes of the values: rising if all are numbers, and otherwise in order of first appearance.</summary>
    public int[] Order()
    {
        Weights.Check(Histogram.Weights);
        int[] order = [.. Enumerable.Range(0, Histogram.Count)];
        var keys = new (double Value, long Whole, int Index)[order.Length];
        for (int i = 0; i < keys.Length; i++)
        {
            if (!NumberText.TryPlain(Histogram.Utf8Value(i), out Amount number))
            {
                return order;
            }

            keys[i] = (number.Value, number.Whole, i);
        }

        Array.Sort(keys, order);
        return order;
    }

    public override void Write(Output output)
    {
        TableWriter table = output.Table(["value", "count"]);
        foreach (int index in Order())
        {
            table.Text(Histogram.Utf8Value(index));
            if (Histogram.IsWhole)
            {
                table.Number(Histogram.Counts[index]);
            }
            else
            {
                table.Number(Histogram.Weights[index]);
            }

            table.EndRow();
        }

        table.Finish();
    }
}
