namespace DiscreteRv;

/// <summary>The options that tune a method, checked and with their defaults.</summary>
internal readonly record struct MethodOptions(double SizeFactor, int Radix)
{
    public const string SizeFactorName = "size-factor";
    public const string BaseName = "base";

    private const double LargestSizeFactor = 1024;
    private const int LargestBase = 1024;

    public static MethodOptions From(Arguments arguments) => new(
        (arguments.Real(SizeFactorName) ?? 2) is double factor && factor is > 0 and <= LargestSizeFactor
            ? factor
            : throw Arguments.Refusal($"--size-factor must be above 0 and at most {Show.Number(LargestSizeFactor)}, such as 2, not {arguments.Number(SizeFactorName)}"),
        (int)(arguments.Whole(BaseName, 2, LargestBase) ?? 10));

    /// <summary>A library call's arguments as options, so that they meet the same checks.</summary>
    public static Arguments ToArguments(string method, double? sizeFactor, int? radix)
    {
        ArgumentNullException.ThrowIfNull(method);
        Arguments arguments = new Arguments().Set("method", method);
        arguments = sizeFactor is double factor ? arguments.Set(SizeFactorName, factor) : arguments;
        return radix is int number ? arguments.Set(BaseName, number) : arguments;
    }

    /// <summary>The number of cells that a size factor asks for.</summary>
    public static int Cells(int count, double sizeFactor) => count * sizeFactor <= Limits.LookupCells
        ? (int)Math.Ceiling(count * sizeFactor)
        : throw new DiscreteRvException(
            ErrorKind.LimitExceeded, $"--size-factor {Show.Number(sizeFactor)} on {Show.Many(count, "weight")} passes the limit of 2^28 cells; use a smaller one");
}
