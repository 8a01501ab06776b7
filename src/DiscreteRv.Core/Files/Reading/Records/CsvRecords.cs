using CsvHelper;

namespace DiscreteRv;

/// <summary>Delimited text, through CsvHelper.</summary>
internal sealed class CsvRecords : RecordReader
{
    private readonly CsvReader _reader;
    private readonly InputFile _file;
    private readonly Dialect _dialect;
    private readonly int _skippedLines;
    private long _line;

    public CsvRecords(Stream text, InputFile file, Dialect dialect, int skippedLines)
    {
        (_file, _dialect, _skippedLines) = (file, dialect, skippedLines);
        _reader = CsvReader.Create(text, Options(dialect, Refuse), leaveOpen: false);
    }

    public override int FieldCount => _reader.FieldCount;

    public override long Line => _line;

    public override char Separator => _dialect.Separator == Dialect.None ? '\0' : _dialect.Separator;

    public override string Description => _dialect.Separator == Dialect.None ? "one value a line" : $"fields separated by {Show.Quoted(_dialect.Separator.ToString())}";

    public override ReadOnlySpan<byte> this[int field] => _reader.GetSpan(field);

    /// <summary>The first records of a sample that are not blank, and whether any of them breaks the rules of quoting.</summary>
    public static (List<string[]> Records, bool IsMalformed) Try(ReadOnlyMemory<byte> sample, Dialect dialect, bool isWhole)
    {
        bool malformed = false;
        using CsvReader reader = CsvReader.Create(
            sample, Options(dialect,
                record => malformed |= record.Reason == CsvMalformedReason.TextAfterClosingQuote || (isWhole && record.Reason == CsvMalformedReason.UnterminatedQuote)));
        var records = new List<string[]>();
        while (records.Count < Header.SampleRows && reader.Read())
        {
            string[] fields = new string[reader.FieldCount];
            for (int i = 0; i < fields.Length; i++)
            {
                fields[i] = reader.GetString(i);
            }

            if (!Array.TrueForAll(fields, string.IsNullOrWhiteSpace))
            {
                records.Add(fields);
            }
        }

        return (records, malformed);
    }

    public override bool Read()
    {
        try
        {
            if (!_reader.Read())
            {
                return false;
            }
        }
        catch (CsvFormatException error)
        {
            throw TooLong(error.LineNumber > 0 ? error.LineNumber + _skippedLines : _line + 1);
        }

        _line = _reader.LineNumber + _skippedLines;
        return _reader.RawRecord.Length > Limits.RecordBytes ? throw TooLong(_line)
            : _reader.FieldCount > Limits.Columns ? throw _file.Refusal(ErrorKind.LimitExceeded, _line, $"{Limits.TooManyColumns}; check {Setting.Delimiter}")
            : true;
    }

    public override void Dispose() => _reader.Dispose();

    private static CsvReaderOptions Options(Dialect dialect, Action<CsvMalformedRecord> onMalformed) => new()
    {
        Separator = dialect.Separator,
        Mode = dialect.Quoted ? CsvMode.Rfc4180 : CsvMode.NoEscape,
        TrimWhitespace = dialect.Trimmed,
        HasHeader = false,
        SkipEmptyLines = false,
        TrackLineNumbers = true,
        MaxRecordSize = Limits.RecordBytes,
        OnMalformedRecord = onMalformed,
    };

    private DiscreteRvException TooLong(long line) => _file.Refusal(ErrorKind.LimitExceeded, line, $"{Limits.RecordTooLong}; look for a quote that is never closed");

    // A quote inside a field, as in 5" nail, is plain text. The other faults can swallow whole rows.
    private void Refuse(CsvMalformedRecord record)
    {
        if (record.Reason != CsvMalformedReason.StrayQuote)
        {
            throw _file.Refusal(ErrorKind.InvalidInput, record.LineNumber + _skippedLines, record.Reason == CsvMalformedReason.UnterminatedQuote
                ? "a quote is opened and never closed; close it, or remove it"
                : "a quoted field goes on after its closing quote; close the quote where the field ends, and double any quote inside it");
        }
    }
}
