namespace DiscreteRv;

/// <summary>A method of drawing from fixed weights. K is the number of weights.</summary>
public enum StaticMethod
{
    /// <summary>Walker's alias table, which draws in constant time and is the fastest.</summary>
    Alias,

    /// <summary>An alias table with spare cells, so that many draws need no comparison.</summary>
    AliasUrn,

    /// <summary>Inversion from a table of guesses. The draw rises with the random word.</summary>
    Guide,

    /// <summary>Inversion by binary search, in the least memory.</summary>
    Binary,

    /// <summary>The search tree with the fewest comparisons.</summary>
    Huffman,

    /// <summary>Inversion by a search from the first weight, in O(K).</summary>
    Sequential,

    /// <summary>A search from the largest weight to the smallest.</summary>
    Sorted,

    /// <summary>A cell for each unit of weight. It is exact, for small whole weights.</summary>
    Lookup,

    /// <summary>Marsaglia's table for each digit. It is exact, for whole weights.</summary>
    Marsaglia,

    /// <summary>Rejection from the uniform distribution, for nearly even weights and few draws.</summary>
    Rejection,
}
