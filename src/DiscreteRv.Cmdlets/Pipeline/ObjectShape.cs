using System.Collections;

namespace DiscreteRv.Cmdlets;

/// <summary>Tells what kind of input an object is.</summary>
internal static class ObjectShape
{
    private static readonly Type[] RowTypes = [typeof(ValueCount), typeof(ReplicateCount), typeof(ValueWeight), typeof(ValueProbability), typeof(AliasCell)];
    private static readonly Type[] SourceTypes = [typeof(DiscreteDistribution), typeof(WeightTable), typeof(Histogram), typeof(LiveSampler)];
    private static readonly string[] RemotingProperties = ["PSComputerName", "RunspaceId", "PSShowComputerName", "PSSourceJobInstanceId"];
    private static readonly string[] FieldNames = ["id", "pid", "port", "age", "year", "size", "length", "count", "weight", "price", "index"];

    /// <summary>Whether a job or a remote session added a property to an object on its way.</summary>
    public static bool IsFromRemoting(string property) => RemotingProperties.Contains(property);

    /// <summary>Whether a key reads like the field of a record, and not like a value.</summary>
    public static bool IsFieldName(string key) =>
        FieldNames.Contains(key, StringComparer.OrdinalIgnoreCase) || key.EndsWith("Id", StringComparison.Ordinal);

    /// <summary>Whether it is a whole source by itself: a table, a law or a sampler.</summary>
    public static bool IsSource(object? item) => SourceTypes.Any(type => type.IsInstanceOfType(Values.Bare(item)));

    /// <summary>Whether it is a row of a table that this module made, which stands for its value.</summary>
    public static bool IsOurRow(object? item) => RowTypes.Contains(Values.Bare(item)?.GetType()) || RowTypes.Any(type => Copies.IsCopyOf(item, type));

    /// <summary>Whether it is nothing but its properties, as a row of a file is.</summary>
    public static bool IsRecord(object? item) =>
        Values.Bare(item) is PSObject or IDictionary or System.Data.DataRow or System.Xml.XmlElement || IsEntry(item) || IsOurRow(item);

    /// <summary>Whether it is a key and a value from the enumerator of a dictionary.</summary>
    public static bool IsEntry(object? item) =>
        Values.Bare(item)?.GetType() is Type type
            && (type == typeof(DictionaryEntry) || (type.IsGenericType && type.GetGenericTypeDefinition() == typeof(KeyValuePair<,>)));

    /// <summary>The values and weights in an object that is the only input, or null if it is one record.</summary>
    public static IReadOnlyList<DictionaryEntry>? AsWeights(object? item)
    {
        if (item is IDictionary dictionary)
        {
            DictionaryEntry[] entries = [.. Values.Entries(dictionary)];
            bool isRecord = entries.Any(entry => Values.Bare(entry.Value) is string text && !NumberText.IsNumber(text) && !Vocabulary.IsFailedNumber(text))
                && entries.Any(entry => Vocabulary.WeightRank(Values.Text(entry.Key)) >= 0);
            return isRecord ? null : entries;
        }

        // ConvertFrom-Json makes such an object of {"heads": 3, "tails": 1}.
        PSPropertyInfo[] properties = item is PSObject record ? [.. record.Properties.Where(property => !IsFromRemoting(property.Name))] : [];
        return properties.Length > 1 && properties.All(property => Values.IsNumber(property.Value) && !property.Name.Equals("value", StringComparison.OrdinalIgnoreCase))
            ? [.. properties.Select(property => new DictionaryEntry(property.Name, property.Value))]
            : null;
    }

    /// <summary>Whether its text is only the name of its type, which is the same for all of its kind.</summary>
    public static bool HasNoText(object? item) => Values.Bare(item) is object bare and not (IEnumerable or PSObject) && bare.ToString() == bare.GetType().ToString();

    /// <summary>The property that says which one it is, such as the Name of a group.</summary>
    public static PSPropertyInfo? NameOf(object item) =>
        PSObject.AsPSObject(item).Properties is var properties && properties["Name"] is PSPropertyInfo name
            ? name
            : properties.FirstOrDefault(property => Vocabulary.IsValueName(property.Name));
}
