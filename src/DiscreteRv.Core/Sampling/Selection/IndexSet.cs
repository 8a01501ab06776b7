using System.Numerics;
using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Some of the indexes below a bound, at a bit and a half for each that could be there.</summary>
internal sealed class IndexSet
{
    private const int WordBits = 64;

    private readonly ulong[] _words;
    private readonly int[] _countsBefore;

    /// <param name="bound">Every index is below it.</param>
    /// <param name="indexes">In any order, and perhaps with repeats.</param>
    public IndexSet(long bound, IEnumerable<long> indexes)
    {
        _words = new ulong[(bound / WordBits) + 1];
        foreach (long index in indexes)
        {
            _words[index / WordBits] |= Bit(index);
        }

        _countsBefore = new int[_words.Length];
        for (int word = 1; word < _words.Length; word++)
        {
            _countsBefore[word] = _countsBefore[word - 1] + BitOperations.PopCount(_words[word - 1]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(long index) => (_words[(ulong)index / WordBits] & Bit(index)) != 0;

    /// <summary>How many different indexes of the set are below one.</summary>
    public int CountBelow(long index) =>
        _countsBefore[index / WordBits] + BitOperations.PopCount(_words[index / WordBits] & (Bit(index) - 1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Bit(long index) => 1UL << (int)((ulong)index % WordBits);
}
