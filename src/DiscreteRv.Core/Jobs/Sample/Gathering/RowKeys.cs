using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>
/// Gives each row the hash of its key: the field without spaces around it, and in small letters if case is ignored.
/// </summary>
internal sealed class RowKeys(ulong seed, bool ignoresCase)
{
    private readonly LabelFolder? _folder = ignoresCase ? new LabelFolder() : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong HashOf(Columns columns, Row row)
    {
        ReadOnlySpan<byte> key = columns.Field(row, columns.Key).Trim((byte)' ');
        return KeyHash.Of(seed, _folder is null ? key : _folder.Fold(key));
    }

    /// <summary>The test that keeps each key with some chance.</summary>
    public Func<Columns, Row, bool> Keeping(ExactShare share)
    {
        UInt128 words = share.OfWords();
        return (columns, row) => HashOf(columns, row) < words;
    }
}
