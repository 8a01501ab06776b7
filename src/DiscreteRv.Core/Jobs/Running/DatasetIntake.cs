namespace DiscreteRv;

/// <summary>The intake of a job that works on a <see cref="Dataset"/>, in memory that follows the distinct values.</summary>
internal sealed class DatasetIntake(JobOptions options, RunContext context) : Intake(options, context)
{
    private DatasetSink? _sink;
    private Tally? _table;

    public Purpose Purpose { get; init; } = Purpose.Values;

    /// <inheritdoc cref="DatasetSink.KeepsSequence"/>
    public bool KeepsSequence { get; init; }

    public override DatasetSink OpenSink(bool areObjects = false) =>
        _sink ??= new DatasetSink(Purpose, Options.Reading) { KeepsSequence = KeepsSequence };

    /// <summary>All that was taken in.</summary>
    public Dataset Finish() => _table is null
        ? OpenSink().Build(Title, Context)
        : new Dataset(Schema.Plain, [_table], Options.Reading.Values, Context);

    protected override void Take(Tally table, WeightedSampler? sampler) => _table = table;
}
