using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>
/// log(E / weight) for an exponential E, with its rounding error, which keeps the draw random among log-weights such as
/// -1e18.
/// </summary>
internal readonly record struct ExponentialKey(double Key, float Error, int Slot) : IComparable<ExponentialKey>
{
    /// <summary>
    /// Far above the rounding of a key, so that a bound never turns away an item that its key would let in.
    /// </summary>
    public const double Slack = 1e-9;

    /// <summary>
    /// Just above the key, not as a logarithm. E is at least u, so an item with u above its weight times this has a
    /// larger key.
    /// </summary>
    public double Cutoff => Math.Max(Portable.Exp(Key + Slack), 1e-307);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ExponentialKey OfWeight(double u, double weight)
    {
        double key = -Portable.Log1p(-u) / weight;
        return double.IsNormal(key) ? new ExponentialKey(Portable.Log(key), 0, 0) : OfLogWeight(u, Portable.Log(weight));
    }

    public static ExponentialKey OfLogWeight(double u, double logWeight)
    {
        double first = Portable.Log(-Portable.Log1p(-u)), key = first - logWeight, taken = key + logWeight;
        return new ExponentialKey(key, (float)((first - taken) + (-logWeight - (key - taken))), 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CompareTo(ExponentialKey other) =>
        Key != other.Key ? (Key < other.Key ? -1 : 1) : Error != other.Error ? (Error < other.Error ? -1 : 1) : Slot - other.Slot;
}
