using System.Collections;

namespace DiscreteRv.Cmdlets;

/// <summary>A dictionary from values to weights. Draws return its keys with their types.</summary>
internal sealed class DictionaryRecords(IEnumerable<DictionaryEntry> entries) : BuiltRecords
{
    private readonly DictionaryEntry[] _entries = [.. entries];
    private readonly ObjectLabels _labels = new();

    public override IReadOnlyList<string> Names { get; } = ["value", "weight"];

    public override string Unit => "item";

    public override string Description => "values and their weights";

    public override object Original => _entries[Line - 1].Key;

    public override bool Read()
    {
        if (Line == _entries.Length)
        {
            return false;
        }

        (object key, object? weight) = _entries[Line];
        StartRecord(Line + 1);
        Set(0, _labels.Of(key));
        string text = Values.Text(weight);
        Set(1, text, Values.IsNumeral(weight, text));
        return true;
    }

    public override void Dispose()
    {
    }
}
