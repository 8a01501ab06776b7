using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace DiscreteRv;

/// <summary>Allocates arrays that may be large and are read at random.</summary>
/// <remarks>
/// Most Linux systems give huge pages only on request. With them a table of a million weights takes 4 page faults and
/// not 2,000, and its addresses stay in the translation cache. The request is a hint, and changes no data.
/// </remarks>
internal static unsafe class LargeArray
{
    private const nuint HugePage = 2 << 20;
    private const int AdviseHugePages = 14;

    /// <summary>An array whose elements hold anything.</summary>
    public static T[] Uninitialized<T>(int length)
        where T : unmanaged
    {
        T[] array = GC.AllocateUninitializedArray<T>(length);
        nuint bytes = (nuint)length * (nuint)sizeof(T);
        bool mayHaveHugePages = bytes >= 2 * HugePage && OperatingSystem.IsLinux();
        if (mayHaveHugePages && NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "madvise", out nint advise))
        {
            fixed (T* start = array)
            {
                nuint first = ((nuint)start + HugePage - 1) & ~(HugePage - 1), end = ((nuint)start + bytes) & ~(HugePage - 1);
                _ = ((delegate* unmanaged<nuint, nuint, int, int>)advise)(first, end - first, AdviseHugePages);
            }
        }

        return array;
    }

    /// <summary>
    /// Starts to bring an element into the cache. A stale address does no harm, so the array need not be pinned.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Prefetch<T>(in T element)
        where T : unmanaged
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0(Unsafe.AsPointer(ref Unsafe.AsRef(in element)));
        }
    }

    /// <summary>A longer copy, with zeros after the old elements.</summary>
    public static T[] Extended<T>(ReadOnlySpan<T> old, int length)
        where T : unmanaged
    {
        T[] array = Uninitialized<T>(length);
        old.CopyTo(array);
        array.AsSpan(old.Length).Clear();
        return array;
    }
}
