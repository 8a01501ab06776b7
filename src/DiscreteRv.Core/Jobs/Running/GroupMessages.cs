namespace DiscreteRv;

/// <summary>
/// Gathers what many groups have to say, so that each message is given once, with the groups that it is about.
/// </summary>
internal sealed class GroupMessages
{
    private const int MostMessages = 20;
    private const int MostNamed = 10;

    private readonly List<(string Message, List<GroupKey> Groups)> _messages = [];
    private readonly List<GroupKey> _unheard = [];

    /// <summary>How many different messages were kept.</summary>
    public int Kinds => _messages.Count;

    public void Add(GroupKey group, string message)
    {
        List<GroupKey>? groups = _messages.Find(kept => kept.Message == message).Groups;
        if (groups is null && _messages.Count < MostMessages)
        {
            groups = [];
            _messages.Add((message, groups));
        }

        groups ??= _unheard;
        if (groups.Count == 0 || !groups[^1].Equals(group))
        {
            groups.Add(group);
        }
    }

    public IEnumerable<string> Lines()
    {
        foreach ((string message, List<GroupKey> groups) in _messages)
        {
            yield return groups[0].IsNone ? message : $"{Names(groups)}: {message}";
        }

        if (_unheard.Count > 0)
        {
            yield return $"{Names(_unheard)}: more of the same kind";
        }
    }

    private static string Names(List<GroupKey> groups)
    {
        string between = groups[0].Parts.Count > 1 ? "; " : ", ";
        string named = string.Join(between, groups.Take(MostNamed).Select(group => group.Quoted));
        string more = groups.Count > MostNamed ? $" and {Show.Grouped(groups.Count - MostNamed)} more" : "";
        return $"{(groups.Count == 1 ? "group" : "groups")} {named}{more}";
    }
}
