using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>
/// Checks the parameters of laws. Each check returns its value, and each refusal names the option and its range.
/// </summary>
internal static class Parameter
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Probability(Setting name, double value) =>
        Check(name, value, value is >= 0 and <= 1, "from 0 to 1");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double PositiveProbability(double value) =>
        Check(Setting.Probability, value, value is > 0 and <= 1, "above 0 and at most 1");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Size(Setting name, long value, long least = 0) =>
        value >= least && value <= Limits.LawSize ? value : throw BadSize(name, value, least);

    // The draws with no set-up check on every call, so the message is built out of line.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Check(Setting name, double value, bool holds, string range) =>
        holds ? value : throw OutOfRange(name, range, value);

    public static void Order(long? min, long? max)
    {
        if (min > max)
        {
            throw OutOfOrder(min.Value, max.Value);
        }
    }

    public static DiscreteRvException OutOfOrder(long min, long max) =>
        Refusal.OfOption($"{Setting.Min} {Show.Number(min)} is above {Setting.Max} {Show.Number(max)}; swap them");

    private static DiscreteRvException BadSize(Setting name, long value, long least) =>
        Refusal.OfOption($"{name} must be a whole number from {Show.Number(least)} to 1e18, not {Show.Number(value)}");

    private static DiscreteRvException OutOfRange(Setting name, string range, double value) =>
        Refusal.OfOption($"{name} must be {range}, not {Show.Number(value)}");
}
