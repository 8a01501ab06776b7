namespace DiscreteRv;

/// <summary>Which group some rows are in: what they hold in each column that groups them.</summary>
internal sealed class GroupKey(params string[] parts) : IEquatable<GroupKey>
{
    /// <summary>The key of the one group of an input that is not divided.</summary>
    public static GroupKey None { get; } = new();

    public IReadOnlyList<string> Parts => parts;

    public bool IsNone => parts.Length == 0;

    /// <summary>The group as the end of a clause in a message, or nothing for <see cref="None"/>.</summary>
    public string Where => IsNone ? "" : $" in the group {Quoted}";

    public string Quoted => Show.QuotedList(parts);

    public bool Equals(GroupKey? other) => other is not null && Parts.SequenceEqual(other.Parts);

    public override bool Equals(object? obj) => Equals(obj as GroupKey);

    public override int GetHashCode() => parts.Aggregate(0, HashCode.Combine);

    public override string ToString() => string.Join(", ", parts);
}
