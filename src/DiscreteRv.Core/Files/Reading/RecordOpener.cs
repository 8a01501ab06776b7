namespace DiscreteRv;

/// <summary>Works out from its first bytes what an input is, and opens the reader for it.</summary>
internal static class RecordOpener
{
    public static RecordReader Open(InputFile file, ReadOptions options, bool wholeRows, RunContext context)
    {
        var raw = new RawStream(file.Open(), file.Name, context);
        try
        {
            ChunkStream bytes = raw.Peek().Span is [0x1F, 0x8B, ..] ? new GunzipStream(raw, file) : raw;
            if (SheetRecords.Recognises(bytes.Peek().Span))
            {
                return new SheetRecords(bytes, file, options.Sheet, context);
            }

            if (options.Sheet is not null)
            {
                throw file.Refusal(ErrorKind.InvalidOption, $"{Setting.Sheet} is for Excel workbooks, and this is not one; leave it out");
            }

            if (bytes.Peek().Span is [0x28, 0xB5, 0x2F, 0xFD, ..] or [0xFD, 0x37, 0x7A, 0x58, ..] or [(byte)'B', (byte)'Z', (byte)'h', _, 0x31, 0x41, ..]
                or [(byte)'P', (byte)'A', (byte)'R', (byte)'1', 0x15, ..] or [(byte)'%', (byte)'P', (byte)'D', (byte)'F', ..] or [0x89, (byte)'P',
                    ..] or [0x7F, (byte)'E', ..])
            {
                throw NotText(file);
            }

            return OpenText(new DecodedStream(bytes, file, options.Encoding, context), file, options, wholeRows, context);
        }
        catch
        {
            raw.Dispose();
            throw;
        }
    }

    private static RecordReader OpenText(DecodedStream text, InputFile file, ReadOptions options, bool wholeRows, RunContext context)
    {
        ReadOnlySpan<byte> head = text.Peek().Span;
        bool isWhole = head.Length < ChunkStream.ChunkLength / 4;
        context.Detail($"{Show.Printable(file.Name)}: encoding {text.EncodingName}");
        if (head.Count((byte)0) > Math.Max(head.Length / 8, 3))
        {
            throw NotText(file);
        }

        char? separator = options.Delimiter;
        bool looksLikeJson = JsonValues.Recognises(head, out bool isLines), namedLines = file.HasExtension(".jsonl", ".ndjson");
        if (separator is null && (looksLikeJson || namedLines || file.HasExtension(".json")))
        {
            return new JsonRecords(text, file, isLines || (namedLines && !(looksLikeJson && head.TrimStart(" \t\r\n"u8)[0] == '[')));
        }

        int skipped = 0;
        for (long rows = options.SkipRows; skipped < rows && SkipLine(text);)
        {
            skipped++;
        }

        // Windows PowerShell's Export-Csv starts with a #TYPE line, and Excel reads the separator from a sep= line.
        for (; text.Peek().Span is var line && (line.StartsWith("#TYPE "u8) || line.TrimStart((byte)'"').StartsWith("sep="u8)); skipped++)
        {
            separator ??= line.TrimStart((byte)'"') is [(byte)'s', _, _, _, byte hint and < 0x80 and not ((byte)'"' or (byte)'\r' or (byte)'\n' or 0), ..]
                ? (char)hint
                : null;
            SkipLine(text);
        }

        ReadOnlyMemory<byte> sample = text.Peek();
        sample = !isWhole && sample.Span.LastIndexOfAny("\r\n"u8) is int end and > 0 ? sample[..end] : sample;
        Dialect dialect = new DialectDetector(sample, isWhole, wantsColumns: wholeRows || options.ExpectsColumns).Detect(separator);

        // Whole rows keep their spaces, unless the file puts one after each separator.
        ReadOnlySpan<byte> spaced = [(byte)dialect.Separator, (byte)' '];
        dialect = wholeRows && 10 * sample.Span.Count(spaced) <= 9 * sample.Span.Count(spaced[0]) ? dialect with { Trimmed = false } : dialect;
        var records = new CsvRecords(text, file, dialect, skipped, context.Threads);
        return dialect.Spacing is null ? records : new SpacedRecords(records, dialect.Spacing);
    }

    private static bool SkipLine(DecodedStream text)
    {
        int last = text.ReadByte();
        while (last is not (-1 or '\r' or '\n'))
        {
            last = text.ReadByte();
        }

        int ending = last != '\r' ? 0 : text.Peek().Span switch { [(byte)'\n', ..] => 1, [(byte)'\r', (byte)'\n', ..] => 2, _ => 0 };
        text.ReadExactly(stackalloc byte[ending]);
        return last >= 0;
    }

    private static DiscreteRvException NotText(InputFile file) =>
        file.Refusal(ErrorKind.InvalidInput, $"it is not text, gzip or an Excel workbook; unpack it or save it as CSV, or name its {Setting.Encoding}");
}
