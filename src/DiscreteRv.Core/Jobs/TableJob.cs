namespace DiscreteRv;

/// <summary><c>table</c>: the alias table of some weights.</summary>
internal sealed class TableJob(Arguments arguments, RunContext context) : Job(arguments, context)
{
    public override void Write(Output output) => output.Table(
        AliasCell.Of(Histogram, new AliasTable(Histogram.Weights)), ["value", "probability", "threshold", "alias"],
            cell => [cell.Value, cell.Probability, cell.Threshold, cell.Alias]);

    protected override HistogramSink NewTally() => new(Purpose.Table, Arguments.Has(Setting.LogWeights));
}
