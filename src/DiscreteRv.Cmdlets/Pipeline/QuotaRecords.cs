using System.Collections;

namespace DiscreteRv.Cmdlets;

/// <summary>The objects that -Quota was given, as the rows of a file of quotas.</summary>
internal sealed class QuotaRecords(string[] names, string unit, object?[][] rows) : BuiltRecords
{
    private const string GroupType = "Microsoft.PowerShell.Commands.GroupInfo";

    public override IReadOnlyList<string> Names => names;

    public override string Unit => unit;

    public override string Description => "groups and their sizes";

    /// <summary>What Core reads for the argument: a list such as F=10,M=20, the path of a file, or records.</summary>
    /// <param name="argument">The argument.</param>
    /// <param name="by">The columns of the groups.</param>
    /// <param name="paths">The caller's paths.</param>
    public static object From(object argument, IReadOnlyList<string> by, Paths paths)
    {
        object[] items = [.. Values.Each(argument).OfType<object>()];
        if (items is [object file] && Paths.FileOf(file) is string path)
        {
            return path;
        }

        if (items.All(Values.IsScalar))
        {
            string text = string.Join(',', items.Select(Values.Text));
            bool isPath = Values.Bare(argument) is string
                && (paths.Exists(text) || !text.Contains('=', StringComparison.Ordinal));
            return isPath ? paths.Literal(text) : text;
        }

        if (items.All(item => GroupOf(item) is not null))
        {
            return Pairs(items.Select(item =>
                new DictionaryEntry(GroupOf(item) ?? "", RecordFields.Get(item, "Count"))));
        }

        string[] fields = [.. items.SelectMany(RecordFields.Names).Distinct(StringComparer.OrdinalIgnoreCase)];
        if (items is [object only] && SizesIn(only, fields, by) is IEnumerable<DictionaryEntry> sizes)
        {
            return Pairs(sizes);
        }

        object?[] CellsOf(object item) => Array.ConvertAll(fields, name => RecordFields.Get(item, name));
        return new QuotaRecords(fields, "object", Array.ConvertAll(items, CellsOf));
    }

    public override bool Read()
    {
        if (Line == rows.Length)
        {
            return false;
        }

        object?[] cells = rows[Line];
        StartRecord(Line + 1);
        for (int field = 0; field < cells.Length; field++)
        {
            Set(field, NestedText.Key(cells[field]));
        }

        return true;
    }

    public override void Dispose()
    {
    }

    private static QuotaRecords Pairs(IEnumerable<DictionaryEntry> sizes) =>
        new(["value", "weight"], "item", [.. sizes.Select(entry => new[] { entry.Key, entry.Value })]);

    // The group that a result of Group-Object or a row of Measure-Histogram stands for. Null for any other object.
    private static string? GroupOf(object item)
    {
        var result = PSObject.AsPSObject(item);
        if (result.TypeNames.Any(type => type.EndsWith(GroupType, StringComparison.Ordinal)))
        {
            return Quotas.NameOf(Values.Each(result.Properties["Values"].Value).Select(NestedText.Key));
        }

        return result.BaseObject is ValueCount || Copies.IsCopyOf(result, typeof(ValueCount))
            ? Quotas.NameOf([.. GroupedObject.KeyOf(result).Parts, NestedText.Key(result.Properties["Value"].Value)])
            : null;
    }

    // One object has a size for each group, unless it is the record of one group.
    private static IEnumerable<DictionaryEntry>? SizesIn(object only, string[] fields, IReadOnlyList<string> by)
    {
        bool hasGroups = by.Count > 0 && by.All(name => fields.Any(field => Columns.Matches(field, name)));
        if (hasGroups && fields.Length > by.Count)
        {
            return null;
        }

        return Values.Bare(only) switch
        {
            IDictionary sizes => Values.Entries(sizes),
            PSObject when fields.All(name => NumberText.IsNumber(Values.Text(RecordFields.Get(only, name)))) =>
                fields.Select(name => new DictionaryEntry(name, RecordFields.Get(only, name))),
            _ => null,
        };
    }
}
