using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace DiscreteRv;

/// <summary>Encodes cells, row by row, in one of the formats. Text is one raw value a line.</summary>
/// <remarks>
/// It writes to memory, so that a label can be encoded once and copied, and each thread can have its own. CsvHelper's
/// writer is not used because its formula escaping also changes numbers that arrive as text, such as -3.
/// </remarks>
internal class RowEncoder(OutputFormat format, IReadOnlyList<string>? keys, bool escapesFormulas, bool isTerminal) : TableWriter
{
    private static readonly SearchValues<byte> CsvSpecials = SearchValues.Create(",\"\r\n\t;|"u8);
    private static readonly SearchValues<byte> TsvSpecials = SearchValues.Create("\t\"\r\n"u8);

    // Control characters, the quote, the backslash, DEL, and the first byte of the C1 controls.
    private static readonly SearchValues<byte> JsonSpecials =
        SearchValues.Create([.. Enumerable.Range(0, ' ').Select(code => (byte)code), .. "\"\\"u8, 0x7F, 0xC2]);

    private readonly bool _isJson = format is OutputFormat.Json or OutputFormat.Jsonl;
    private byte[][]? _encodedKeys;
    private int _column;

    public ByteBuffer Buffer { get; } = new();

    /// <summary>A text as a JSON string.</summary>
    public static void AddJsonString(ByteBuffer buffer, ReadOnlySpan<byte> text)
    {
        if (text.ContainsAny(JsonSpecials))
        {
            text = JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping).EncodedUtf8Bytes;
        }

        buffer.Add('"');
        buffer.Add(text);
        buffer.Add('"');
    }

    public RowEncoder Clone() => new(format, keys, escapesFormulas, isTerminal);

    public override void Text(ReadOnlySpan<byte> text)
    {
        StartCell();
        if (isTerminal && !_isJson)
        {
            text = Encoding.UTF8.GetBytes(Show.Printable(Encoding.UTF8.GetString(text)));
        }

        if (_isJson)
        {
            AddJsonString(Buffer, text);
        }
        else if (format != OutputFormat.Text)
        {
            AddField(text);
        }
        else
        {
            Buffer.Add(text);
        }
    }

    /// <summary>Text that is already a JSON value, such as a number that came from JSON. Empty is null.</summary>
    public override void Literal(ReadOnlySpan<byte> text)
    {
        if (!_isJson)
        {
            Text(text);
            return;
        }

        StartCell();
        if (text.Contains((byte)'\n'))
        {
            Buffer.Add(Encoding.UTF8.GetString(text).ReplaceLineEndings(" "));
        }
        else
        {
            Buffer.Add(JsonSpelling(text));
        }
    }

    public override void Number(long number)
    {
        StartCell();
        Buffer.Add(number);
    }

    /// <summary>A number. JSON has no infinities, so they are the strings "inf" and "-inf" there.</summary>
    public override void Number(double number)
    {
        StartCell();
        if (double.IsFinite(number))
        {
            Buffer.Add(number);
        }
        else
        {
            Buffer.Add(_isJson ? $"\"{Show.Number(number)}\"" : Show.Number(number));
        }
    }

    /// <summary>
    /// Ends a row. Rows of a JSON array start with a comma, which <see cref="StreamedTable"/> leaves off the first.
    /// </summary>
    public override void EndRow()
    {
        if (_isJson && keys is not null)
        {
            Buffer.Add('}');
        }

        if (format != OutputFormat.Json)
        {
            Buffer.Add('\n');
        }

        _column = 0;
    }

    public override void Finish()
    {
    }

    private void StartCell()
    {
        if (_isJson)
        {
            ReadOnlySpan<byte> rowStart = format == OutputFormat.Json ? ",\n  "u8 : [];
            Buffer.Add(_column > 0 ? ","u8 : rowStart);
            _encodedKeys ??= keys?.Select(EncodeKey).ToArray();
            Buffer.Add(_encodedKeys?[_column]);
        }
        else if (_column > 0)
        {
            Buffer.Add(format == OutputFormat.Csv ? ',' : '\t');
        }

        _column++;
    }

    private byte[] EncodeKey(string key, int column)
    {
        var buffer = new ByteBuffer();
        buffer.Add(column == 0 ? "{" : "");
        AddJsonString(buffer, Encoding.UTF8.GetBytes(key));
        buffer.Add(':');
        return buffer.Span.ToArray();
    }

    private void AddField(ReadOnlySpan<byte> text)
    {
        ReadOnlySpan<byte> apostrophe = escapesFormulas && FormulaEscape.IsNeeded(text) ? "'"u8 : [];
        if (!NeedsQuotes(text))
        {
            Buffer.Add(apostrophe);
            Buffer.Add(text);
            return;
        }

        Buffer.Add('"');
        Buffer.Add(apostrophe);
        for (int quote = text.IndexOf((byte)'"'); quote >= 0; quote = text.IndexOf((byte)'"'))
        {
            Buffer.Add(text[..(quote + 1)]);
            Buffer.Add('"');
            text = text[(quote + 1)..];
        }

        Buffer.Add(text);
        Buffer.Add('"');
    }

    // Any separator that the reader looks for gets quotes, and so do spaces that it would trim, and a row that would be
    // blank.
    private bool NeedsQuotes(ReadOnlySpan<byte> text)
    {
        if (text.IsEmpty)
        {
            return keys is null or { Count: 1 };
        }

        SearchValues<byte> specials = format == OutputFormat.Csv || keys is null ? CsvSpecials : TsvSpecials;
        return text[0] == ' ' || text[^1] == ' ' || text.ContainsAny(specials);
    }

    // The Booleans of objects are spelt as .NET spells them.
    private static ReadOnlySpan<byte> JsonSpelling(ReadOnlySpan<byte> literal)
    {
        if (literal.SequenceEqual("True"u8))
        {
            return "true"u8;
        }

        if (literal.SequenceEqual("False"u8))
        {
            return "false"u8;
        }

        return literal.IsEmpty ? "null"u8 : literal;
    }
}
