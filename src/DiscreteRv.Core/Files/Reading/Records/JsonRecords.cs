using System.Text;
using System.Text.Json;

namespace DiscreteRv;

/// <summary>JSON and JSON Lines: objects, arrays or bare values as records, or one object that holds them.</summary>
internal sealed class JsonRecords : BuiltRecords
{
    private readonly JsonValues _values;
    private readonly InputFile _file;
    private readonly bool _trimsText;
    private readonly LabelSet _keys = new();
    private readonly List<string> _names = [];
    private readonly Queue<byte[]> _waiting;
    private readonly string? _nestedKey;

    public JsonRecords(Stream text, InputFile file, bool isLines, bool trimsText)
    {
        _values = new JsonValues(new StandardJsonStream(text), file, isLines);
        (_file, _trimsText) = (file, trimsText);
        byte[] first = _values.Next().ToArray();
        bool inArray = _values.InArray;
        byte[] second = _values.Next().ToArray();
        bool isOneObject = first is [(byte)'{', ..] && !inArray && !isLines && second.Length == 0;
        _waiting = new Queue<byte[]>(isOneObject ? JsonTable.Records(first, out _nestedKey) : [first, second]);

        // Records that are arrays have their header, if any, among them.
        Names = _waiting.TryPeek(out byte[]? record) && record is [(byte)'[', ..] ? null : _names;
    }

    public override IReadOnlyList<string>? Names { get; }

    public override string Unit => "record";

    public override string Description => "JSON";

    /// <summary>Refuses an object that is neither a table nor weights, unless the options say how to read it.</summary>
    public override ReadOptions Adjust(ReadOptions options)
    {
        if (_nestedKey is not null && !options.IsUnweighted && !options.NamesColumns)
        {
            throw _file.Refusal(
                ErrorKind.InvalidInput,
                $"the JSON object is not a table, and {Show.Quoted(_nestedKey)} holds nested data, not a weight; "
                + "take the array of records out of it, as jq can, and give that");
        }

        return options;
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

    private ReadOnlySpan<byte> Unescaped(scoped ref Utf8JsonReader reader)
    {
        try
        {
            return reader.ValueIsEscaped ? Encoding.UTF8.GetBytes(reader.GetString() ?? "") : reader.ValueSpan;
        }
        catch (InvalidOperationException)
        {
            throw _file.Refusal(
                ErrorKind.InvalidInput, $"record {Line} has a \\u escape that is only half of a character; mend it");
        }
    }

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
