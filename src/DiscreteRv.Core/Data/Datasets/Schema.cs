namespace DiscreteRv;

/// <summary>What is known of a dataset apart from its values.</summary>
/// <param name="Title">What the input is called in a picture.</param>
/// <param name="GroupColumns">The header of each column that divides it into groups.</param>
internal sealed record Schema(string Title, IReadOnlyList<string> GroupColumns)
{
    public static Schema Plain { get; } = new("", []);

    /// <summary>Whether each row was one observation, with no weight.</summary>
    public bool AreObservations { get; init; }

    /// <summary>What the values measure, if the input says so.</summary>
    public string? Metric { get; init; }

    /// <summary>
    /// The fields that start each row of output: <c>group</c>, or each column's own header if there are several.
    /// </summary>
    public IReadOnlyList<string> GroupFields => GroupColumns.Count == 1 ? ["group"] : GroupColumns;

    /// <summary>
    /// The fields of a table of output, after those of the groups. A header that is taken gets <c>group_</c> before it.
    /// </summary>
    public string[] WithGroupFields(IReadOnlyList<string> names)
    {
        var taken = new HashSet<string>(names, StringComparer.OrdinalIgnoreCase);
        return [.. GroupFields.Select(Unused), .. names];

        string Unused(string name) => taken.Add(name) ? name : Unused("group_" + name);
    }
}
