using System.Runtime.CompilerServices;
using System.Text;

namespace DiscreteRv.Cmdlets;

/// <summary>Writes the result of a sample to the pipeline.</summary>
internal sealed class SampleObjects(ICommandRuntime pipeline, SampleSource source) : ISampleWriter
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Items(Pool pool, DrawRun<int> draws)
    {
        // Wrapping an object costs more than drawing it, so each item is wrapped once.
        PSObject?[] items = draws.Count > pool.Count / 4 ? new PSObject[pool.Count] : [];
        bool areShared = items.Length > 0 && (pool.Values is not null ? pool.Group.IsNone : pool.Rows[0].Original is not null);
        foreach (ReadOnlyMemory<int> piece in draws.Pieces())
        {
            foreach (int index in piece.Span)
            {
                pipeline.WriteObject(areShared ? items[index] ??= Item(pool, index) : Item(pool, index));
            }
        }
    }

    public void Chosen(Pool pool, IEnumerable<int> indexes, double[]? inclusion)
    {
        foreach (int index in indexes)
        {
            pipeline.WriteObject(inclusion is null ? Item(pool, index) : Extended(pool, index, "InclusionProbability", inclusion[index]));
        }
    }

    public void Counts(Pool pool, long[] counts)
    {
        for (int index = 0; index < counts.Length; index++)
        {
            pipeline.WriteObject(
                pool.Values is not null && pool.Group.IsNone ? new ValueCount(Value(pool, index), counts[index]) : Extended(pool, index, "Count", counts[index]));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Numbers(GroupKey group, DrawRun<long> draws)
    {
        var small = new PSObject?[group.IsNone && draws.Count > 1000 ? 4096 : 0];
        foreach (ReadOnlyMemory<long> piece in draws.Pieces())
        {
            foreach (long value in piece.Span)
            {
                pipeline.WriteObject((ulong)value < (ulong)small.Length ? small[value] ??= new PSObject(value) : InGroup(group, value));
            }
        }
    }

    public void Numbers(GroupKey group, DrawRun<double> draws)
    {
        foreach (ReadOnlyMemory<double> piece in draws.Pieces())
        {
            foreach (double value in piece.Span)
            {
                pipeline.WriteObject(InGroup(group, value));
            }
        }
    }

    public void Counts(IEnumerable<(long Value, long Count)> counts)
    {
        foreach ((long value, long count) in counts)
        {
            pipeline.WriteObject(new ValueCount(value, count));
        }
    }

    private static object Value(Pool pool, int index) => pool.Values is DataGroup values ? ValueCount.ValueAt(values.Histogram, values.Originals, index) : "";

    private PSObject InGroup(GroupKey group, object value)
    {
        if (group.IsNone)
        {
            return PSObject.AsPSObject(value);
        }

        IReadOnlyList<string> names = GroupedObject.PropertyNames(source.Schema, name => Columns.Matches(name, "Value"));
        return Record([.. names.Zip<string, object?>(group.Parts), ("Value", value)]);
    }

    private static PSObject Record(IEnumerable<(string Name, object? Value)> fields)
    {
        var record = new PSObject();
        foreach ((string name, object? value) in fields)
        {
            // As in Import-Csv, a column with no usable name is called by its position.
            bool isUsable = name.Length > 0 && record.Properties[name] is null
                && name.ToLowerInvariant() is not ("psobject" or "psbase" or "psadapted" or "psextended" or "pstypenames");
            record.Properties.Add(new PSNoteProperty(isUsable ? name : $"H{record.Properties.Count() + 1}", value));
        }

        return record;
    }

    private PSObject Item(Pool pool, int index) => pool.Values is not null ? InGroup(pool.Group, Value(pool, index))
        : pool.Rows[index].Original is object original ? PSObject.AsPSObject(original)
        : Record(Fields(pool.Rows[index]));

    // A copy with one more property. The user's own object is never changed.
    private PSObject Extended(Pool pool, int index, string name, object value)
    {
        PSObject item = Item(pool, index);
        (string Name, object? Value)[] fields = item.BaseObject is PSCustomObject
            ? [.. item.Properties.Select(property => (property.Name, (object?)property.Value))]
            : [("Value", item)];
        return Record([.. fields, (fields.Any(field => Columns.Matches(field.Name, name)) ? "Sample" + name : name, value)]);
    }

    private IEnumerable<(string, object?)> Fields(Row row) => source.RowColumns is not Columns columns ? [] : Enumerable.Range(0, columns.Names?.Count ?? columns.Width)
        .Select(column => (columns.Names?[column].Trim() ?? "", row.IsLiteral(column) && NumberText.TryPlain(row[column], out Amount number)
            ? number.IsWhole ? number.Whole : (object)number.Value
            : (object?)Encoding.UTF8.GetString(columns.Field(row, column))));
}
