using System.Collections;

namespace DiscreteRv.Cmdlets;

/// <summary>Makes the custom objects that stand for drawn rows.</summary>
internal static class Records
{
    private const string ValueProperty = "Value";

    private static readonly string[] Reserved = ["psobject", "psbase", "psadapted", "psextended", "pstypenames"];

    /// <summary>Whether PowerShell keeps a name for itself, so that no property can have it.</summary>
    public static bool IsReserved(string name) => Reserved.Contains(name, StringComparer.OrdinalIgnoreCase);

    /// <summary>As in Import-Csv, a column with no usable name is called by its position.</summary>
    public static PSObject Of(IEnumerable<(string Name, object? Value)> fields)
    {
        var record = new PSObject();
        int position = 0;
        foreach ((string name, object? value) in fields)
        {
            position++;
            bool isUsable = name.Length > 0 && record.Properties[name] is null && !IsReserved(name);
            record.Properties.Add(new PSNoteProperty(isUsable ? name : $"H{position}", value));
        }

        return record;
    }

    /// <summary>A copy of an item's data with one more property. The user's own object is never changed.</summary>
    /// <remarks>
    /// Any object that is not a row of data is itself the property Value, and its plain properties follow.
    /// </remarks>
    public static PSObject Extend(PSObject item, string name, object value)
    {
        (string Name, object? Value)[] fields = [.. DataOf(item)];
        name = fields.Any(field => Columns.Matches(field.Name, name)) ? "Sample" + name : name;
        PSObject record = Of([.. fields, (name, value)]);
        if (fields.Length > 1 && ReferenceEquals(fields[0].Value, item))
        {
            var shown = new PSPropertySet("DefaultDisplayPropertySet", [ValueProperty, name]);
            record.Members.Add(new PSMemberSet("PSStandardMembers", [shown]));
        }

        return record;
    }

    private static IEnumerable<(string Name, object? Value)> DataOf(PSObject item) => item.BaseObject switch
    {
        PSCustomObject => item.Properties.Select(property => (property.Name, (object?)property.Value)),
        System.Data.DataRow row => row.Table.Columns.Cast<System.Data.DataColumn>()
            .Select(column => (column.ColumnName, row.IsNull(column) ? null : row[column])),
        IDictionary dictionary => Values.Entries(dictionary).Select(entry => (Values.Text(entry.Key), entry.Value)),
        _ => [(ValueProperty, item), .. Values.IsScalar(item) ? [] : PlainProperties(item)],
    };

    // Properties that run a script, or that hold other objects, are left to Value.
    private static IEnumerable<(string Name, object? Value)> PlainProperties(PSObject item) => item.Properties
        .Where(property => property is PSProperty { IsGettable: true } && !Columns.Matches(property.Name, ValueProperty))
        .Select(property => (property.Name, Value: ValueOf(property)))
        .Where(field => Values.IsScalar(field.Value));

    /// <summary>The value of a property. PowerShell itself shows one that throws as empty.</summary>
    public static object? ValueOf(PSPropertyInfo property)
    {
        try
        {
            return property.Value;
        }
        catch (GetValueException)
        {
            return null;
        }
    }
}
