using CsvHelper;

namespace DiscreteRv;

/// <summary>Why a record of delimited text cannot be read.</summary>
internal enum RecordFault
{
    None,
    UnclosedQuote,
    TextAfterQuote,
    TooLong,
    TooManyColumns,
}

/// <summary>The rules of quoting, which are CsvHelper's, and the faults that can swallow whole rows.</summary>
internal static class Quoting
{
    private const byte Quote = (byte)'"';

    public static CsvReaderOptions Options(Dialect dialect, Action<CsvMalformedRecord> onMalformed) => new()
    {
        Separator = dialect.Separator,
        Mode = dialect.Quoted ? CsvMode.Rfc4180 : CsvMode.NoEscape,
        TrimWhitespace = dialect.Trimmed,
        HasHeader = false,
        SkipEmptyLines = false,
        TrackLineNumbers = true,
        OnMalformedRecord = onMalformed,
    };

    /// <summary>
    /// The first fault of a record that CsvHelper found malformed. A quote inside a field, as in 5" nail, is none.
    /// </summary>
    /// <remarks>
    /// CsvHelper reports only the first thing wrong with a record, so such a quote would hide one that is never closed.
    /// </remarks>
    public static RecordFault FirstFault(ReadOnlySpan<byte> record, Dialect dialect)
    {
        while (true)
        {
            record = WithoutLeadingSpace(record, dialect);
            if (record is [Quote, ..])
            {
                int closing = ClosingQuote(record);
                if (closing < 0)
                {
                    return RecordFault.UnclosedQuote;
                }

                record = WithoutLeadingSpace(record[(closing + 1)..], dialect);
                if (!record.IsEmpty && record[0] != dialect.Separator)
                {
                    return RecordFault.TextAfterQuote;
                }
            }

            int separator = record.IndexOf((byte)dialect.Separator);
            if (separator < 0)
            {
                return RecordFault.None;
            }

            record = record[(separator + 1)..];
        }
    }

    private static ReadOnlySpan<byte> WithoutLeadingSpace(ReadOnlySpan<byte> text, Dialect dialect)
    {
        while (dialect.Trimmed && text is [(byte)' ' or (byte)'\t', ..] && text[0] != dialect.Separator)
        {
            text = text[1..];
        }

        return text;
    }

    // The place of the quote that closes the field, where two in a row stand for one, or -1.
    private static int ClosingQuote(ReadOnlySpan<byte> field)
    {
        for (int from = 1; from < field.Length;)
        {
            int distance = field[from..].IndexOf(Quote);
            if (distance < 0)
            {
                break;
            }

            int quote = from + distance;
            if (field[(quote + 1)..] is not [Quote, ..])
            {
                return quote;
            }

            from = quote + 2;
        }

        return -1;
    }
}
