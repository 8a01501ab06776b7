using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace DiscreteRv;

/// <summary>The encoded row of each item, so that writing a draw is one copy.</summary>
/// <remarks>
/// When every row is short, each has a slot of 16 or 32 bytes that ends with its length, and a draw is one or two
/// vector moves.
/// </remarks>
internal sealed class EncodedLines
{
    // Each store waits for the length of the row before, so rows outside the cache are fetched this many draws early.
    private const int Ahead = 32;
    private const int CachedVectors = 1 << 14;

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
        _slots = LargeArray.Uninitialized<Vector128<byte>>(count * _vectors);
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
        int vectors = _vectors, prefetched = Sse.IsSupported && slots.Length > CachedVectors ? indexes.Length - Ahead : 0;
        for (int i = 0; i < indexes.Length; i++)
        {
            if (i < prefetched)
            {
                LargeArray.Prefetch(in slots[vectors * indexes[i + Ahead]]);
            }

            ref Vector128<byte> first = ref slots[vectors * indexes[i]];
            ref Vector128<byte> last = ref Unsafe.Add(ref first, vectors - 1);
            first.StoreUnsafe(ref start, length);
            last.StoreUnsafe(ref start, length + (nuint)(16 * (vectors - 1)));
            length += Unsafe.Add(ref Unsafe.As<Vector128<byte>, byte>(ref last), 15);
        }

        buffer.Length += (int)length;
    }
}
