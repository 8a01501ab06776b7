namespace DiscreteRv;

/// <summary>The documented limits. Past one, the refusal is quick and names it.</summary>
internal static class Limits
{
    public const int DistinctValues = 100_000_000;
    public const int RecordBytes = 16 << 20;
    public const int Columns = 100_000;
    public const long LawSize = 1_000_000_000_000_000_000;
    public const int LookupCells = 1 << 28;
    public const int FormulaLength = 10_000;
    public const int FormulaDepth = 100;
    public const int Threads = 1024;

    public static DiscreteRvException TooManyValues() =>
        new(ErrorKind.LimitExceeded, "more than 100,000,000 distinct values, which is the limit for a table; group the values, or stream them with --rows --no-replace");
}
