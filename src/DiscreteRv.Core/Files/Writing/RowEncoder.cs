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
    private static readonly SearchValues<byte> JsonSpecials = SearchValues.Create([.. Enumerable.Range(0, 32).Select(c => (byte)c), (byte)'"', (byte)'\\', 0x7F, 0xC2]);

    private readonly bool _isJson = format is OutputFormat.Json or OutputFormat.Jsonl;
    private byte[][]? _encodedKeys;
    private int _column;

    public ByteBuffer Buffer { get; } = new();

    /// <summary>A text as a JSON string.</summary>
    public static void AddJsonString(ByteBuffer buffer, ReadOnlySpan<byte> text)
    {
        buffer.Add('"');
        buffer.Add(text.ContainsAny(JsonSpecials) ? JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping).EncodedUtf8Bytes : text);
        buffer.Add('"');
    }

    public RowEncoder Clone() => new(format, keys, escapesFormulas, isTerminal);

    public override void Text(ReadOnlySpan<byte> text)
    {
        StartCell();
        text = isTerminal && !_isJson ? Encoding.UTF8.GetBytes(Show.Printable(Encoding.UTF8.GetString(text))) : text;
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
        if (_isJson)
        {
            StartCell();
            Buffer.Add(text.IsEmpty ? "null"u8 : text.Contains((byte)'\n') ? Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(text).ReplaceLineEndings(" ")) : text);
        }
        else
        {
            Text(text);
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

    /// <summary>Ends a row. Rows of a JSON array start with a comma, which <see cref="StreamedTable"/> leaves off the first.</summary>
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
            Buffer.Add(_column > 0 ? ","u8 : format == OutputFormat.Json ? ",\n  "u8 : []);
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

    // Any separator that the reader looks for gets quotes, and so do spaces that it would trim.
    private void AddField(ReadOnlySpan<byte> text)
    {
        bool escapes = escapesFormulas && FormulaEscape.IsNeeded(text);
        bool quotes = text.IsEmpty ? keys is null or { Count: 1 }
            : text[0] == ' ' || text[^1] == ' ' || (format == OutputFormat.Csv || keys is null ? text.ContainsAny(CsvSpecials) : text.ContainsAny("\t\"\r\n"u8));
        Buffer.Add(quotes ? "\""u8 : []);
        Buffer.Add(escapes ? "'"u8 : []);
        for (int quote; quotes && (quote = text.IndexOf((byte)'"')) >= 0; text = text[(quote + 1)..])
        {
            Buffer.Add(text[..(quote + 1)]);
            Buffer.Add('"');
        }

        Buffer.Add(text);
        Buffer.Add(quotes ? "\""u8 : []);
    }
}
