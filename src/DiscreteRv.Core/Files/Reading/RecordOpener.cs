namespace DiscreteRv;

/// <summary>Works out from its first bytes what an input is, and opens the reader for it.</summary>
internal static class RecordOpener
{
    public static RecordReader Open(InputFile file, ReadOptions options, bool wholeRows, RunContext context)
    {
        Stream source = file.Open();
        Stream? seekable = source.CanSeek && source.Position == 0 ? source : null;
        Rereading? again = seekable is { Length: > 0 } ? new Rereading(seekable, file, options, context) : null;
        Stream opened = source;
        try
        {
            ChunkStream bytes = new RawStream(source, file.Name, context);
            if (GunzipStream.Recognises(bytes.Peek().Span))
            {
                (bytes, seekable) = (new GunzipStream(bytes, file), null);
            }

            ReadOnlySpan<byte> head = bytes.Peek().Span;
            bool isWorkbook = Workbook.Recognises(head);
            if (options.Sheet is not null && !isWorkbook)
            {
                throw file.Refusal(
                    ErrorKind.InvalidOption, $"{Setting.Sheet} is for Excel workbooks, and this is not one; leave it out");
            }

            if (isWorkbook || FileSignatures.IsParquet(head))
            {
                RefuseMetric(file, options);
                opened = SeekableInput.Of(seekable, bytes);
                return isWorkbook
                    ? new SheetRecords(opened, file, options, context)
                    : new ParquetRecords(opened, file, options, wholeRows, context);
            }

            if (FileSignatures.OtherKind(head) is string kind)
            {
                throw NotText(file, $", but {kind}");
            }

            var text = new DecodedStream(bytes, file, options.Encoding, context);
            return OpenText(text, again, file, options, wholeRows, context);
        }
        catch
        {
            opened.Dispose();
            throw;
        }
    }

    private static RecordReader OpenText(
        DecodedStream text, Rereading? again, InputFile file, ReadOptions options, bool wholeRows, RunContext context)
    {
        JsonRecords OpenJson(bool isLines) =>
            new(text, file, isLines, wholeRows, options, context) { Reread = again is null ? null : again.Run };

        ReadOnlySpan<byte> head = text.Peek().Span;
        bool isWhole = head.Length < ChunkStream.ChunkLength / 4;
        context.Detail($"{Show.Printable(file.Name)}: encoding {text.EncodingName}");
        if (head.Count((byte)0) > Math.Max(head.Length / 8, 3))
        {
            throw NotText(file, "");
        }

        JsonLayout json = options.Delimiter is null ? JsonDetector.Detect(head, file) : JsonLayout.None;
        if (json is JsonLayout.Document or JsonLayout.Lines && !PrometheusFormat.StartsWithQuotedName(head))
        {
            RefuseMetric(file, options);
            return OpenJson(isLines: json == JsonLayout.Lines);
        }

        if (json == JsonLayout.RisingPairs && !options.Values.AreBins)
        {
            if (options.NamesColumns)
            {
                return OpenJson(isLines: true);
            }

            string otherwise = $"{Setting.Weight} 2 reads them as JSON arrays of a value and a weight";
            context.Report(new Guess(Show.Printable(file.Name), "lines such as [0,10] are read as ranges", otherwise));
        }

        int skipped = 0;
        while (skipped < options.SkipRows && SkipLine(text))
        {
            skipped++;
        }

        if (PrintoutFormat.Of(text.Peek().Span, isWhole, options) is PrintoutFormat printout)
        {
            return new PrintoutRecords(printout, text, skipped, file, options, context);
        }

        RefuseMetric(file, options);
        return OpenDelimited(text, skipped, isWhole, file, options, wholeRows, context);
    }

    private static RecordReader OpenDelimited(
        DecodedStream text, int skipped, bool isWhole, InputFile file, ReadOptions options, bool wholeRows, RunContext context)
    {
        // Windows PowerShell's Export-Csv starts with a #TYPE line, and Excel reads the separator from a sep= line.
        char? separator = options.Delimiter;
        while (text.Peek().Span.StartsWith("#TYPE "u8) || text.Peek().Span.TrimStart((byte)'"').StartsWith("sep="u8))
        {
            separator ??= HintedSeparator(text.Peek().Span.TrimStart((byte)'"'));
            SkipLine(text);
            skipped++;
        }

        ReadOnlyMemory<byte> sample = text.Peek();
        int lastBreak = sample.Span.LastIndexOfAny("\r\n"u8);
        sample = !isWhole && lastBreak > 0 ? sample[..lastBreak] : sample;
        var detector = new DialectDetector(sample, isWhole, wantsColumns: wholeRows || options.ExpectsColumns);
        Dialect dialect = detector.Detect(separator);
        if (wholeRows && options is { NamesColumns: false, HasHeader: not true })
        {
            bool isLog = separator is null && dialect.Spacing?.MayBeLog(sample.Span) == true;
            bool isTable = separator is not null || file.HasExtension(".csv", ".tsv");
            TextKind kind = isTable ? TextKind.Table : detector.Judge(dialect);
            if (options.KeepsLinesWhole && (isLog || kind == TextKind.Free || separator == Dialect.None))
            {
                dialect = Dialect.Lines;
            }
            else if (kind != TextKind.Table)
            {
                DoubtCutting(dialect, file, context);
            }
        }

        if (detector.CutMark(dialect) is string mark)
        {
            context.Report(new Guess(
                Show.Printable(file.Name),
                $"only the rows that were printed are read, and {Show.Quoted(mark.Trim())} stands for more",
                "print the whole table, or export it"));
        }

        // Whole rows keep their spaces, unless the file puts one after each separator.
        ReadOnlySpan<byte> spaced = [(byte)dialect.Separator, (byte)' '];
        bool padsSeparators = 10 * sample.Span.Count(spaced) > 9 * sample.Span.Count(spaced[0]);
        dialect = wholeRows && !padsSeparators ? dialect with { Trimmed = false } : dialect;
        var records = new CsvRecords(text, file, dialect, skipped, context.Threads);
        return dialect.Spacing is null ? records : new SpacedRecords(records, dialect.Spacing);
    }

    private static void DoubtCutting(Dialect dialect, InputFile file, RunContext context)
    {
        if (dialect.Spacing is not null || dialect.Separator != Dialect.None)
        {
            string cut = dialect.Spacing is null ? "each " + Show.Quoted(dialect.Separator.ToString()) : "their spaces";
            context.Report(new Guess(
                Show.Printable(file.Name),
                $"the lines may be free text, but are cut into fields at {cut}",
                $"{Setting.Delimiter} none keeps them whole"));
        }
    }

    private static char? HintedSeparator(ReadOnlySpan<byte> line)
    {
        ReadOnlySpan<byte> hint = line.StartsWith("sep="u8) ? line["sep="u8.Length..] : [];
        return hint.Length > 0 && char.IsAscii((char)hint[0]) && !"\"\r\n\0"u8.Contains(hint[0]) ? (char)hint[0] : null;
    }

    private static bool SkipLine(DecodedStream text)
    {
        int last = text.ReadByte();
        while (last is not (-1 or '\r' or '\n'))
        {
            last = text.ReadByte();
        }

        int ending = last != '\r'
            ? 0
            : text.Peek().Span switch { [(byte)'\n', ..] => 1, [(byte)'\r', (byte)'\n', ..] => 2, _ => 0 };
        text.ReadExactly(stackalloc byte[ending]);
        return last >= 0;
    }

    private static void RefuseMetric(InputFile file, ReadOptions options)
    {
        if (options.Metric is not null)
        {
            throw file.Refusal(
                ErrorKind.InvalidOption,
                $"{Setting.Metric} is for the histograms that Prometheus and other programs print, "
                + "and this is a table");
        }
    }

    private static DiscreteRvException NotText(InputFile file, string kind) => file.Refusal(
        ErrorKind.InvalidInput,
        $"it is not text, gzip, Parquet or an Excel workbook{kind}; "
        + $"unpack it or save it as CSV, or name its {Setting.Encoding}");
}
