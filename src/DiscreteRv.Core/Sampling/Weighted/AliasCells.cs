using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace DiscreteRv;

/// <summary>Builds the cells of an alias table, and maps a word through them.</summary>
/// <remarks>
/// There are 2^b cells. The low b bits of a word choose a cell, and its other bits are compared with the cell's
/// threshold: below it the draw is the cell's own index, and otherwise the alias. A cell keeps the threshold in its
/// high bits and the alias in its low b bits. A cell that is all its own has threshold 0 and itself as the alias.
/// </remarks>
internal static class AliasCells
{
    /// <summary>Builds at least <paramref name="leastCells"/> cells in O(K), in exact integer arithmetic (Walker, 1977; Vose, 1991).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ulong[] Build(ReadOnlySpan<double> weights, int leastCells = 2)
    {
        int size = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(Math.Min(weights.Length, Limits.DistinctValues), leastCells));
        ulong[] cells = LargeArray.Uninitialized<ulong>(size);
        int largest = Weights.ShareWords(weights, cells);
        if (cells[largest] == 0)
        {
            Array.Fill(cells, (ulong)largest);
            return cells;
        }

        cells.AsSpan(weights.Length).Clear();
        Pair(cells);
        return cells;
    }

    /// <summary>The index that a word draws.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int IndexOf(ulong[] cells, ulong word)
    {
        ulong mask = (ulong)cells.Length - 1, cell = cells[word & mask];

        // All ones when the draw stays in its cell. Arithmetic, because this branch cannot be predicted.
        ulong stays = 0 - (ulong)Unsafe.BitCast<bool, byte>((word | mask) < cell);
        return (int)((cell ^ ((cell ^ word) & stays)) & mask);
    }

    /// <summary>How many of the 2^64 words draw each index.</summary>
    public static UInt128[] CountWords(ulong[] cells, int count)
    {
        int bits = BitOperations.Log2((uint)cells.Length);
        var words = new UInt128[count];
        for (int i = 0; i < cells.Length; i++)
        {
            ulong own = cells[i] >> bits;
            words[cells[i] & (ulong)(cells.Length - 1)] += (1UL << (64 - bits)) - own;
            if (own > 0)
            {
                words[i] += own;
            }
        }

        return words;
    }

    // Turns word counts that sum to 2^64 into cells, in place.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Pair(ulong[] cells)
    {
        int bits = BitOperations.Log2((uint)cells.Length);
        ulong capacity = 1UL << (64 - bits);

        ulong[] marks = MarkLight(cells, capacity);

        // The donor tops up light cells until it is light itself, and then the next heavy cell tops it up.
        // The counts are exact, so there is a donor for as long as there is a light cell.
        int heavyWord = 0;
        ulong heavies = ~marks[0];
        int donor = NextHeavy(marks, ref heavyWord, ref heavies);
        ulong held = cells[donor];
        for (int word = 0; word < marks.Length; word++)
        {
            for (ulong lights = marks[word]; lights != 0; lights &= lights - 1)
            {
                ref ulong light = ref cells[(word * 64) + BitOperations.TrailingZeroCount(lights)];
                held -= capacity - light;
                light = (light << bits) | (uint)donor;
                while (held < capacity)
                {
                    int successor = NextHeavy(marks, ref heavyWord, ref heavies);
                    cells[donor] = (held << bits) | (uint)successor;
                    held = cells[successor] - (capacity - held);
                    donor = successor;
                }
            }
        }

        for (; donor < cells.Length; donor = NextHeavy(marks, ref heavyWord, ref heavies))
        {
            cells[donor] = (uint)donor;
        }
    }

    // A bit for each cell, set if it starts light. Lists of indexes would take 32 times the memory.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static ulong[] MarkLight(ulong[] cells, ulong capacity)
    {
        // There are two cells or more, and their number is a power of two.
        ReadOnlySpan<Vector128<ulong>> pairs = MemoryMarshal.Cast<ulong, Vector128<ulong>>(cells);
        Vector128<ulong> limit = Vector128.Create(capacity);
        ulong[] marks = new ulong[(cells.Length + 63) / 64];
        for (int word = 0; word < marks.Length; word++)
        {
            ReadOnlySpan<Vector128<ulong>> block = pairs.Slice(32 * word, Math.Min(32, pairs.Length));
            ulong mark = 0;
            for (int i = 0; i < block.Length; i++)
            {
                mark |= (ulong)Vector128.LessThan(block[i], limit).ExtractMostSignificantBits() << (2 * i);
            }

            marks[word] = mark;
        }

        return marks;
    }

    // The next cell that started heavy, or an index past the last cell.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int NextHeavy(ulong[] marks, ref int word, ref ulong heavies)
    {
        while (heavies == 0)
        {
            heavies = ++word < marks.Length ? ~marks[word] : 1;
        }

        int index = (word * 64) + BitOperations.TrailingZeroCount(heavies);
        heavies &= heavies - 1;
        return index;
    }
}
