namespace DiscreteRv;

/// <summary>A row as one run of bytes. Its fields have commas between them if that loses nothing, as in most rows.</summary>
/// <remarks>One of these is pointed at row after row, and finds the fields only when they are asked for.</remarks>
internal sealed class PackedRow : Row
{
    // UTF-8 has neither byte. The first stands between the fields of the other rows, and the second before a literal.
    private const byte Divider = 0xFF;
    private const byte LiteralMark = 0xFE;

    private readonly List<Range> _fields = [];
    private ReadOnlyMemory<byte> _bytes;
    private bool _hasCommas;

    public override int FieldCount => Fields.Count;

    /// <summary>Nothing can be wrong with a row that was kept, so its line is not.</summary>
    public override long Line => 0;

    public override ReadOnlySpan<byte> JoinedFields => _hasCommas ? _bytes.Span : [];

    private List<Range> Fields => _fields.Count > 0 ? _fields : Divide();

    public override ReadOnlySpan<byte> this[int field] => IsLiteral(field) ? Marked(field)[1..] : Marked(field);

    /// <summary>
    /// Writes the fields of a row. Fails if it has none, or if one has a byte that is not UTF-8 and is needed here.
    /// </summary>
    public static bool TryPack(Row row, ByteBuffer packed, out bool hasCommas)
    {
        packed.Length = 0;
        hasCommas = true;
        int count = row.FieldCount;
        int marks = count - 1;
        for (int field = 0; field < count; field++)
        {
            packed.Add(field > 0 ? [Divider] : []);
            if (row.IsLiteral(field))
            {
                packed.Add([LiteralMark]);
                marks++;
            }

            packed.Add(row[field]);
        }

        if (packed.Span.Count(Divider) + packed.Span.Count(LiteralMark) != marks)
        {
            return false;
        }

        hasCommas = !packed.Span.ContainsAny((byte)',', LiteralMark);
        if (hasCommas)
        {
            packed.Storage.AsSpan(0, packed.Length).Replace(Divider, (byte)',');
        }

        return true;
    }

    public PackedRow PointAt(ReadOnlyMemory<byte> bytes, bool hasCommas)
    {
        (_bytes, _hasCommas) = (bytes, hasCommas);
        _fields.Clear();
        return this;
    }

    public override bool IsLiteral(int field) => !_hasCommas && Marked(field) is [LiteralMark, ..];

    private ReadOnlySpan<byte> Marked(int field) => field < Fields.Count ? _bytes.Span[Fields[field]] : [];

    private List<Range> Divide()
    {
        ReadOnlySpan<byte> bytes = _bytes.Span;
        byte divider = _hasCommas ? (byte)',' : Divider;
        int start = 0;
        while (bytes[start..].IndexOf(divider) is int length and >= 0)
        {
            _fields.Add(start..(start + length));
            start += length + 1;
        }

        _fields.Add(start..);
        return _fields;
    }
}
