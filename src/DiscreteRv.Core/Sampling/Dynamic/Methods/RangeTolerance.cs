namespace DiscreteRv;

/// <summary>
/// How far a rate may stray from its range, in fifths, and how many children a range needs to have a parent.
/// </summary>
/// <remarks>
/// For tolerances b and c, range j keeps rates from (1 - b) 2^j to below (2 + b) 2^j, and the degree is 2^c ((2 + b) /
/// (1 - b))^2 / 2.
/// </remarks>
internal readonly record struct RangeTolerance(int Fifths, int Degree)
{
    /// <summary>b = 0 and c = 0.</summary>
    public static RangeTolerance None => new(0, 2);

    /// <summary>b = 0.4 and c = 2.</summary>
    public static RangeTolerance Suggested => new(2, 32);

    /// <summary>The least rate that is too large for a range.</summary>
    public long Ceiling(int range) => (((10L + Fifths) << range) + 4) / 5;

    public bool Keeps(int range, long rate) => 5 * rate >= (5L - Fifths) << range && rate < Ceiling(range);
}
