using System.Collections;
using System.Data;

namespace DiscreteRv.Cmdlets;

/// <summary>
/// The fields of a piped object: its properties, a dictionary's entries, or for a bare value the one field Value.
/// </summary>
internal static class RecordFields
{
    private const string BareName = "Value";

    public static IEnumerable<string> Names(object item) => Values.Bare(item) switch
    {
        IDictionary dictionary => Values.Entries(dictionary).Select(entry => Values.Text(entry.Key)),
        DataRow row => row.Table.Columns.Cast<DataColumn>().Select(column => column.ColumnName),
        _ when Values.IsScalar(item) => [BareName],
        _ => PSObject.AsPSObject(item).Properties
            .Where(property => property.IsGettable && !ObjectShape.IsFromRemoting(property.Name))
            .Select(property => property.Name),
    };

    /// <summary>A field, or null if the object lacks it or cannot give it.</summary>
    public static object? Get(object item, string name)
    {
        if (Values.Bare(item) is IDictionary dictionary)
        {
            return Values.Entries(dictionary).FirstOrDefault(entry => Columns.Matches(Values.Text(entry.Key), name)).Value;
        }

        if (Values.IsScalar(item))
        {
            return name == BareName ? item : null;
        }

        return PSObject.AsPSObject(item).Properties[name] is PSPropertyInfo property ? Records.ValueOf(property) : null;
    }
}
