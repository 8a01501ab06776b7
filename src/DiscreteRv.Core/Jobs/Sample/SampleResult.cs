namespace DiscreteRv;

/// <summary>The result of <c>sample</c>, whose draws are made as they are written.</summary>
internal sealed class SampleResult(SampleSource source, SampleOptions options, JobOptions shared, RunContext context) : JobResult
{
    private SampleTally? _tally;

    public SampleSource Source => source;

    public override void Write(Output output)
    {
        var bytes = new SampleBytes(output, source, options, isFirstShard: shared.Random.Shard.Number == 1);
        _tally = shared.Output.Plots ? new SampleTally(bytes, source.RowColumns) : null;
        WriteTo((ISampleWriter?)_tally ?? bytes);
        bytes.Finish();
    }

    public void WriteTo(ISampleWriter writer)
    {
        if (source.Law is not null)
        {
            new LawDraws(source.Law, options, source.Random, shared.Random.Shard, context).WriteTo(writer);
        }
        else
        {
            new PoolDraws(source.Pools, options, source.Random, shared.Random.Shard, context).WriteTo(writer);
        }
    }

    public override IReadOnlyList<Chart> Charts()
    {
        if (_tally is null)
        {
            return [];
        }

        string from = source.Schema.Title.Length > 0 ? " from " + source.Schema.Title : "";
        return _tally.Build(source.Schema).Charts(drawn => [Chart.Of(DataGroup.Of(drawn), Show.Many(drawn.TotalCount, "draw") + from)], context);
    }
}
