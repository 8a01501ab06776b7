namespace DiscreteRv.Cmdlets;

/// <summary>A pipeline object as a row. Each property is got, and each script block run, at most once.</summary>
internal sealed class ObjectRow(object? item, long number, ObjectCells cells, RowSink sink) : Row
{
    private readonly ObjectCell[] _cells = new ObjectCell[cells.Count];

    public override int FieldCount => _cells.Length;

    public override long Line => number;

    /// <summary>
    /// What a draw of it returns: the object for whole rows, else its value with its type, or else its index. A bin has
    /// only its label.
    /// </summary>
    public override object? Original => sink.Purpose == Purpose.Rows ? item
        : sink.Columns.Lower >= 0 ? null
        : sink.Columns.Value < 0 ? (int)(number - 1)
        : ValueForCore(Cell(sink.Columns.Value).Value);

    public override ReadOnlySpan<byte> this[int field] => field < _cells.Length ? Cell(field).Text : [];

    public override bool IsLiteral(int field) => field < _cells.Length && Cell(field).IsLiteral;

    public override Row Keep() => this;

    /// <summary>Sets it apart from other objects that have the same text.</summary>
    public void MakeDistinct() =>
        _cells[0] = new ObjectCell(item, ObjectLabels.Numbered(Values.Text(item), number), isLiteral: false);

    // Core knows a Boolean, but not PowerShell's wrapper around one.
    private static object ValueForCore(object? value) => Values.Bare(value) is bool truth ? truth : value ?? "";

    private ObjectCell Cell(int field)
    {
        if (_cells[field].Text is null)
        {
            _cells[field] = cells.Of(item, number, field);
        }

        return _cells[field];
    }
}
