using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace DiscreteRv;

/// <summary>Maps a buffer of words through alias cells. <see cref="AliasCells.IndexOf"/> is the scalar twin.</summary>
/// <remarks>
/// The unchecked loads are safe because the cell count is a power of two and each word is masked below it, and the
/// unchecked stores because the indexes are sliced to the length of the words.
/// </remarks>
internal static class AliasKernels
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Map(Kernel kernel, ulong[] cells, ReadOnlySpan<ulong> words, Span<int> indexes)
    {
        indexes = indexes[..words.Length];
        int done = kernel switch
        {
            Kernel.Vector256 when Avx2.IsSupported => Wide(cells, words, indexes),
            Kernel.Scalar => 0,
            _ => Narrow(cells, words, indexes),
        };
        for (int i = done; i < words.Length; i++)
        {
            indexes[i] = AliasCells.IndexOf(cells, words[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Wide(ulong[] cells, ReadOnlySpan<ulong> words, Span<int> indexes)
    {
        ref ulong table = ref MemoryMarshal.GetArrayDataReference(cells);
        ref ulong word = ref MemoryMarshal.GetReference(words);
        nuint mask = (nuint)cells.Length - 1, count = (nuint)(words.Length & ~7);
        Vector256<ulong> masks = Vector256.Create((ulong)mask);
        for (nuint i = 0; i < count; i += 8)
        {
            Vector256<ulong> first = Four(ref table, ref Unsafe.Add(ref word, i), mask, masks);
            Vector256<ulong> second = Four(ref table, ref Unsafe.Add(ref word, i + 4), mask, masks);
            Vector256<int> lowHalves = Avx2.Permute4x64(Avx.Shuffle(first.AsSingle(), second.AsSingle(), 0b10_00_10_00).AsUInt64(), 0b11_01_10_00).AsInt32();
            (lowHalves & Vector256.Create((int)mask)).StoreUnsafe(ref MemoryMarshal.GetReference(indexes), i);
        }

        return (int)count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Narrow(ulong[] cells, ReadOnlySpan<ulong> words, Span<int> indexes)
    {
        ref ulong table = ref MemoryMarshal.GetArrayDataReference(cells);
        ref ulong word = ref MemoryMarshal.GetReference(words);
        nuint mask = (nuint)cells.Length - 1, count = (nuint)(words.Length & ~3);
        Vector128<ulong> masks = Vector128.Create((ulong)mask);
        for (nuint i = 0; i < count; i += 4)
        {
            Vector128<ulong> first = Two(ref table, ref Unsafe.Add(ref word, i), mask, masks);
            Vector128<ulong> second = Two(ref table, ref Unsafe.Add(ref word, i + 2), mask, masks);
            Vector128.Narrow(first & masks, second & masks).AsInt32().StoreUnsafe(ref MemoryMarshal.GetReference(indexes), i);
        }

        return (int)count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<ulong> Four(ref ulong table, ref ulong word, nuint mask, Vector256<ulong> masks)
    {
        Vector256<ulong> cell = Vector256.Create(Load(ref table, ref word, mask), Load(ref table, ref Unsafe.Add(ref word, 2), mask));
        Vector256<ulong> words = Vector256.LoadUnsafe(ref word);
        return Vector256.ConditionalSelect(Vector256.LessThan(words | masks, cell), words, cell);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ulong> Two(ref ulong table, ref ulong word, nuint mask, Vector128<ulong> masks)
    {
        Vector128<ulong> cell = Load(ref table, ref word, mask), words = Vector128.LoadUnsafe(ref word);
        return Vector128.ConditionalSelect(Vector128.LessThan(words | masks, cell), words, cell);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ulong> Load(ref ulong table, ref ulong word, nuint mask) =>
        Vector128.Create(Unsafe.Add(ref table, (nuint)word & mask), Unsafe.Add(ref table, (nuint)Unsafe.Add(ref word, 1) & mask));
}
