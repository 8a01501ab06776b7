using System.Runtime.CompilerServices;

namespace DiscreteRv.Cmdlets;

/// <summary>The kinds of number that a parameter takes.</summary>
internal enum NumberKind
{
    Real,
    Whole,
    Seed,

    /// <summary>A whole number, or a share such as 7%.</summary>
    WholeOrShare,

    /// <summary>Any number, kept exact if it is whole.</summary>
    Exact,
}

/// <summary>
/// Reads an argument by Core's rules. PowerShell's own would round 2.5 to a count of 2, and read '2,5' as 25.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class NumberAttribute(NumberKind kind, [CallerMemberName] string parameter = "")
    : ArgumentTransformationAttribute
{
    /// <summary>What a parameter holds when it was given a share, for which its type has no room.</summary>
    public const long Share = long.MinValue;

    // The bound parameters keep the very object that a transformation gives, and so lead back to its text.
    private static readonly ConditionalWeakTable<object, string> Shares = [];

    /// <summary>The share that a bound value stands for, or null.</summary>
    public static string? ShareOf(object? bound) =>
        bound is not null && Shares.TryGetValue(bound, out string? share) ? share : null;

    public override object Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        var option = new Setting(parameter);
        string text = Values.Text(inputData);
        try
        {
            return kind switch
            {
                NumberKind.Seed => SettingValue.Seed(text),
                NumberKind.WholeOrShare when text.EndsWith('%') => StandInFor(text),
                NumberKind.Whole or NumberKind.WholeOrShare => Whole(option, inputData, text),
                NumberKind.Exact when SettingValue.Number(option, text) is { IsWhole: true } whole => whole.Whole,
                _ => (object)SettingValue.Number(option, text).Value,
            };
        }
        catch (DiscreteRvException error)
        {
            throw new ArgumentTransformationMetadataException(Names.Spelling.Apply(error.MarkedMessage));
        }
    }

    private static object StandInFor(string share)
    {
        object standIn = Share;
        Shares.Add(standIn, share);
        return standIn;
    }

    private static long Whole(Setting option, object? given, string text)
    {
        if (option == Setting.Count && text.EndsWith('%'))
        {
            throw Refusal.OfOption($"{option} must be a whole number here, not the share {Show.Printable(text)}");
        }

        return SettingValue.Whole(option, SettingValue.Number(option, (object?)WithoutRoundingError(given) ?? text));
    }

    // 100 * 0.07 is 7.000000000000001, which PowerShell itself shows as 7.
    private static double? WithoutRoundingError(object? given)
    {
        const double RelativeError = 1e-15;
        if (Values.Bare(given) is not double number)
        {
            return null;
        }

        return Math.Abs(number - Math.Round(number)) <= RelativeError * Math.Abs(number) ? Math.Round(number) : null;
    }
}
