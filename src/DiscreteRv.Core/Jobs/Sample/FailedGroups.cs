namespace DiscreteRv;

/// <summary>Names the groups that cannot be drawn from, so that one run shows them all.</summary>
internal static class FailedGroups
{
    /// <summary>The clause for those after the first, which is empty if there are none.</summary>
    /// <param name="groups">All that failed.</param>
    /// <param name="fault">What each has, such as "too few".</param>
    public static string Others(IReadOnlyList<GroupKey> groups, string fault)
    {
        string[] others = [.. groups.Skip(1).Select(group => group.ToString())];
        return others.Length == 0
            ? ""
            : $", and {Show.QuotedList(others)} {(others.Length == 1 ? "has" : "have")} {fault} too";
    }
}
