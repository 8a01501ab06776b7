namespace DiscreteRv;

/// <summary>The result of <c>generate</c>, whose rows are read and drawn as they are written.</summary>
internal sealed class GenerateResult(GenerateIntake intake) : JobResult
{
    private Shard Shard => intake.Options.Random.Shard;

    public override void Write(Output output)
    {
        // Later shards have no header, so that the shards can be concatenated.
        var bytes = new TableBytes(output, hasHeader: Shard.Number == 1);
        WriteTo(bytes);
        bytes.Finish(intake.Context);
    }

    public void WriteTo(IBlockWriter writer)
    {
        using TableRun run = Start(writer);
        if (intake.Source is not IRowSource source)
        {
            (long first, long count) = Shard.Of(intake.Generating.Count ?? 1);
            run.MakeRows(first, count);
            return;
        }

        source.SendTo(run, Shard, intake.Context);
        run.Finish();
    }

    /// <summary>Starts a run, for a caller that has rows to push one by one.</summary>
    public TableRun Start(IBlockWriter writer) => new(intake.Generating, SeedOfRun(), writer, intake.Context);

    // A stream that goes on from one job to the next gives each job another seed, and at its start it gives its own.
    private ulong? SeedOfRun()
    {
        RandomOptions options = intake.Options.Random;
        RandomStream random = options.Open(intake.Context);
        if (intake.Generating.Key is not null && options is { Seed: null, Stream: null })
        {
            intake.Context.Note($"without {Setting.Seed}, a key gets other draws in the next run");
        }

        if (random.IsSecure && intake.Generating.Key is null)
        {
            return null;
        }

        ulong? own = random.Position == 0 ? random.Seed : null;
        ulong word = random.NextUInt64();
        return own ?? word;
    }
}
