using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Checks the parameters of laws. Each check returns its value, and each refusal names the option and its range.</summary>
internal static class Parameter
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Probability(Setting name, double value) => Check(name, value, value is >= 0 and <= 1, "from 0 to 1");

    public static double PositiveProbability(double value) => Check(Setting.Probability, value, value is > 0 and <= 1, "above 0 and at most 1");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Size(Setting name, long value, long least = 0) =>
        value >= least && value <= Limits.LawSize ? value : throw OutOfRange(name, "a whole number from " + Show.Number(least) + " to 1e18", Show.Number(value));

    // The draws with no set-up check on every call, so the message is built out of line.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Check(Setting name, double value, bool holds, string range) => holds ? value : throw OutOfRange(name, range, Show.Number(value));

    public static void Order(long? min, long? max)
    {
        if (min > max)
        {
            throw Refusal.OfOption($"{Setting.Min} {Show.Number(min.Value)} is above {Setting.Max} {Show.Number(max.Value)}; swap them");
        }
    }

    private static DiscreteRvException OutOfRange(Setting name, string range, string value) => Refusal.OfOption($"{name} must be {range}, not {value}");
}
