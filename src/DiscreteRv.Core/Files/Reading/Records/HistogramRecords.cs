namespace DiscreteRv;

/// <summary>A histogram as rows again, for a job that wants its input row by row.</summary>
internal sealed class HistogramRecords(Histogram histogram, IReadOnlyList<object> originals) : BuiltRecords
{
    public override IReadOnlyList<string> Names { get; } = ["value", "weight"];

    public override string Unit => "item";

    public override string Description => "a table in memory";

    public override object? Original => originals.Count > 0 ? originals[(int)Line - 1] : null;

    public override bool Read()
    {
        int index = (int)Line;
        if (index == histogram.Count)
        {
            return false;
        }

        StartRecord(index + 1);
        Set(0, histogram.Utf8Value(index));
        Set(1, histogram.IsWhole ? Show.Number(histogram.Counts[index]) : Show.Number(histogram.Weights[index]), isLiteral: true);
        return true;
    }

    public override void Dispose()
    {
    }
}
