using System.Runtime.CompilerServices;
using System.Text;

namespace DiscreteRv;

/// <summary>Numbers the groups that rows fall into, in order of first appearance.</summary>
internal sealed class GroupIndex
{
    // UTF-8 never holds this byte, so it can stand between the parts of a key.
    private const byte PartSeparator = 0xFF;

    private readonly LabelSet _keys = new();
    private readonly List<byte> _joined = [];
    private bool _isGrouped;

    /// <summary>The number of a row's group, which is 0 for every row of a table with no groups.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Of(Columns columns, Row row) => columns.By.Length == 0 ? 0 : Find(columns, row);

    public GroupKey Key(int group)
    {
        if (!_isGrouped)
        {
            return GroupKey.None;
        }

        var parts = new List<string>();
        ReadOnlySpan<byte> rest = _keys[group];
        for (int end = rest.IndexOf(PartSeparator); end >= 0; end = rest.IndexOf(PartSeparator))
        {
            parts.Add(Encoding.UTF8.GetString(rest[..end]));
            rest = rest[(end + 1)..];
        }

        return new GroupKey([.. parts, Encoding.UTF8.GetString(rest)]);
    }

    private int Find(Columns columns, Row row)
    {
        _isGrouped = true;
        if (columns.By is [int only])
        {
            return _keys.Add(columns.GroupPart(row, only));
        }

        _joined.Clear();
        foreach (int column in columns.By)
        {
            _joined.AddRange(columns.GroupPart(row, column));
            _joined.Add(PartSeparator);
        }

        return _keys.Add(System.Runtime.InteropServices.CollectionsMarshal.AsSpan(_joined)[..^1]);
    }
}
