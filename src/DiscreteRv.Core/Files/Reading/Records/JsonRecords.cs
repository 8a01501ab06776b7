using System.Text;
using System.Text.Json;

namespace DiscreteRv;

/// <summary>JSON and JSON Lines: objects, arrays or bare values as records, or one object that holds them.</summary>
internal sealed class JsonRecords : BuiltRecords
{
    // How much of a pipe is held to find the fields of later records, before the first is passed on.
    private const int MostBytesAhead = 4 << 20;

    private readonly JsonValues _values;
    private readonly InputFile _file;
    private readonly bool _isLines;
    private readonly bool _trimsText;
    private readonly LabelSet _keys = new();
    private readonly List<string> _names = [];
    private readonly Queue<byte[]> _waiting;
    private readonly string? _nestedKey;

    public JsonRecords(
        Stream text, InputFile file, bool isLines, bool wholeRows, ReadOptions options, RunContext context)
    {
        _values = new JsonValues(new StandardJsonStream(text), file, isLines);
        (_file, _isLines, _trimsText) = (file, isLines, !wholeRows);
        byte[] first = _values.Next().ToArray();
        bool inArray = _values.InArray;
        byte[] second = _values.Next().ToArray();
        bool isOneObject = first is [(byte)'{', ..] && !inArray && !isLines && second.Length == 0;
        var arrays = new JsonArrays(file, options, wholeRows, context);
        _waiting = new Queue<byte[]>(isOneObject ? JsonTable.Records(first, arrays, out _nestedKey) : [first, second]);

        // Records that are arrays have their header, if any, among them.
        Names = _waiting.TryPeek(out byte[]? record) && record is [(byte)'[', ..] ? null : _names;
    }

    /// <summary>Lets the whole text be read once more, or is null for a pipe.</summary>
    public Action<Action<Stream>>? Reread { get; init; }

    public override IReadOnlyList<string>? Names { get; }

    public override string Unit => "record";

    public override string Description => "JSON";

    /// <summary>Refuses an object that is neither a table nor weights, unless the options say how to read it.</summary>
    public override ReadOptions Adjust(ReadOptions options)
    {
        if (_nestedKey is not null && !JsonArrays.AsksForKeys(options))
        {
            throw _file.Refusal(
                ErrorKind.InvalidInput,
                $"the JSON object is not a table, and {Show.Quoted(_nestedKey)} holds nested data, not a weight; "
                + "take the data out of it, as jq can, and give that");
        }

        return options;
    }

    public override long? LookAhead()
    {
        foreach (byte[] record in _waiting)
        {
            AddNames(record);
        }

        for (long bytes = 0; bytes < MostBytesAhead;)
        {
            byte[] record = _values.Next().ToArray();
            if (record.Length == 0)
            {
                return null;
            }

            AddNames(record);
            _waiting.Enqueue(record);
            bytes += record.Length;
        }

        Reread?.Invoke(AddAllNames);
        return Reread is null ? Line + _waiting.Count : null;
    }

    public override bool Read()
    {
        ReadOnlySpan<byte> value = _waiting.TryDequeue(out byte[]? waiting) ? waiting : _values.Next().Span;
        if (value.IsEmpty)
        {
            return false;
        }

        StartRecord(Line + 1);
        var reader = new Utf8JsonReader(value, JsonValues.Options);
        reader.Read();
        if (reader.TokenType is not (JsonTokenType.StartObject or JsonTokenType.StartArray))
        {
            SetField(Column("value"u8), ref reader, value);
            return true;
        }

        while (reader.Read() && reader.CurrentDepth > 0)
        {
            int field = FieldCount;
            if (reader.TokenType == JsonTokenType.PropertyName)
            {
                field = Column(Unescaped(ref reader));
                reader.Read();
            }

            SetField(field, ref reader, value);
        }

        return true;
    }

    public override void Dispose() => _values.Dispose();

    private void AddAllNames(Stream text)
    {
        using var values = new JsonValues(new StandardJsonStream(text), _file, _isLines);
        for (ReadOnlySpan<byte> record = values.Next().Span; !record.IsEmpty; record = values.Next().Span)
        {
            AddNames(record);
        }
    }

    // A key that is at fault is refused when its record is read, whose number is then known.
    private void AddNames(ReadOnlySpan<byte> record)
    {
        var reader = new Utf8JsonReader(record, JsonValues.Options);
        if (record is [not ((byte)'{' or (byte)'['), ..])
        {
            Column("value"u8);
        }

        while (record is [(byte)'{', ..] && reader.Read() && _names.Count < Limits.Columns)
        {
            if (reader.TokenType == JsonTokenType.PropertyName && TryUnescape(ref reader, out ReadOnlySpan<byte> key))
            {
                Column(key);
                reader.Skip();
            }
        }
    }

    private static bool TryUnescape(scoped ref Utf8JsonReader reader, out ReadOnlySpan<byte> text)
    {
        try
        {
            text = reader.ValueIsEscaped ? Encoding.UTF8.GetBytes(reader.GetString() ?? "") : reader.ValueSpan;
            return true;
        }
        catch (InvalidOperationException)
        {
            text = [];
            return false;
        }
    }

    private ReadOnlySpan<byte> Unescaped(scoped ref Utf8JsonReader reader) =>
        TryUnescape(ref reader, out ReadOnlySpan<byte> text) ? text : throw _file.Refusal(
            ErrorKind.InvalidInput, $"record {Line} has a \\u escape that is only half of a character; mend it");

    private int Column(ReadOnlySpan<byte> key)
    {
        int column = _keys.Add(key);
        if (column == _names.Count)
        {
            _names.Add(Encoding.UTF8.GetString(key));
        }

        return column;
    }

    private void SetField(int field, scoped ref Utf8JsonReader reader, ReadOnlySpan<byte> record)
    {
        if (field >= Limits.Columns)
        {
            throw _file.Refusal(ErrorKind.LimitExceeded, Limits.TooManyColumns);
        }

        if (reader.TokenType == JsonTokenType.String)
        {
            ReadOnlySpan<byte> text = Unescaped(ref reader);
            Set(field, _trimsText ? text.Trim(" \t"u8) : text);
            return;
        }

        int start = (int)reader.TokenStartIndex;
        reader.Skip();
        Set(field, reader.TokenType == JsonTokenType.Null ? [] : record[start..(int)reader.BytesConsumed], isLiteral: true);
    }
}
