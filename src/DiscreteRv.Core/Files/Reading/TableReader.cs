using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>
/// The one reader: takes any file, pipe or list, finds its table, and feeds the rows to a sink in one pass.
/// </summary>
/// <remarks>All that is read into one sink is one input, whose columns are those of the first table.</remarks>
internal static class TableReader
{
    public static void Read(InputFile file, RowSink sink, ReadOptions options, RunContext context, bool mayBeEmpty = false)
    {
        using RecordReader records = OpenRecords(file, options, sink.Purpose, context);
        Read(records, file, sink, options, context, mayBeEmpty);
    }

    /// <summary>Reads records that are already in memory.</summary>
    public static void Read(
        RecordReader records, string name, RowSink sink, ReadOptions options, RunContext context, bool mayBeEmpty = false)
    {
        using (records)
        {
            Read(records, new InputFile(name, () => Stream.Null), sink, options, context, mayBeEmpty);
        }
    }

    /// <summary>Starts a table whose rows the caller pushes, those of its sample first.</summary>
    public static ITable Open(TableStart start, RowSink sink, ReadOptions options, RunContext context) => options.IsTransposed
        ? new TransposedTable(start.Origin, sink, options, context) { Names = start.Names }
        : new TableBody(start, sink, options, context);

    /// <summary>The header of a file, for completion.</summary>
    public static IReadOnlyList<string> ColumnNames(InputFile file)
    {
        ReadOptions options = ReadOptions.Default;
        using RecordReader records = RecordOpener.Open(file, options, wholeRows: true, RunContext.Silent);
        Origin origin = OriginOf(records, file);
        var first = new FirstRows(records, origin, options);
        return records.Names ?? Header.Find(first.Table, origin, file, options, wholeRows: true).Names ?? [];
    }

    // Later errors of the file are refused where its bytes are read, since a sink that writes has errors of its own.
    private static RecordReader OpenRecords(InputFile file, ReadOptions options, Purpose purpose, RunContext context)
    {
        try
        {
            return RecordOpener.Open(file, options, purpose == Purpose.Rows, context);
        }
        catch (Exception error) when (FileErrors.Covers(error))
        {
            throw FileErrors.Refusal("read", file.Name, file.Path ?? "", error);
        }
    }

    private static void Read(
        RecordReader records, InputFile file, RowSink sink, ReadOptions options, RunContext context, bool mayBeEmpty)
    {
        Origin origin = OriginOf(records, file);
        context.Detail($"{origin.Name}: {records.Description}");
        options = records.Adjust(options);
        if (options.IsTransposed)
        {
            ReadTransposed(records, new TransposedTable(origin, sink, options, context) { Names = records.Names }, options, mayBeEmpty);
            return;
        }

        var first = new FirstRows(records, origin, options);
        IReadOnlyList<string>? names = LateFields.Names(records, origin, sink, options);
        Header header = names is null
            ? Header.Find(first.Table, origin, file, options, sink.Purpose == Purpose.Rows)
            : new Header(null, 0, names.Count);
        Row[] sample = SampleOf([.. first.Table.Skip(header.FirstData)], origin);
        var start = new TableStart(origin, names ?? header.Names, header.Width, sample)
        {
            Titles = [.. first.Table.Take(header.Titles).Select(row => Asides.CellsOf(row)[0])],
        };
        int firstData = FirstData(first, header, origin, sink.Purpose);
        bool hasData = firstData < first.Rows.Count;
        if (!hasData && !mayBeEmpty)
        {
            string where = first.Table.Count > 0 ? " below the header" : "";
            throw origin.Refusal(ErrorKind.NothingToDraw, $"there are no rows of data{where}; give at least one");
        }

        ReportLayout(first, header, origin, context);
        if (!hasData)
        {
            KeepHeader(start, sink, options);
            return;
        }

        var body = new TableBody(start, sink, options, context);
        if (header.Names is not null && first.Rows[firstData - 1].IsBlankFrom(0))
        {
            body.CountBlank(first.Rows[firstData - 1]);
        }

        List<Row> rows = first.Rows[firstData..];
        if (body.HasWeights && !options.SkipsMissing)
        {
            DropLeadingBlanks(rows, origin, context);
        }

        if (LateFields.For(records, start, sink, context) is LateFields late)
        {
            late.Read(rows, body);
        }
        else
        {
            rows.ForEach(body.Add);
            ReadRest(records, body);
        }

        body.Finish(mayBeEmpty);
    }

    // An index among the first rows, or their number if none is data. Every record below the header is.
    private static int FirstData(FirstRows first, Header header, Origin origin, Purpose purpose)
    {
        if (origin.HasRecords && (header.Width > 0 || purpose == Purpose.Rows))
        {
            return header.FirstData > 0 ? first.Rows.IndexOf(first.Table[header.FirstData - 1]) + 1 : 0;
        }

        return header.FirstData < first.Table.Count
            ? first.Rows.IndexOf(first.Table[header.FirstData])
            : first.Rows.Count;
    }

    // Only below the first weight is an empty record one that lacks its weight.
    private static void DropLeadingBlanks(List<Row> rows, Origin origin, RunContext context)
    {
        int count = Math.Max(rows.FindIndex(row => !row.IsBlankFrom(0)), 0);
        var dropped = new DroppedRows(origin, "held nothing, above the first weight");
        rows[..count].ForEach(row => dropped.Add(row.Line));
        dropped.Report(context);
        rows.RemoveRange(0, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ReadRest(RecordReader records, TableBody body)
    {
        var blocks = records as CsvRecords;
        while (records.Read())
        {
            if (body.Plain is PlainRows plain && blocks?.TakeRun(plain) is PlainRun run)
            {
                body.AddRun(run);
            }
            else
            {
                body.Add(records);
            }
        }
    }

    private static void ReadTransposed(RecordReader records, TransposedTable table, ReadOptions options, bool mayBeEmpty)
    {
        while (records.Read())
        {
            if (records.Unit == "line" || records.Line > options.SkipRows)
            {
                table.Add(records);
            }
        }

        table.Finish(mayBeEmpty);
    }

    private static Origin OriginOf(RecordReader records, InputFile file) =>
        new(Show.Printable(file.Name), records.Unit, records.Separator)
        {
            Metric = records.Metric,
            ListsSomeValues = records.ListsSomeValues,
        };

    // A line that starts left of a table's drawn edge tells nothing of its columns.
    private static Row[] SampleOf(Row[] rows, Origin origin)
    {
        if (!origin.MayHaveFooter)
        {
            return rows;
        }

        int fewestFields = Grid.MarginOf(rows) > 0 ? 2 : 0;
        return Array.FindAll(rows, row => row.FieldCount >= fewestFields && !Decorations.IsDecoration(row.Texts()));
    }

    private static void ReportLayout(FirstRows first, Header header, Origin origin, RunContext context)
    {
        first.Table[..header.Titles].ForEach(row => first.Passed.Add(row.Line));
        if (first.PassedBlock)
        {
            first.Passed.ReportGuess(
                context,
                $"if those are the table, name one of its columns with {Setting.Weight}, or give {Setting.NoHeader}");
        }
        else
        {
            first.Passed.Report(context);
        }

        if (header.Doubt is Guess doubt)
        {
            context.Report(doubt);
        }
        else if (header.Names is not null)
        {
            context.Detail($"{origin.Name}: the header is {origin.Unit} {first.Table[header.Titles].Line}");
        }

        var units = new DroppedRows(origin, "held units or more of the header");
        first.Table[(header.FirstData - header.UnitRows)..header.FirstData].ForEach(row => units.Add(row.Line));
        units.Report(context);
    }

    // A header with no rows below it still gives the output its columns.
    private static void KeepHeader(TableStart start, RowSink sink, ReadOptions options)
    {
        if (start.Names is { Count: > 0 } && !sink.HasColumns && !options.IsWide)
        {
            ReadOptions named = options with { IsUnweighted = options.Weight is null };
            sink.Columns = ColumnChooser.Choose(start, sink.Purpose, named, RunContext.Silent) with { HasNoRows = true };
        }
    }
}
