namespace DiscreteRv;

/// <summary>
/// A range in which values are uniform: the whole numbers from one end to the other, or all the reals between.
/// </summary>
internal readonly record struct Bin(Amount Lower, Amount Upper, bool IsWhole)
{
    /// <summary>Whether an end is infinite, so that no place inside can be drawn or averaged.</summary>
    public bool IsOpen => double.IsInfinity(Lower.Value) || double.IsInfinity(Upper.Value);

    /// <summary>The length, or how many whole numbers there are.</summary>
    public double Width => IsWhole && !IsOpen ? Upper.Whole - Lower.Whole + 1 : Upper.Value - Lower.Value;

    public double Mean => Lower.Value + ((Upper.Value - Lower.Value) / 2);

    public double Variance => ((Width * Width) - (IsWhole ? 1 : 0)) / 12;

    /// <summary>The least value with a given share of the bin at or below it.</summary>
    public double Quantile(double share) =>
        Lower.Value + (IsWhole ? Math.Max(Math.Ceiling(share * Width) - 1, 0) : share * Width);

    public long DrawWhole(RandomStream side) => Lower.Whole + (long)side.NextUInt64((ulong)(Upper.Whole - Lower.Whole + 1));

    public double Draw(RandomStream side)
    {
        if (IsWhole)
        {
            return DrawWhole(side);
        }

        // Rounding must not carry a value onto the edge of the next bin.
        double value = Quantile(RandomStream.ToOpenUnit(side.NextUInt64()));
        return value < Upper.Value ? value : Math.Max(Lower.Value, Math.BitDecrement(Upper.Value));
    }
}
