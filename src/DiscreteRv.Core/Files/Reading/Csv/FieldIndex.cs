using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace DiscreteRv;

/// <summary>
/// Where the fields and the records of a text lie, when each field is followed by one byte that is not part of it.
/// </summary>
internal sealed class FieldIndex
{
    /// <summary>How many bytes <see cref="TrySplit"/> looks at in one step.</summary>
    public const int Stride = 64;

    // Each array has one entry more than there are fields or records, so that the next start gives every end.
    private int[] _fieldStarts = new int[4 * Stride];
    private int[] _firstFields = new int[4 * Stride];

    public int FieldCount { get; private set; }

    public int RecordCount { get; private set; }

    /// <summary>The number of a record's first field, among all the fields of the text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FirstField(int record) => _firstFields[record];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Start(int field) => _fieldStarts[field];

    /// <summary>Where the fields from one up to another lie, with the separators between them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TextPlace Place(int first, int end) => new(_fieldStarts[first], _fieldStarts[end] - _fieldStarts[first] - 1);

    /// <summary>Where the fields of a column lie, from some record on. A short record has an empty one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Column(int column, int firstRecord, Span<TextPlace> places)
    {
        ReadOnlySpan<int> starts = _fieldStarts;
        ReadOnlySpan<int> ends = _firstFields.AsSpan(firstRecord + 1, places.Length);
        int first = _firstFields[firstRecord];
        for (int i = 0; i < places.Length; i++)
        {
            int end = ends[i];
            if ((uint)column < (uint)(end - first))
            {
                int start = starts[first + column];
                places[i] = new TextPlace(start, starts[first + column + 1] - start - 1);
            }
            else
            {
                places[i] = default;
            }

            first = end;
        }
    }

    /// <summary>Starts again, on a text whose first field is at an offset.</summary>
    public void Clear(int start)
    {
        _fieldStarts[0] = start;
        (FieldCount, RecordCount) = (0, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void EndField(int nextStart)
    {
        Reserve(ref _fieldStarts, FieldCount);
        _fieldStarts[++FieldCount] = nextStart;
    }

    public void EndRecord()
    {
        Reserve(ref _firstFields, RecordCount);
        _firstFields[++RecordCount] = FieldCount;
    }

    /// <summary>Forgets all but the first records.</summary>
    public void Truncate(int records) => (RecordCount, FieldCount) = (records, _firstFields[records]);

    /// <summary>Ends a field at every separator outside quotes, and a record at every LF.</summary>
    /// <param name="text">The text, and after it at least <see cref="Stride"/> bytes that are neither.</param>
    /// <param name="start">Where the first record starts.</param>
    /// <param name="separator">The byte between fields.</param>
    /// <param name="hasQuotes">Whether there are quotes to heed.</param>
    /// <returns>Whether the quoting was simple. If not, the places mean nothing.</returns>
    /// <remarks>The places come from bit masks, ten at a time with no branch, as in Langdale and Lemire (2019).</remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TrySplit(ReadOnlySpan<byte> text, int start, byte separator, bool hasQuotes)
    {
        Clear(start);
        int fields = 0;
        int records = 0;
        var quoting = new QuoteMasks();
        for (int offset = start; offset <= text.Length - Stride && quoting.IsSimple; offset += Stride)
        {
            ReadOnlySpan<byte> bytes = text.Slice(offset, Stride);
            ulong lineEnds = Places(bytes, (byte)'\n');
            ulong separators = Places(bytes, separator);
            ulong fieldEnds = hasQuotes
                ? quoting.FieldEnds(Places(bytes, (byte)'"'), separators, lineEnds, Places(bytes, (byte)'\r'))
                : separators | lineEnds;

            Reserve(ref _firstFields, records);
            Span<int> firstFields = _firstFields.AsSpan(records + 1, Stride);
            int lines = BitOperations.PopCount(lineEnds);
            for (int line = 0; line < lines; line += 2)
            {
                firstFields[line] = fields + TakeLine(ref lineEnds, fieldEnds);
                firstFields[line + 1] = fields + TakeLine(ref lineEnds, fieldEnds);
            }

            Reserve(ref _fieldStarts, fields);
            int count = BitOperations.PopCount(fieldEnds);
            for (int field = 0; field < count; field += 10)
            {
                TakeTen(ref fieldEnds, offset + 1, _fieldStarts.AsSpan(fields + 1 + field, 10));
            }

            records += lines;
            fields += count;
        }

        (FieldCount, RecordCount) = (fields, records);
        return quoting.IsSimple;
    }

    // Room for all that one step can find, and for the entries that it writes past the last.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Reserve(ref int[] entries, int count)
    {
        if (count + (2 * Stride) > entries.Length)
        {
            Array.Resize(ref entries, 2 * entries.Length);
        }
    }

    // A bit for each of 64 bytes, set where the byte is the wanted one.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Places(ReadOnlySpan<byte> bytes, byte wanted)
    {
        Vector256<byte> pattern = Vector256.Create(wanted);
        uint low = Vector256.Equals(Vector256.Create(bytes), pattern).ExtractMostSignificantBits();
        uint high = Vector256.Equals(Vector256.Create(bytes[32..]), pattern).ExtractMostSignificantBits();
        return low | ((ulong)high << 32);
    }

    // How many fields end at or before the lowest line end, which is then cleared.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int TakeLine(ref ulong lineEnds, ulong fieldEnds)
    {
        ulong upToLowest = lineEnds ^ (lineEnds - 1);
        lineEnds &= lineEnds - 1;
        return BitOperations.PopCount(fieldEnds & upToLowest);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int TakePlace(ref ulong places)
    {
        int lowest = BitOperations.TrailingZeroCount(places);
        places &= places - 1;
        return lowest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void TakeTen(ref ulong places, int offset, Span<int> starts)
    {
        starts[0] = offset + TakePlace(ref places);
        starts[1] = offset + TakePlace(ref places);
        starts[2] = offset + TakePlace(ref places);
        starts[3] = offset + TakePlace(ref places);
        starts[4] = offset + TakePlace(ref places);
        starts[5] = offset + TakePlace(ref places);
        starts[6] = offset + TakePlace(ref places);
        starts[7] = offset + TakePlace(ref places);
        starts[8] = offset + TakePlace(ref places);
        starts[9] = offset + TakePlace(ref places);
    }
}
