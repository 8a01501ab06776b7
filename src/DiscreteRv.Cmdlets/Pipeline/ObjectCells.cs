using System.Collections;
using System.Text;

namespace DiscreteRv.Cmdlets;

/// <summary>A property of an object, with the text that Core reads.</summary>
/// <param name="Value">The property's value.</param>
/// <param name="Text">UTF-8.</param>
/// <param name="IsLiteral">Whether the text is JSON as it stands.</param>
internal readonly record struct ObjectCell(object? Value, byte[] Text, bool IsLiteral)
{
    public ObjectCell(object? value, string text, bool isLiteral)
        : this(value, Encoding.UTF8.GetBytes(text), isLiteral)
    {
    }
}

/// <summary>Makes the cells of objects, whose text depends on what the job does with each column.</summary>
internal sealed class ObjectCells
{
    private readonly ObjectColumns _columns;
    private readonly bool _keepsLiterals;
    private readonly int[] _compared;
    private readonly int _key;

    // Null for whole rows, which are told apart by their places, so that their cells need no identity.
    private readonly ObjectLabels? _labels;

    // Otherwise a nested value is written as PowerShell shows it, unless that is only the name of its type.
    private readonly bool _keepsNesting;
    private readonly NestedText _nested;

    public ObjectCells(ObjectColumns columns, ReadOptions reading, Purpose purpose, Intake intake, bool writesJson)
    {
        (_columns, _keepsLiterals) = (columns, intake.KeepsLiterals);
        _key = reading.Key is null ? -1 : columns.IndexOf(reading.Key);
        _compared = purpose == Purpose.Rows
            ? [_key, .. reading.GroupColumns(columns.Names).Select(columns.IndexOf)]
            : [];
        _labels = purpose == Purpose.Rows ? null : new ObjectLabels();
        _keepsNesting = writesJson || _keepsLiterals;
        _nested = new NestedText(intake.Context.Note);
    }

    public int Count => _columns.Names.Count;

    public ObjectCell Of(object? item, long number, int column)
    {
        object? value = _columns.Get(item, number, column);
        object? bare = Values.Bare(value);
        if (_labels is null && !Values.IsScalar(bare))
        {
            return OfStructure(value, column);
        }

        // A key draws as it does from JSON.
        string text = _labels?.Of(value) ?? Values.Text(value);
        text = bare is bool && column == _key ? BooleanText.Folded(text) : text;
        return new ObjectCell(value, text, Values.IsNumeral(bare, text) || (_keepsLiterals && bare is (null or bool)));
    }

    private ObjectCell OfStructure(object? value, int column)
    {
        if (_compared.Contains(column))
        {
            return new ObjectCell(value, NestedText.Key(value), NestedText.IsNested(value));
        }

        // An object that is a whole row goes by its name.
        bool isNamed = _columns.Names[column] == Columns.ObjectItself && Values.Bare(value) is not IEnumerable;
        bool isWritten = _keepsNesting || Values.Bare(value) is IDictionary;
        return isWritten && !isNamed && NestedText.IsNested(value)
            ? new ObjectCell(value, _nested.Of(value), isLiteral: true)
            : new ObjectCell(value, Values.Text(value), isLiteral: false);
    }
}
