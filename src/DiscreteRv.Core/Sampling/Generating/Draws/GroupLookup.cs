using System.Text;

namespace DiscreteRv;

/// <summary>Finds the group of a table that some cells of a row name. Safe to share among threads.</summary>
internal sealed class GroupLookup
{
    // No text of a cell that names a group is expected to hold this, so it can stand between the parts of a key.
    private const char PartSeparator = '\u001f';
    private const int MostListed = 10;

    private readonly Dictionary<string, int> _numbers;
    private readonly IReadOnlyList<DataGroup> _groups;
    private readonly int[] _columns;
    private readonly string _source;

    /// <summary>Indexes the groups.</summary>
    /// <param name="groups">The groups.</param>
    /// <param name="columns">The index of the row's column for each part of a key.</param>
    /// <param name="source">The table in a message.</param>
    /// <param name="ignoresCase">Whether keys that differ in letter case are one.</param>
    public GroupLookup(IReadOnlyList<DataGroup> groups, int[] columns, string source, bool ignoresCase)
    {
        (_groups, _columns, _source) = (groups, columns, source);
        _numbers = new Dictionary<string, int>(ignoresCase ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);
        for (int number = 0; number < groups.Count; number++)
        {
            _numbers.TryAdd(string.Join(PartSeparator, groups[number].Key.Parts), number);
        }
    }

    /// <summary>The number of a row's group, or null if a blank cell names none.</summary>
    /// <exception cref="DiscreteRvException">There is no such group.</exception>
    public int? Find(RowBlock block, int row)
    {
        string key = Part(block, row, _columns[0]);
        for (int part = 1; part < _columns.Length; part++)
        {
            key = $"{key}{PartSeparator}{Part(block, row, _columns[part])}";
        }

        if (_numbers.TryGetValue(key, out int number))
        {
            return number;
        }

        var missing = new GroupKey(key.Split(PartSeparator));
        return missing.Parts.Contains("") ? null : throw Lacking(missing);
    }

    public DiscreteRvException NothingToDraw(int number) =>
        new(ErrorKind.NothingToDraw, $"every weight of {_source} is 0{_groups[number].Key.Where}");

    private static string Part(RowBlock block, int row, int column) =>
        Encoding.UTF8.GetString(block.Columns[column].Text(row).Trim((byte)' '));

    private DiscreteRvException Lacking(GroupKey key)
    {
        string[] known = [.. _groups.Select(group => group.Key.ToString())];
        string remedy = known.Contains(key.ToString(), StringComparer.OrdinalIgnoreCase)
            ? $"it has one in another letter case, which {Setting.IgnoreCase} matches"
            : $"its groups are {Show.QuotedList(known, MostListed)}";
        return new DiscreteRvException(ErrorKind.NotFound, $"{_source} has no group {key.Quoted}; {remedy}");
    }
}
