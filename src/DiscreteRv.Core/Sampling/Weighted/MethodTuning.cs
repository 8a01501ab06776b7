namespace DiscreteRv;

/// <summary>The settings that tune a method, checked and with their defaults.</summary>
internal readonly record struct MethodTuning
{
    private const double UsualSizeFactor = 2;
    private const double LargestSizeFactor = 1024;
    private const int UsualRadix = 10;
    private const int LargestRadix = 1024;

    private readonly double? _sizeFactor;
    private readonly int? _radix;

    public MethodTuning(double? sizeFactor, Amount? radix)
    {
        if (sizeFactor is double factor and not (> 0 and <= LargestSizeFactor))
        {
            throw Refusal.OfOption(
                $"{Setting.SizeFactor} must be above 0 and at most {Show.Number(LargestSizeFactor)}, "
                + $"such as 2, not {Amount.Of(factor)}");
        }

        _sizeFactor = sizeFactor;
        _radix = radix is Amount number ? (int)SettingValue.Whole(Setting.Base, number, 2, LargestRadix) : null;
    }

    public double SizeFactor => _sizeFactor ?? UsualSizeFactor;

    public int Radix => _radix ?? UsualRadix;

    /// <summary>The settings that were given, and not left to their defaults.</summary>
    public IEnumerable<Setting> Given
    {
        get
        {
            if (_sizeFactor is not null)
            {
                yield return Setting.SizeFactor;
            }

            if (_radix is not null)
            {
                yield return Setting.Base;
            }
        }
    }

    public static MethodTuning Of(double? sizeFactor, int? radix) =>
        new(sizeFactor, radix is int number ? Amount.Of(number) : null);

    /// <summary>The number of cells that a size factor asks for.</summary>
    public static int Cells(int count, double sizeFactor) => count * sizeFactor <= Limits.LookupCells
        ? (int)Math.Ceiling(count * sizeFactor)
        : throw new DiscreteRvException(
            ErrorKind.LimitExceeded,
            $"{Setting.SizeFactor} {Show.Number(sizeFactor)} on {Show.Many(count, "weight")} "
            + "passes the limit of 2^28 cells; use a smaller one");
}
