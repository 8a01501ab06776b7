using System.Text;

namespace DiscreteRv.Cmdlets;

/// <summary>A pipeline object as a row. Each property is got, and each script block run, at most once.</summary>
internal sealed class ObjectRow(object? item, long number, ObjectColumns columns, RowSink sink, bool keepsLiterals) : Row
{
    private readonly (object? Value, byte[]? Text)[] _cells = new (object?, byte[]?)[columns.Names.Count];

    public override int FieldCount => _cells.Length;

    public override long Line => number;

    /// <summary>
    /// What a draw of it returns: the object for whole rows, else its value with its type, or else its index. A bin has
    /// only its label.
    /// </summary>
    public override object? Original => sink.Purpose == Purpose.Rows ? item
        : sink.Columns.Lower >= 0 ? null
        : sink.Columns.Value < 0 ? (int)(number - 1)
        : Cell(sink.Columns.Value).Value ?? "";

    public override ReadOnlySpan<byte> this[int field] => field < _cells.Length ? Cell(field).Text : [];

    public override bool IsLiteral(int field)
    {
        if (field >= _cells.Length)
        {
            return false;
        }

        object? value = Values.Bare(Cell(field).Value);
        return Values.IsNumber(value) || (keepsLiterals && value is (null or bool));
    }

    public override Row Keep() => this;

    /// <summary>Sets it apart from other objects that have the same text.</summary>
    public void MakeDistinct() => _cells[0] = (item, Encoding.UTF8.GetBytes($"{Values.Text(item)} (object {number})"));

    // Whole rows are told apart by their places, so their cells need no identity.
    private string TextOf(object? value) => sink.Purpose == Purpose.Rows ? Values.Text(value) : columns.Labels.Of(value);

    private (object? Value, byte[]? Text) Cell(int field)
    {
        if (_cells[field].Text is null)
        {
            object? value = columns.Get(item, number, field);
            _cells[field] = (value, Encoding.UTF8.GetBytes(TextOf(value)));
        }

        return _cells[field];
    }
}
