namespace DiscreteRv;

/// <summary>The result of <c>table</c>: some weights, and their alias table.</summary>
internal sealed class TableResult(DataGroup values, AliasTable table, string title) : JobResult
{
    public DataGroup Values => values;

    public AliasTable Table => table;

    public static TableResult Of(Dataset data)
    {
        DataGroup values = data.Groups[0];
        return new TableResult(values, new AliasTable(values.Histogram.Weights), data.Schema.Title);
    }

    public override void Write(Output output) => output.Table(
        AliasCell.Of(values.Histogram, table),
        ["value", "probability", "threshold", "alias"],
        cell => [cell.Value, Figure.Probability(cell.Probability), Figure.Probability(cell.Threshold), cell.Alias]);

    public override IReadOnlyList<Chart> Charts() => [Chart.Of(values, title)];
}
