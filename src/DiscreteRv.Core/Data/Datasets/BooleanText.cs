namespace DiscreteRv;

/// <summary>
/// Matches the spellings of a Boolean, which is True to .NET, true in JSON and TRUE in a spreadsheet.
/// </summary>
internal static class BooleanText
{
    /// <summary>A Boolean as JSON spells it. Any other text stays as it is.</summary>
    public static string Folded(string text)
    {
        if (text.Equals("true", StringComparison.OrdinalIgnoreCase))
        {
            return "true";
        }

        return text.Equals("false", StringComparison.OrdinalIgnoreCase) ? "false" : text;
    }

    public static GroupKey Folded(GroupKey group) => new([.. group.Parts.Select(Folded)]);

    /// <summary>
    /// Whether some values are a caller's own Booleans, which have no spelling that a text could differ from.
    /// </summary>
    public static bool AreAmong(IEnumerable<DataGroup> groups) =>
        groups.Any(group => group.Originals.Any(original => original is bool));
}
