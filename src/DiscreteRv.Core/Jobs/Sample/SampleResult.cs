namespace DiscreteRv;

/// <summary>The result of <c>sample</c>, whose draws are made as they are written.</summary>
internal sealed class SampleResult(SampleSource source, SampleOptions options, JobOptions shared, RunContext context) : JobResult
{
    private SampleTally? _tally;

    public SampleSource Source => source;

    /// <summary>Takes what was not drawn, when that is wanted and no file is named for it.</summary>
    public ISampleWriter? RestWriter { get; init; }

    public override void Write(Output output)
    {
        var bytes = new SampleBytes(output, source, context)
        {
            ExtraColumn = ExtraColumn(),
            Decimal = shared.Reading.Values.Decimal,
            ListsAreBare = options.ImpliesRows,
            HasHeader = shared.Random.Shard.Number == 1 || options.GivesCounts,
        };
        _tally = shared.Output.Plots ? new SampleTally(bytes, source.Rows) : null;
        WriteTo((ISampleWriter?)_tally ?? bytes, output.Beside);
        bytes.Finish();
    }

    /// <summary>
    /// Gives the sample to a writer. The file of the rest, if there is one, is replaced only when both are whole.
    /// </summary>
    public void WriteTo(ISampleWriter writer)
    {
        using var files = new OutputFiles(context.Cancellation);
        WriteTo(writer, new Output(Stream.Null, shared.Output, isTerminal: false, files).Beside);
        files.Commit();
    }

    public override IReadOnlyList<Chart> Charts()
    {
        if (_tally is null)
        {
            return [];
        }

        string from = source.Schema.Title.Length > 0 ? " from " + source.Schema.Title : "";
        Chart Picture(Histogram drawn) => Chart.Of(DataGroup.Of(drawn), Show.Many(drawn.TotalCount, "draw") + from);
        return _tally.Build(source.Schema).Charts(drawn => [Picture(drawn)], context);
    }

    private string? ExtraColumn()
    {
        if (options.GivesCounts)
        {
            return "count";
        }

        return options.GivesInclusion ? "inclusion_probability" : null;
    }

    private void WriteTo(ISampleWriter writer, Func<OutputOptions, Output> open)
    {
        using (source.Rows)
        {
            SampleBytes? restFile = options.RestFile is OutputOptions file ? RestTo(open(file)) : null;
            Draw(writer, restFile ?? RestWriter);
            restFile?.Finish();
        }
    }

    private SampleBytes RestTo(Output output) =>
        new(output, source, context) { ListsAreBare = options.ImpliesRows, Decimal = shared.Reading.Values.Decimal };

    private void Draw(ISampleWriter writer, ISampleWriter? rest)
    {
        if (source.Law is not null && options.Size is SampleSize.Each size)
        {
            new LawDraws(source.Law, size.Count, options, source.Random, shared.Random.Shard, context).WriteTo(writer);
        }
        else if (source is { Rows: InputRows rows, Filter: not null })
        {
            new RowDelivery(rows, context).Filter(source.Filter, writer, rest);
        }
        else if (source.Pools.Length > 0 && options.Mode == SampleMode.Independent)
        {
            new IndependentDraws(source, options, shared.Random.Shard, context).WriteTo(writer);
        }
        else if (source.Pools.Length > 0)
        {
            Deliver(new DistinctDraws(source, options, context).Choose(), writer, rest);
        }
    }

    private void Deliver(Choice[] choices, ISampleWriter writer, ISampleWriter? rest)
    {
        if (source.Rows is null)
        {
            foreach (Choice choice in choices)
            {
                writer.Chosen(options.KeepsOrder ? choice.InOrder() : choice);
                rest?.Chosen(choice.Others());
            }
        }
        else if (options.KeepsOrder)
        {
            new RowDelivery(source.Rows, context).WriteInOrder(choices, writer, rest);
        }
        else
        {
            new RowDelivery(source.Rows, context).Write(choices, writer, rest);
        }
    }
}
