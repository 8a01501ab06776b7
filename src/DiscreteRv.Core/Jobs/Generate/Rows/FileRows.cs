namespace DiscreteRv;

/// <summary>The rows of some files, whole and unweighted.</summary>
internal sealed class FileRows(IReadOnlyList<InputFile> files, ReadOptions reading) : IRowSource
{
    public long Count(RunContext context)
    {
        if (files.FirstOrDefault(file => !CanBeReadAgain(file)) is InputFile pipe)
        {
            throw pipe.Refusal(ErrorKind.InvalidOption, $"{Setting.Shard} counts the rows first, so it needs a file, not a pipe");
        }

        long count = 0;
        Read(new Sink(_ => { }, _ => count++), context with { Note = RunContext.Silent.Note, Detail = RunContext.Silent.Detail });
        return count;
    }

    public void SendTo(TableRun run, RunContext context) =>
        Read(new Sink(columns => run.Begin(InputTable.Of(columns, reading)), run.Add), context);

    private static bool CanBeReadAgain(InputFile file) => file.Path is not null;

    private void Read(Sink sink, RunContext context)
    {
        // A key may be a column that is drawn, which the reader must not look for.
        ReadOptions options = reading with { IsUnweighted = true, AskedForRows = true, Key = null };
        foreach (InputFile file in files)
        {
            TableReader.Read(file, sink, options, context, mayBeEmpty: true);
        }

        if (!sink.HasColumns)
        {
            throw files[0].Refusal(ErrorKind.NothingToDraw, "there are no rows to add columns to");
        }

        sink.NoticeColumns();
    }

    private sealed class Sink(Action<Columns> begin, Action<Row> add) : RowSink(Purpose.Rows)
    {
        private Columns? _noticed;

        public override void Add(Row row, in Amount weight)
        {
            NoticeColumns();
            add(row);
        }

        public void NoticeColumns()
        {
            if (_noticed != Columns)
            {
                _noticed = Columns;
                begin(Columns);
            }
        }
    }
}
