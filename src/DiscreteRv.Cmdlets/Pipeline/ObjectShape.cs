using System.Collections;

namespace DiscreteRv.Cmdlets;

/// <summary>Tells what kind of input an object is.</summary>
internal static class ObjectShape
{
    private static readonly Type[] RowTypes =
        [typeof(ValueCount), typeof(ReplicateCount), typeof(ValueWeight), typeof(ValueProbability), typeof(AliasCell)];

    private static readonly Type[] SourceTypes =
        [typeof(DiscreteDistribution), typeof(WeightTable), typeof(Histogram), typeof(LiveSampler)];

    private static readonly string[] RemotingProperties =
        ["PSComputerName", "RunspaceId", "PSShowComputerName", "PSSourceJobInstanceId"];

    private static readonly string[] FieldNames =
        ["id", "pid", "port", "age", "year", "size", "length", "count", "weight", "price", "index"];

    /// <summary>Whether a job or a remote session added a property to an object on its way.</summary>
    public static bool IsFromRemoting(string property) => RemotingProperties.Contains(property);

    /// <summary>Whether a key reads like the field of a record, and not like a value.</summary>
    public static bool IsFieldName(string key) =>
        FieldNames.Contains(key, StringComparer.OrdinalIgnoreCase) || key.EndsWith("Id", StringComparison.Ordinal);

    /// <summary>Whether it is a whole source by itself: a table, a law or a sampler.</summary>
    public static bool IsSource(object? item) => SourceTypes.Any(type => type.IsInstanceOfType(Values.Bare(item)));

    /// <summary>Whether it is a row of a table that this module made, which stands for its value.</summary>
    public static bool IsOurRow(object? item) =>
        RowTypes.Contains(Values.Bare(item)?.GetType()) || RowTypes.Any(type => Copies.IsCopyOf(item, type));

    /// <summary>Whether it is nothing but its properties, as a row of a file is.</summary>
    public static bool IsRecord(object? item) =>
        Values.Bare(item) is PSObject or IDictionary or System.Data.DataRow or System.Xml.XmlElement || IsEntry(item) || IsOurRow(item);

    /// <summary>Whether it is a key and a value from the enumerator of a dictionary.</summary>
    public static bool IsEntry(object? item)
    {
        Type? type = Values.Bare(item)?.GetType();
        bool isPair = type is { IsGenericType: true } && type.GetGenericTypeDefinition() == typeof(KeyValuePair<,>);
        return isPair || type == typeof(DictionaryEntry);
    }

    /// <summary>The values and weights in an object that is the only input, or null if it is one record.</summary>
    public static IReadOnlyList<DictionaryEntry>? AsWeights(object? item) => item switch
    {
        IDictionary dictionary => WeightsOf(dictionary),
        PSObject record => WeightsOf(record),
        _ => null,
    };

    /// <summary>Whether its text is only the name of its type, which is the same for all of its kind.</summary>
    public static bool HasNoText(object? item)
    {
        object? bare = Values.Bare(item);
        return bare is not (null or IEnumerable or PSObject) && bare.ToString() == bare.GetType().ToString();
    }

    /// <summary>The property that says which one it is, such as the Name of a group.</summary>
    public static PSPropertyInfo? NameOf(object item)
    {
        PSMemberInfoCollection<PSPropertyInfo> properties = PSObject.AsPSObject(item).Properties;
        return properties["Name"] ?? properties.FirstOrDefault(property => Vocabulary.IsValueName(property.Name));
    }

    // A dictionary with a text and a field named like a weight is one record.
    private static DictionaryEntry[]? WeightsOf(IDictionary dictionary)
    {
        DictionaryEntry[] entries = [.. Values.Entries(dictionary)];
        bool hasText = entries.Any(entry => IsWord(entry.Value));
        bool hasWeightField = entries.Any(entry => Vocabulary.WeightRank(Values.Text(entry.Key)) >= 0);
        return hasText && hasWeightField ? null : entries;
    }

    // ConvertFrom-Json makes such an object of {"heads": 3, "tails": 1}.
    private static DictionaryEntry[]? WeightsOf(PSObject record)
    {
        PSPropertyInfo[] properties = [.. record.Properties.Where(property => !IsFromRemoting(property.Name))];
        bool areNumbers = properties.Length > 1 && properties.All(property => Values.IsNumber(property.Value));
        bool hasValueField = properties.Any(property => Columns.Matches(property.Name, "value"));
        return areNumbers && !hasValueField
            ? Array.ConvertAll(properties, property => new DictionaryEntry(property.Name, property.Value))
            : null;
    }

    private static bool IsWord(object? value) =>
        Values.Bare(value) is string text && !NumberText.IsNumber(text) && !Vocabulary.IsFailedNumber(text);
}
