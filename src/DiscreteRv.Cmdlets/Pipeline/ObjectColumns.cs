using System.Collections;

namespace DiscreteRv.Cmdlets;

/// <summary>The columns that pipeline objects are read through, decided from the first of them.</summary>
/// <remarks>
/// A record, such as a row of Import-Csv, has all of its properties. Any other object is its own value, and has only the
/// properties that were named or have a usual name, since getting the rest can be slow.
/// </remarks>
internal sealed class ObjectColumns
{
    private readonly List<Func<object?, object?>> _getters = [];
    private readonly List<string> _names = [];

    public ObjectColumns(object? first, Arguments arguments, IDictionary<string, object> bound)
    {
        AreRecords = Values.Bare(first) is PSObject or IDictionary or System.Data.DataRow || IsOurRow(first);
        string[] properties = Values.Bare(first) is IDictionary dictionary ? [.. Values.Entries(dictionary).Select(entry => Values.Text(entry.Key))]
            : first is null ? []
            : [.. PSObject.AsPSObject(first).Properties.Where(property => property.IsGettable).Select(property => property.Name)];
        string[] named = [.. Columns.Options.Select(arguments.Text).OfType<string>().Where(name => name is not ['{', .., '}'])];
        bool allFound = named.All(name => properties.Any(property => Columns.Matches(property, name)));
        if (!AreRecords && !arguments.Has("value"))
        {
            Add("(object)", item => item);
        }

        foreach (string property in properties.Where(property =>
            AreRecords || !allFound || named.Any(name => Columns.Matches(property, name)) || (Vocabulary.WeightRank(property) >= 0 && !Values.IsScalar(first) && Values.Bare(first) is not IEnumerable)))
        {
            Add(property, item => Property(item, property));
        }

        foreach ((string parameter, object value) in bound.Where(pair => pair.Key is "Value" or "Weight" or "By"))
        {
            if (Values.Bare(value) is ScriptBlock script)
            {
                Add(ScriptColumn(Cmdlets.Names.ToOption(parameter)), item => Values.Invoke(script, item));
            }
        }
    }

    public bool AreRecords { get; }

    public IReadOnlyList<string> Names => _names;

    /// <summary>The name of the column that holds what an option's script block gives.</summary>
    public static string ScriptColumn(string option) => $"{{{option}}}";

    /// <summary>Whether an object is a row of a table that this module made, which stands for its value.</summary>
    public static bool IsOurRow(object? item) => Values.Bare(item) is ValueCount or ReplicateCount or ValueWeight or AliasCell;

    public object? Get(object? item, int column) => _getters[column](item);

    private static object? Property(object? item, string name) =>
        Values.Bare(item) is IDictionary dictionary ? dictionary[name] : item is null ? null : PSObject.AsPSObject(item).Properties[name]?.Value;

    private void Add(string name, Func<object?, object?> getter)
    {
        _names.Add(name);
        _getters.Add(getter);
    }
}
