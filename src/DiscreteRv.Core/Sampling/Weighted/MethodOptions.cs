namespace DiscreteRv;

/// <summary>The options that tune a method, checked and with their defaults.</summary>
internal readonly record struct MethodOptions(double SizeFactor, int Radix)
{
    private const double LargestSizeFactor = 1024;
    private const int LargestBase = 1024;

    public static MethodOptions From(Arguments arguments) => new(
        (arguments.Real(Setting.SizeFactor) ?? 2) is double factor && factor is > 0 and <= LargestSizeFactor
            ? factor
            : throw Refusal.OfOption($"{Setting.SizeFactor} must be above 0 and at most {Show.Number(LargestSizeFactor)}, such as 2, not {arguments.Number(Setting.SizeFactor)}"),
        (int)(arguments.Whole(Setting.Base, 2, LargestBase) ?? 10));

    /// <summary>A library call's arguments as options, so that they meet the same checks.</summary>
    public static Arguments ToArguments(string method, double? sizeFactor, int? radix)
    {
        ArgumentNullException.ThrowIfNull(method);
        Arguments arguments = new Arguments().Set(Setting.Method, method);
        arguments = sizeFactor is double factor ? arguments.Set(Setting.SizeFactor, factor) : arguments;
        return radix is int number ? arguments.Set(Setting.Base, number) : arguments;
    }

    /// <summary>The number of cells that a size factor asks for.</summary>
    public static int Cells(int count, double sizeFactor) => count * sizeFactor <= Limits.LookupCells
        ? (int)Math.Ceiling(count * sizeFactor)
        : throw new DiscreteRvException(
            ErrorKind.LimitExceeded, $"{Setting.SizeFactor} {Show.Number(sizeFactor)} on {Show.Many(count, "weight")} passes the limit of 2^28 cells; use a smaller one");
}
