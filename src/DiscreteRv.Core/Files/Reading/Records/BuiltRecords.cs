using System.Buffers;
using System.Text;

namespace DiscreteRv;

/// <summary>A reader that puts each record together field by field, in any order.</summary>
internal abstract class BuiltRecords : RecordReader
{
    private readonly ArrayBufferWriter<byte> _text = new();
    private readonly List<(int Start, int Length, bool IsLiteral)> _fields = [];
    private long _line;

    public override int FieldCount => _fields.Count;

    public override long Line => _line;

    public override ReadOnlySpan<byte> this[int field] =>
        field < _fields.Count ? _text.WrittenSpan.Slice(_fields[field].Start, _fields[field].Length) : [];

    public override bool IsLiteral(int field) => field < _fields.Count && _fields[field].IsLiteral;

    protected void StartRecord(long line)
    {
        _text.ResetWrittenCount();
        _fields.Clear();
        _line = line;
    }

    protected void Set(int field, ReadOnlySpan<byte> text, bool isLiteral = false)
    {
        // A field that is never set is null.
        while (_fields.Count <= field)
        {
            _fields.Add((0, 0, true));
        }

        _fields[field] = (_text.WrittenCount, text.Length, isLiteral);
        _text.Write(text);
    }

    protected void Set(int field, string text, bool isLiteral = false) =>
        Set(field, Encoding.UTF8.GetBytes(text), isLiteral);
}
