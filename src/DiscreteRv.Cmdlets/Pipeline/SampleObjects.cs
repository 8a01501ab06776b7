using System.Runtime.CompilerServices;
using System.Text;

namespace DiscreteRv.Cmdlets;

/// <summary>Writes the result of a sample as objects.</summary>
/// <param name="write">Takes each.</param>
/// <param name="source">All that may be drawn.</param>
/// <param name="conversion">Converts drawn values, or is null.</param>
internal sealed class SampleObjects(Action<object> write, SampleSource source, Conversion? conversion) : ISampleWriter
{
    private const string InclusionProperty = "InclusionProbability";

    /// <summary>The texts among the values, or the rows of one field, that a source holds.</summary>
    public static IEnumerable<string> TextsOf(SampleSource source)
    {
        IEnumerable<object> values = source.Pools.Select(pool => pool.Values).OfType<DataGroup>()
            .SelectMany(group => Enumerable.Range(0, group.Histogram.Count).Select(index => Value(group, index)));
        IEnumerable<Row> rows = source.Rows?.Held is { Count: > 0 } held
            ? Enumerable.Range(0, held.Count).Select(number => held.Get(number, new PackedRow()))
            : source.Pools.Where(pool => pool.Rows is not null)
                .SelectMany(pool => Enumerable.Range(0, pool.Count).Select(pool.Row));
        return values.Select(Values.Bare).OfType<string>()
            .Concat(rows.Where(row => !row.IsLiteral(0)).Select(row => row.Text(0)));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Items(Pool pool, DrawRun<int> draws)
    {
        // Wrapping an object costs more than drawing it, so each item is wrapped once.
        PSObject?[] items = draws.Count > pool.Count / 4 ? new PSObject[pool.Count] : [];
        bool areShared = items.Length > 0 && (pool.Values is not null ? pool.Group.IsNone : pool.Row(0).Original is not null);
        foreach (ReadOnlyMemory<int> piece in draws.Pieces())
        {
            foreach (int index in piece.Span)
            {
                write(areShared ? items[index] ??= Item(pool, index) : Item(pool, index));
            }
        }
    }

    public void Chosen(Choice choice)
    {
        foreach (int index in choice.Indexes)
        {
            write(WithInclusion(Item(choice.Pool, index), choice.Inclusion?[index]));
        }
    }

    public void Row(GroupKey group, Row row, double? inclusion = null) => write(WithInclusion(Item(row), inclusion));

    public void Counts(Pool pool, long[] counts)
    {
        for (int index = 0; index < counts.Length; index++)
        {
            write(pool.Values is DataGroup values && pool.Group.IsNone
                ? new ValueCount(Convert(Value(values, index)), counts[index])
                : Records.Extend(Item(pool, index), "Count", counts[index]));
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
                write((ulong)value < (ulong)small.Length ? small[value] ??= InGroup(group, value) : InGroup(group, value));
            }
        }
    }

    public void Numbers(GroupKey group, DrawRun<double> draws)
    {
        foreach (ReadOnlyMemory<double> piece in draws.Pieces())
        {
            foreach (double value in piece.Span)
            {
                write(InGroup(group, value));
            }
        }
    }

    public void Counts(IEnumerable<(long Value, long Count)> counts)
    {
        foreach ((long value, long count) in counts)
        {
            write(new ValueCount(Convert(value), count));
        }
    }

    private static object Value(DataGroup values, int index) =>
        ValueCount.ValueAt(values.Histogram, values.Originals, index);

    private static PSObject WithInclusion(PSObject item, double? inclusion) =>
        inclusion is double chance ? Records.Extend(item, InclusionProperty, chance) : item;

    private static object Cell(Columns columns, Row row, int column)
    {
        if (row.IsLiteral(column) && NumberText.TryPlain(row[column], out Amount number))
        {
            return number.IsWhole ? number.Whole : (object)number.Value;
        }

        return Encoding.UTF8.GetString(columns.Field(row, column));
    }

    private object Convert(object value) => conversion is null ? value : conversion.Of(value);

    private PSObject InGroup(GroupKey group, object value)
    {
        value = Convert(value);
        if (group.IsNone)
        {
            return PSObject.AsPSObject(value);
        }

        IReadOnlyList<string> names = GroupedObject.PropertyNames(source.Schema, name => Columns.Matches(name, "Value"));
        return Records.Of([.. names.Zip<string, object?>(group.Parts), ("Value", value)]);
    }

    private PSObject Item(Pool pool, int index) =>
        pool.Values is DataGroup values ? InGroup(pool.Group, Value(values, index)) : Item(pool.Row(index));

    private PSObject Item(Row row) => PSObject.AsPSObject(Convert(row.Original ?? FromFields(row)));

    // A row of one field is converted as that field.
    private object FromFields(Row row)
    {
        Columns columns = source.Rows?.Columns ?? throw new InvalidOperationException("No rows were read.");
        int width = columns.Names?.Count ?? columns.Width;
        return width == 1 && conversion is not null
            ? Cell(columns, row, 0)
            : Records.Of(Enumerable.Range(0, width).Select(column => (columns.Header(column), (object?)Cell(columns, row, column))));
    }
}
