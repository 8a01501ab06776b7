namespace DiscreteRv;

/// <summary>
/// What a <see cref="SecondInput"/> held. If it has groups they pair with the first input's, and otherwise it serves
/// them all.
/// </summary>
internal sealed class SecondData(Setting setting, Dataset data)
{
    private readonly Dictionary<GroupKey, DataGroup> _groups = data.Groups.ToDictionary(group => group.Key);
    private readonly ILookup<GroupKey, GroupKey> _byFolded =
        data.Groups.Select(group => group.Key).ToLookup(BooleanText.Folded);

    /// <inheritdoc cref="SecondInput.IsSample"/>
    public bool IsSample => setting == Setting.Versus;

    /// <summary>What a group of the first input is compared with.</summary>
    /// <exception cref="DiscreteRvException">There is no such group.</exception>
    public DataGroup For(GroupKey key)
    {
        if (!data.IsGrouped)
        {
            return data.Groups[0];
        }

        return _groups.GetValueOrDefault(PairOf(key))
            ?? throw new DiscreteRvException(ErrorKind.NotFound, $"{setting} has no such group to compare with");
    }

    /// <summary>Tells of another metric than that of the first input, and of the groups that only this input has.</summary>
    public void NoteUnmatched(Dataset first, RunContext context)
    {
        if (first.Schema.Metric is string expected && data.Schema.Metric is string metric && metric != expected)
        {
            context.Report(new Guess(
                $"{setting}",
                $"its {Show.Quoted(metric)} is compared with {Show.Quoted(expected)} of the first input, as one metric",
                "if their units differ, print both in the same unit"));
        }

        IEnumerable<GroupKey> paired = first.Groups.Select(group => PairOf(group.Key));
        string[] unmatched = [.. _groups.Keys.Except(paired).Select(key => key.ToString())];
        if (data.IsGrouped && unmatched.Length > 0)
        {
            context.Note($"left out {Show.Many(unmatched.Length, "group")} that only {setting} has: {Show.QuotedList(unmatched, most: 5)}");
        }
    }

    // A group of Booleans may be spelt in another way here.
    private GroupKey PairOf(GroupKey key) =>
        !_groups.ContainsKey(key) && _byFolded[BooleanText.Folded(key)].ToArray() is [GroupKey only] ? only : key;
}
