namespace DiscreteRv;

/// <summary>What is known of a dataset apart from its values.</summary>
/// <param name="Title">What the input is called in a picture.</param>
/// <param name="GroupColumns">The header of each column that divides it into groups.</param>
internal sealed record Schema(string Title, IReadOnlyList<string> GroupColumns)
{
    public static Schema Plain { get; } = new("", []);

    /// <summary>The fields that start each row of output: <c>group</c>, or each column's own header if there are several.</summary>
    public IReadOnlyList<string> GroupFields => GroupColumns.Count == 1 ? ["group"] : GroupColumns;
}
