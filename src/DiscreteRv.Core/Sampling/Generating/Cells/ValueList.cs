using System.Text;

namespace DiscreteRv;

/// <summary>The values that a column is drawn from, all of one kind. Those of several groups follow each other.</summary>
internal sealed class ValueList
{
    private readonly IReadOnlyList<DataGroup> _groups;
    private readonly CellValue[] _values;
    private Cell?[]? _operands;

    /// <summary>Gathers the values. They are numbers, dates or Booleans if all of them are, blanks apart.</summary>
    /// <param name="groups">Where they come from.</param>
    /// <param name="areText">Whether they are text whatever they look like.</param>
    public ValueList(IReadOnlyList<DataGroup> groups, bool areText = false)
    {
        _groups = groups;
        bool hasCommaNumbers = !areText && groups.All(HasCommaNumbers);
        _values = [.. Entries().Select(entry => ValueOf(entry.Group, entry.Index, hasCommaNumbers))];
        if (areText || _values.Where(value => value.Text.Length > 0).DistinctBy(value => value.Kind).Skip(1).Any())
        {
            _values = Array.ConvertAll(_values, value => value with { Kind = ValueKind.Text });
        }
    }

    public IReadOnlyList<CellValue> Values => _values;

    /// <summary>
    /// Each value in a formula, or null where it is text. Ask first on the job's own thread, since it may report a
    /// guess.
    /// </summary>
    public Cell?[] Operands => _operands ??= [.. Entries().Select(entry => OperandOf(entry.Group, entry.Index))];

    /// <summary>What a formula will find in them, or null if they are mixed.</summary>
    public ValueKind? OperandKind
    {
        get
        {
            ValueKind[] kinds = [.. Operands.Where(operand => operand is not { IsBlank: true }).Select(KindOf).Distinct()];
            return kinds is [ValueKind only] ? only : null;
        }
    }

    private static ValueKind KindOf(Cell? operand) => operand?.Kind switch
    {
        null => ValueKind.Text,
        CellKind.Date => ValueKind.Date,
        _ => ValueKind.Number,
    };

    private static bool HasCommaNumbers(DataGroup group) =>
        group.Options.Decimal == DecimalMark.Comma && group.FindText(Enumerable.Range(0, group.Histogram.Count)) < 0;

    private static CellValue ValueOf(DataGroup group, int index, bool hasCommaNumbers)
    {
        CellValue value = hasCommaNumbers
            ? new CellValue(Encoding.UTF8.GetBytes($"{group.Number(index)}"), ValueKind.Number)
            : CellValue.Typed(group.Histogram.Utf8Value(index));
        object? original = group.Originals.Count > 0 ? group.Originals[index] : null;
        return original is bool isTrue ? CellValue.Of(isTrue) : value with { Original = original };
    }

    private static Cell? OperandOf(DataGroup group, int index) =>
        group.Number(index) is Amount number ? Cell.Of(number) : CellText.Operand(group.Histogram.Utf8Value(index));

    private IEnumerable<(DataGroup Group, int Index)> Entries() =>
        _groups.SelectMany(group => Enumerable.Range(0, group.Histogram.Count).Select(index => (group, index)));
}
