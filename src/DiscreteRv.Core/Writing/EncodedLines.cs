using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace DiscreteRv;

/// <summary>The encoded row of each item, so that writing a draw is one copy.</summary>
/// <remarks>When every row is short, each has a slot of 16 or 32 bytes that ends with its length, and a draw is one or two vector moves.</remarks>
internal sealed class EncodedLines
{
    private readonly TextList _lines = new();
    private readonly Vector128<byte>[] _slots = [];
    private readonly int _vectors;

    public EncodedLines(int count, RowEncoder encoder, Action<TableWriter, int> writeRow)
    {
        for (int i = 0; i < count; i++)
        {
            encoder.Buffer.Length = 0;
            writeRow(encoder, i);
            _lines.Add(encoder.Buffer.Span);
            Longest = Math.Max(Longest, encoder.Buffer.Length);
        }

        _vectors = Longest < 16 ? 1 : Longest < 32 ? 2 : 0;
        _slots = GC.AllocateUninitializedArray<Vector128<byte>>(count * _vectors);
        for (int i = 0; i < count && _vectors > 0; i++)
        {
            Span<byte> slot = MemoryMarshal.AsBytes(_slots.AsSpan(i * _vectors, _vectors));
            _lines[i].CopyTo(slot);
            slot[^1] = (byte)_lines[i].Length;
        }
    }

    public int Longest { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Append(ReadOnlySpan<int> indexes, ByteBuffer buffer)
    {
        if (_vectors == 0)
        {
            foreach (int index in indexes)
            {
                buffer.Add(_lines[index]);
            }

            return;
        }

        // The stores are unchecked. No row is longer than its slot, and there is room for a whole slot for each.
        ref byte start = ref MemoryMarshal.GetReference(buffer.Room(indexes.Length * 16 * _vectors));
        Vector128<byte>[] slots = _slots;
        nuint length = 0;
        if (_vectors == 1)
        {
            foreach (int index in indexes)
            {
                ref Vector128<byte> slot = ref slots[index];
                slot.StoreUnsafe(ref start, length);
                length += Unsafe.Add(ref Unsafe.As<Vector128<byte>, byte>(ref slot), 15);
            }
        }
        else
        {
            foreach (int index in indexes)
            {
                Vector128<byte> second = slots[(2 * index) + 1];
                slots[2 * index].StoreUnsafe(ref start, length);
                second.StoreUnsafe(ref start, length + 16);
                length += second[15];
            }
        }

        buffer.Length += (int)length;
    }
}
