using System.Buffers.Binary;

namespace DiscreteRv;

/// <summary>A record in one array: the end of each field, with the top bit set for a literal, and then the fields.</summary>
internal sealed class StoredRow : Row
{
    private readonly byte[] _bytes;

    public StoredRow(Row row)
    {
        (FieldCount, Line, Original) = (row.FieldCount, row.Line, row.Original);
        int end = 4 * FieldCount, length = end;
        for (int field = 0; field < FieldCount; field++)
        {
            length += row[field].Length;
        }

        _bytes = new byte[length];
        for (int field = 0; field < FieldCount; field++)
        {
            ReadOnlySpan<byte> text = row[field];
            text.CopyTo(_bytes.AsSpan(end));
            end += text.Length;
            BinaryPrimitives.WriteInt32LittleEndian(_bytes.AsSpan(4 * field), row.IsLiteral(field) ? end | int.MinValue : end);
        }
    }

    public override int FieldCount { get; }

    public override long Line { get; }

    public override object? Original { get; }

    public override ReadOnlySpan<byte> this[int field] =>
        field < FieldCount
            ? _bytes.AsSpan((field == 0 ? 4 * FieldCount : Entry(field - 1) & int.MaxValue)..(Entry(field) & int.MaxValue))
            : [];

    public override bool IsLiteral(int field) => field < FieldCount && Entry(field) < 0;

    public override Row Keep() => this;

    private int Entry(int field) => BinaryPrimitives.ReadInt32LittleEndian(_bytes.AsSpan(4 * field));
}
