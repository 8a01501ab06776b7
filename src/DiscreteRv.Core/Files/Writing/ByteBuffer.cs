using System.Buffers.Binary;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace DiscreteRv;

/// <summary>A growing run of UTF-8 bytes, to be reused.</summary>
internal sealed class ByteBuffer
{
    private byte[] _bytes = new byte[256];

    public int Length { get; set; }

    public ReadOnlySpan<byte> Span => _bytes.AsSpan(0, Length);

    /// <summary>The array that holds the bytes, until they outgrow it.</summary>
    public byte[] Storage => _bytes;

    /// <summary>At least so much room after the end. Add what was used to <see cref="Length"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> Room(int count)
    {
        if (count > _bytes.Length - Length)
        {
            Array.Resize(ref _bytes, (int)Math.Min(Math.Max(2L * _bytes.Length, (long)Length + count), Array.MaxLength));
        }

        return _bytes.AsSpan(Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(Room(bytes.Length));
        Length += bytes.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(char ascii)
    {
        Room(1)[0] = (byte)ascii;
        Length++;
    }

    public void Add(string text) => Length += Encoding.UTF8.GetBytes(text, Room(Encoding.UTF8.GetMaxByteCount(text.Length)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(long number)
    {
        number.TryFormat(Room(20), out int written, default, CultureInfo.InvariantCulture);
        Length += written;
    }

    /// <summary>Adds numbers, one a line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddLines(ReadOnlySpan<long> numbers)
    {
        Span<byte> room = Room(21 * numbers.Length);
        ulong[] small = SmallLines.Table;
        int length = 0;
        foreach (long number in numbers)
        {
            if ((ulong)number < (ulong)small.Length)
            {
                BinaryPrimitives.WriteUInt64LittleEndian(room[length..], small[number]);
                length += (int)(small[number] >> 56);
            }
            else
            {
                number.TryFormat(room[length..], out int written, default, CultureInfo.InvariantCulture);
                room[length + written] = (byte)'\n';
                length += written + 1;
            }
        }

        Length += length;
    }

    /// <summary>
    /// Adds a finite number as <see cref="Show.Number(double)"/> writes it, with no allocation in the usual case.
    /// </summary>
    public void Add(double number)
    {
        if (Math.Abs(number) is not (>= 1e-4 and < 1e15))
        {
            Add(Show.Number(number));
            return;
        }

        Span<byte> room = Room(32);
        int written = number > 0 ? PlainDecimal.TryWrite(number, room) : 0;
        if (written == 0)
        {
            number.TryFormat(room, out written, default, CultureInfo.InvariantCulture);
        }

        Length += written;
    }

    // The lines of the numbers below 2,048, each in one word with its length in the top byte, so that writing one takes
    // no branch.
    private static class SmallLines
    {
        public static readonly ulong[] Table = [.. Enumerable.Range(0, 2048).Select(Line)];

        private static ulong Line(int number)
        {
            Span<byte> line = stackalloc byte[8];
            number.TryFormat(line, out int digits, default, CultureInfo.InvariantCulture);
            (line[digits], line[^1]) = ((byte)'\n', (byte)(digits + 1));
            return BinaryPrimitives.ReadUInt64LittleEndian(line);
        }
    }
}
