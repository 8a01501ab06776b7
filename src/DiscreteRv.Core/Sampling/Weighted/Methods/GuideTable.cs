using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Inverts the distribution function, starting each search from a table of guesses.</summary>
/// <remarks>
/// Chen and Asau (1974). Builds in O(K), and with a size factor of a draws in at most 1 + 1/a comparisons on average. The
/// draw rises with the random word, which common random numbers need; otherwise <see cref="AliasTable"/> is faster.
/// </remarks>
internal sealed class GuideTable : InversionSampler
{
    // The top 32 bits of a word choose a guess: the place of the first word that chooses it.
    private readonly int[] _guesses;

    public GuideTable(ReadOnlySpan<double> weights, double sizeFactor)
        : base(weights.Length, WordShare.Of(weights))
    {
        _guesses = new int[MethodTuning.Cells(LastWords.Length, sizeFactor)];
        for (int place = 0, cell = 0; place < LastWords.Length; place++)
        {
            for (int last = CellOf(LastWords[place], _guesses); cell <= last; cell++)
            {
                _guesses[cell] = place;
            }
        }
    }

    internal override long Bytes => base.Bytes + Footprint.Of(_guesses);

    // One comparison ends each search. The end of a place costs one more for the later words of its cell.
    internal override double Comparisons =>
        1 + LastWords.Sum(word => Math.Max(0, ((CellOf(word, _guesses) + 1.0) / _guesses.Length) - (word * Weights.OneWord)));

    public override int Sample(RandomStream random)
    {
        ArgumentNullException.ThrowIfNull(random);
        return IndexOf(random.NextUInt64());
    }

    /// <summary>The index that a word draws.</summary>
    public int IndexOf(ulong word) => Indexes[PlaceOf(word, _guesses, LastWords)];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Fill(RandomStream random, Span<int> indexes)
    {
        ArgumentNullException.ThrowIfNull(random);
        (int[] guesses, ulong[] lastWords, int[] drawn) = (_guesses, LastWords, Indexes);
        for (int done = 0; done < indexes.Length;)
        {
            foreach (ulong word in random.Take(indexes.Length - done))
            {
                indexes[done++] = drawn[PlaceOf(word, guesses, lastWords)];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CellOf(ulong word, int[] guesses) => (int)(((word >> 32) * (uint)guesses.Length) >> 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int PlaceOf(ulong word, int[] guesses, ulong[] lastWords)
    {
        // The first step is arithmetic, because it is the one that cannot be predicted.
        int place = guesses[CellOf(word, guesses)];
        place += Unsafe.BitCast<bool, byte>(word > lastWords[place]);
        while (word > lastWords[place])
        {
            place++;
        }

        return place;
    }
}
