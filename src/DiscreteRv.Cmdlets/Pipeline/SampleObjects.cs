using System.Runtime.CompilerServices;
using System.Text;

namespace DiscreteRv.Cmdlets;

/// <summary>Writes the result of a sample as objects.</summary>
/// <param name="write">Takes each.</param>
/// <param name="source">All that may be drawn.</param>
/// <param name="type">What drawn values are converted to, or null.</param>
internal sealed class SampleObjects(Action<object> write, SampleSource source, Type? type) : ISampleWriter
{
    private const string InclusionProperty = "InclusionProbability";

    /// <summary>A value as a type, by PowerShell's own rules for a cast.</summary>
    public static object Convert(object value, Type? type)
    {
        if (type is null)
        {
            return value;
        }

        // A cast would take any text but the empty one for true.
        if (type == typeof(bool) && Values.Bare(value) is string text)
        {
            return bool.TryParse(text, out bool truth) ? truth : ToTruth(text);
        }

        // A cast would round in silence.
        bool isWholeType = Type.GetTypeCode(type) is >= TypeCode.SByte and <= TypeCode.UInt64;
        if (isWholeType && LanguagePrimitives.TryConvertTo(value, out double exact) && !double.IsInteger(exact))
        {
            throw CannotConvert(value, type);
        }

        return LanguagePrimitives.TryConvertTo(value, type, out object? converted) && converted is not null
            ? converted
            : throw CannotConvert(value, type);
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
                ? new ValueCount(Convert(Value(values, index), type), counts[index])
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
            write(new ValueCount(Convert(value, type), count));
        }
    }

    private static bool ToTruth(string text) =>
        NumberText.Read(text).Point is Amount number ? number.Value != 0 : throw CannotConvert(text, typeof(bool));

    private static DiscreteRvException CannotConvert(object value, Type type) => Refusal.OfInput(
        $"{Setting.As} cannot convert {Show.Quoted(Values.Text(value))} to {type.Name}; name a type that fits every value");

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

    private PSObject InGroup(GroupKey group, object value)
    {
        value = Convert(value, type);
        if (group.IsNone)
        {
            return PSObject.AsPSObject(value);
        }

        IReadOnlyList<string> names = GroupedObject.PropertyNames(source.Schema, name => Columns.Matches(name, "Value"));
        return Records.Of([.. names.Zip<string, object?>(group.Parts), ("Value", value)]);
    }

    private PSObject Item(Pool pool, int index) =>
        pool.Values is DataGroup values ? InGroup(pool.Group, Value(values, index)) : Item(pool.Row(index));

    private PSObject Item(Row row) => PSObject.AsPSObject(Convert(row.Original ?? FromFields(row), type));

    // A row of one field is converted as that field.
    private object FromFields(Row row)
    {
        Columns columns = source.Rows?.Columns ?? throw new InvalidOperationException("No rows were read.");
        int width = columns.Names?.Count ?? columns.Width;
        return width == 1 && type is not null
            ? Cell(columns, row, 0)
            : Records.Of(Enumerable.Range(0, width).Select(column => (columns.Header(column), (object?)Cell(columns, row, column))));
    }
}
