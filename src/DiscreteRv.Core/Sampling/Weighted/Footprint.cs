using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Counts the memory that a sampler's tables take.</summary>
internal static class Footprint
{
    public static long Of<T>(T[] array) => (long)array.Length * Unsafe.SizeOf<T>();

    public static long Of<T>(List<T> list) => (long)list.Capacity * Unsafe.SizeOf<T>();
}
