using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>The one reader: takes any file, pipe or list, finds its table, and feeds the rows to a sink in one pass.</summary>
internal static class TableReader
{
    public static void Read(InputFile file, RowSink sink, ReadOptions options, RunContext context, bool mayBeEmpty = false)
    {
        try
        {
            using RecordReader records = RecordOpener.Open(file, options, sink.Purpose == Purpose.Rows, context);
            Read(records, file, sink, options, context, mayBeEmpty);
        }
        catch (Exception error) when (FileErrors.Covers(error))
        {
            throw FileErrors.Refusal("read", file.Name, file.Path ?? "", error);
        }
    }

    /// <summary>Reads records that are already in memory.</summary>
    public static void Read(RecordReader records, string name, RowSink sink, ReadOptions options, RunContext context, bool mayBeEmpty = false)
    {
        using (records)
        {
            Read(records, new InputFile(name, () => Stream.Null), sink, options, context, mayBeEmpty);
        }
    }

    /// <summary>The header of a file, for completion.</summary>
    public static IReadOnlyList<string> ColumnNames(InputFile file)
    {
        ReadOptions options = ReadOptions.Default;
        using RecordReader records = RecordOpener.Open(file, options, wholeRows: true, RunContext.Silent);
        List<Row> sample = [.. Sample(records, 0).Where(row => !row.IsBlankFrom(0))];
        return records.Names ?? Header.Find(sample, OriginOf(records, file), file, options, wholeRows: true).Names ?? [];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Read(RecordReader records, InputFile file, RowSink sink, ReadOptions options, RunContext context, bool mayBeEmpty)
    {
        Origin origin = OriginOf(records, file);
        context.Detail($"{origin.Name}: {records.Description}");
        List<Row> sample = Sample(records, records.Unit == "line" ? 0 : options.SkipRows);
        List<Row> filled = [.. sample.Where(row => !row.IsBlankFrom(0))];
        Header header = records.Names is null ? Header.Find(filled, origin, file, options, sink.Purpose == Purpose.Rows) : new Header(null, 0, records.Names.Count);
        if (filled.Count <= header.FirstData)
        {
            if (mayBeEmpty)
            {
                return;
            }

            throw origin.Refusal(ErrorKind.NothingToDraw, $"there are no rows of data{(filled.Count > 0 ? " below the header" : "")}; give at least one");
        }

        var titles = new DroppedRows(origin, "came before the table");
        filled[..header.Titles].ForEach(row => titles.Add(row.Line));
        titles.Report(context);
        if (header.Doubt is string doubt)
        {
            context.Note($"{origin.Name}: {doubt}");
        }

        List<Row> data = [.. filled.Skip(header.FirstData).Where(row => !origin.MayHaveFooter || !Vocabulary.IsDecoration(row.Texts()))];
        sink.Columns = new Columns(origin, records.Names ?? header.Names, header.Width, data, sink.Purpose, options, context);
        var body = new TableBody(origin, sink, options, context);
        sample[sample.IndexOf(filled[header.FirstData])..].ForEach(body.Add);
        while (records.Read())
        {
            body.Add(records);
        }

        body.Finish(mayBeEmpty);
    }

    private static Origin OriginOf(RecordReader records, InputFile file) => new(Show.Printable(file.Name), records.Unit, records.Separator);

    // The first rows. A run of blank rows counts as one, and very long rows cut the sample short.
    private static List<Row> Sample(RecordReader records, long skipped)
    {
        var sample = new List<Row>();
        for (long filled = 0, bytes = 0; filled < Header.SampleRows && (bytes < 1 << 20 || filled < 3) && records.Read();)
        {
            bool isBlank = records.IsBlankFrom(0);
            if (records.Line > skipped && !(isBlank && sample is [.., Row last] && last.IsBlankFrom(0)))
            {
                sample.Add(records.Keep());
                filled += isBlank ? 0 : 1;
                bytes += Enumerable.Range(0, records.FieldCount).Sum(field => records[field].Length + 4L);
            }
        }

        return sample;
    }
}
