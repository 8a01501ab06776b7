namespace DiscreteRv;

/// <summary>A supplier of uniform 64-bit words, to use in place of the built-in generator.</summary>
public interface IRandomSource
{
    /// <summary>Overwrites every element with the next words.</summary>
    /// <param name="words">Where the words go.</param>
    void Fill(Span<ulong> words);
}
