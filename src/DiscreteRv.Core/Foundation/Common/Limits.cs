namespace DiscreteRv;

/// <summary>The documented limits. Past one, the refusal is quick and names it.</summary>
internal static class Limits
{
    public const int DistinctValues = 100_000_000;
    public const int RecordBytes = 16 << 20;
    public const int Columns = 100_000;

    /// <summary>The widest that a column of an aligned table is padded to. Longer cells run over.</summary>
    public const int AlignedColumn = 60;
    public const long LawSize = 1_000_000_000_000_000_000;
    public const int LookupCells = 1 << 28;
    public const int FormulaLength = 10_000;
    public const int FormulaDepth = 100;
    public const int Threads = 1024;
    public const string Expansion =
        "it unpacks to more than 128 MiB and to more than 200 times its size, which is the limit";
    public const string RecordTooLong = "a record is longer than 16 MiB, which is the limit";
    public const string TooManyColumns = "a record has more than 100,000 columns, which is the limit";

    public static bool ExpandsTooFar(long packed, long unpacked) => unpacked > 128 << 20 && unpacked / 200 > packed;

    public static DiscreteRvException TooManyDistinctDraws() =>
        new(ErrorKind.LimitExceeded, $"more than 100,000,000 draws without replacement, which is the limit; lower {Setting.Count}");

    public static DiscreteRvException TooManyValues() =>
        new(
            ErrorKind.LimitExceeded,
            "more than 100,000,000 distinct values, which is the limit for a table; "
            + $"group the values, or stream them with {Setting.Rows} {Setting.NoReplace}");
}
