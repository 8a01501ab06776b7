namespace DiscreteRv;

/// <summary>Deals with the fields that a record of JSON may have though the first records did not.</summary>
internal sealed class LateFields(RecordReader records, TableStart start, RunContext context)
{
    private bool _hasReported;

    /// <summary>
    /// The names that the format gives, once the first rows are read. They go on growing for a sink that can wait.
    /// </summary>
    /// <exception cref="DiscreteRvException">A named column is not in as much of a pipe as can be held.</exception>
    public static IReadOnlyList<string>? Names(RecordReader records, Origin origin, RowSink sink, ReadOptions options)
    {
        if (records.Names is not IReadOnlyList<string> names)
        {
            return null;
        }

        bool needsAll = NeedsAllAtOnce(sink);
        if (!needsAll && names.Count > 0 && Lacking(names, options) is null)
        {
            return names;
        }

        if (records.LookAhead() is long last && Lacking(names, options) is string lacking)
        {
            throw origin.Refusal(
                ErrorKind.NotFound,
                $"{Show.Quoted(lacking)} is no field of the first {Show.Many(last, "record")}, which have "
                + $"{Show.QuotedList([.. names])}; if it comes later, give a file and not a pipe");
        }

        return needsAll ? [.. names] : names;
    }

    /// <summary>The watch over a table whose whole rows could lose a field, or null.</summary>
    public static LateFields? For(RecordReader records, TableStart start, RowSink sink, RunContext context)
    {
        bool namesGrow = ReferenceEquals(start.Names, records.Names) && records.Names is not null;
        return records is JsonRecords && sink.Purpose == Purpose.Rows && !namesGrow
            ? new LateFields(records, start, context)
            : null;
    }

    /// <summary>Passes on the first rows and then the rest, and reports the first field that has no column.</summary>
    public void Read(List<Row> firstRows, ITable body)
    {
        firstRows.ForEach(row => Add(row, body));
        while (records.Read())
        {
            Add(records, body);
        }
    }

    // A later file is matched to the first by its names.
    private static bool NeedsAllAtOnce(RowSink sink) =>
        sink.Purpose == Purpose.Rows && (sink.WritesAsItReads || sink.HasColumns);

    private static string? Lacking(IReadOnlyList<string> names, ReadOptions options) =>
        (options with { AlsoUsed = [] }).WantedHeaders(names, names.Count)
            .FirstOrDefault(wanted => !names.Any(name => Columns.Matches(name, wanted)));

    private void Add(Row row, ITable body)
    {
        if (!_hasReported && !row.IsBlankFrom(start.Width))
        {
            _hasReported = true;
            context.Report(Loss(row));
        }

        body.Add(row);
    }

    private Guess Loss(Row row)
    {
        string place = start.Origin.Place(row.Line);
        int field = Enumerable.Range(start.Width, row.FieldCount - start.Width).First(field => !row.IsBlank(field));
        return records.Names?.ElementAtOrDefault(field) is string name
            ? new Guess(
                place,
                $"left out the field {Show.Quoted(name)}, and any other that the earlier records lack",
                "give a file and not a pipe to keep them")
            : new Guess(
                place,
                $"left out what this and any later record has beyond {Show.Many(start.Width, "column")}",
                "give the first record a field for each column to keep them");
    }
}
