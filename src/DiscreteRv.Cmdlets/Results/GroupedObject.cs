namespace DiscreteRv.Cmdlets;

/// <summary>
/// Gives a result the properties of its group. It keeps its type, so it still pipes into the other cmdlets.
/// </summary>
internal static class GroupedObject
{
    // The start of the type name that marks a result as one of a group.
    private const string TypePrefix = "DiscreteRv.Grouped#";

    public static object Of(Schema schema, GroupKey key, object result)
    {
        if (key.IsNone)
        {
            return result;
        }

        var wrapper = new PSObject(result);
        IReadOnlyList<string> names = PropertyNames(schema, name => wrapper.Properties[name] is not null);
        for (int part = 0; part < names.Count; part++)
        {
            wrapper.Properties.Add(new PSNoteProperty(names[part], key.Parts[part]));
        }

        // Each type has a view with a column for the group.
        foreach (string type in wrapper.TypeNames.Where(type => type.StartsWith("DiscreteRv.", StringComparison.Ordinal)).Reverse().ToArray())
        {
            wrapper.TypeNames.Insert(0, TypePrefix + type);
        }

        return wrapper;
    }

    /// <summary>The properties for the groups: Group, or each column's own name if there are several.</summary>
    public static IReadOnlyList<string> PropertyNames(Schema schema, Func<string, bool> isTaken)
    {
        IReadOnlyList<string> names = schema.GroupColumns.Count == 1 ? ["Group"] : schema.GroupColumns;
        return [.. names.Select(name => isTaken(name) ? "Group" + name : name)];
    }

    /// <summary>The group of a result that <see cref="Of"/> made.</summary>
    public static GroupKey KeyOf(PSObject result) =>
        new([.. PropertiesOf(result).Select(property => Values.Text(property.Value))]);

    /// <summary>The properties that hold the group of a result, or none if it has no group.</summary>
    public static PSNoteProperty[] PropertiesOf(PSObject result) => result.TypeNames[0].Contains(TypePrefix, StringComparison.Ordinal)
        ? [.. result.Properties.OfType<PSNoteProperty>().Where(property => !ObjectShape.IsFromRemoting(property.Name))]
        : [];
}
