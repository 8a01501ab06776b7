using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>A number from the user, which stays exact when it is a whole number that fits in 64 bits.</summary>
internal readonly record struct Amount(double Value, long Whole, bool IsWhole)
{
    public static Amount Of(long whole) => new(whole, whole, true);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Amount Of(double value) =>
        double.IsInteger(value) && value >= long.MinValue && value < long.MaxValue ? Of((long)value) : new(value, 0, false);

    public override string ToString() => IsWhole ? Show.Number(Whole) : Show.Number(Value);
}
