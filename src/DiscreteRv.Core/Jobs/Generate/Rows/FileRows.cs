namespace DiscreteRv;

/// <summary>The rows of some files, whole and unweighted.</summary>
internal sealed class FileRows(IReadOnlyList<InputFile> files, ReadOptions reading) : IRowSource
{
    public void SendTo(TableRun run, Shard shard, RunContext context)
    {
        if (shard.Total == 1)
        {
            Read(files, run.Begin, run.Add, context);
            return;
        }

        using var rereadable = new RereadableFiles();
        InputFile[] twice = [.. files.Select(rereadable.Wrap)];
        long count = 0;
        Read(twice, _ => { }, _ => count++, context with { Note = RunContext.Silent.Note, Detail = RunContext.Silent.Detail });
        run.Part = shard.Of(count);
        Read(twice, run.Begin, run.Add, context);
    }

    private void Read(IReadOnlyList<InputFile> inputs, Action<InputTable> begin, Action<Row> add, RunContext context)
    {
        var sink = new Sink(reading, begin, add);
        foreach (InputFile file in inputs)
        {
            sink.NextFile = file;
            TableReader.Read(file, sink, reading, context, mayBeEmpty: true);
        }

        if (!sink.HasColumns)
        {
            throw inputs[0].Refusal(ErrorKind.NothingToDraw, "there are no rows to add columns to");
        }

        // A header with no rows still gives the output its columns.
        sink.BeginFile();
    }

    private sealed class Sink(ReadOptions reading, Action<InputTable> begin, Action<Row> add) : RowSink(Purpose.Rows)
    {
        /// <summary>The file whose first row is still to come, or null.</summary>
        public InputFile? NextFile { get; set; }

        public override bool WritesAsItReads => true;

        public override void Add(Row row, in Amount weight)
        {
            BeginFile();
            add(row);
        }

        // The columns are those of the first file, but a message must name the row's own.
        public void BeginFile()
        {
            if (NextFile is InputFile file)
            {
                NextFile = null;
                begin(InputTable.Of(Columns, reading) with { Origin = Columns.Origin with { Name = Show.Printable(file.Name) } });
            }
        }
    }
}
