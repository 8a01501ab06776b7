namespace DiscreteRv;

/// <summary>The first bytes that mark kinds of binary file.</summary>
internal static class FileSignatures
{
    /// <summary>
    /// Whether a file starts as Parquet does, plain or encrypted. A text that starts with those letters has no zero
    /// byte.
    /// </summary>
    public static bool IsParquet(ReadOnlySpan<byte> head) =>
        (head.StartsWith("PAR1"u8) && head.Contains((byte)0))
        || (head.StartsWith("PARE"u8) && head[..Math.Min(head.Length, 8)].Contains((byte)0));

    /// <summary>What a file is that cannot be read, or null.</summary>
    public static string? OtherKind(ReadOnlySpan<byte> head) => head switch
    {
        [0x28, 0xB5, 0x2F, 0xFD, ..] => "a zstd archive",
        [0xFD, 0x37, 0x7A, 0x58, ..] => "an xz archive",
        [(byte)'B', (byte)'Z', (byte)'h', _, 0x31, 0x41, ..] => "a bzip2 archive",
        [0x89, (byte)'P', ..] => "a PNG image",
        [0x7F, (byte)'E', ..] => "a program",
        _ when head.StartsWith("%PDF"u8) => "a PDF",
        _ when head.StartsWith("ARROW1\0"u8) => "an Arrow or Feather file",
        _ when head.StartsWith("SQLite format 3\0"u8) => "an SQLite database",
        _ => null,
    };
}
