namespace DiscreteRv.Cmdlets;

/// <summary>
/// Piped objects as the rows that get generated columns. Their fields are those of the objects that are first sent
/// on.
/// </summary>
/// <param name="nested">Writes the fields that hold other values.</param>
/// <param name="key">The name of the key's column, or null.</param>
internal sealed class PipedRows(NestedText nested, string? key) : IRowSource
{
    private static readonly Origin Pipeline = new("input", "object");

    private readonly List<object> _waiting = [];
    private string[]? _names;
    private long _sent;
    private long _nulls;

    public void Add(object? item)
    {
        if (item is null)
        {
            _nulls++;
        }
        else
        {
            _waiting.Add(item);
        }
    }

    public void SendTo(TableRun run, Shard shard, RunContext context)
    {
        run.Part = shard.Of(_waiting.Count);
        SendWaiting(run);
    }

    /// <summary>Sends the objects that have come since the last time.</summary>
    public void SendWaiting(TableRun run)
    {
        foreach (object item in _waiting)
        {
            if (_names is null)
            {
                _names = [.. _waiting.SelectMany(RecordFields.Names).Distinct(StringComparer.OrdinalIgnoreCase)];
                run.Begin(new InputTable(Pipeline, _names));
            }

            _sent++;
            run.Add(new PipedRow(item, _sent, _names, this));
        }

        _waiting.Clear();
    }

    public void NoteNulls(RunContext context)
    {
        if (_nulls > 0)
        {
            context.Note($"{Pipeline.Name}: left out {Show.Many(_nulls, "null value")}");
        }
    }

    private CellValue CellOf(object item, string name)
    {
        object? value = RecordFields.Get(item, name);
        if (Values.IsScalar(value) || key is null || !Columns.Matches(name, key))
        {
            return CellObjects.ValueOf(value, nested);
        }

        ValueKind kind = NestedText.IsNested(value) ? ValueKind.Nested : ValueKind.Text;
        return CellValue.OfText(NestedText.Key(value)) with { Kind = kind };
    }

    /// <summary>An object as a row. A property is got only when it is needed.</summary>
    private sealed class PipedRow(object item, long number, string[] names, PipedRows rows) : Row
    {
        private readonly CellValue?[] _cells = new CellValue?[names.Length];

        public override int FieldCount => names.Length;

        public override long Line => number;

        public override object Original => item;

        public override ReadOnlySpan<byte> this[int field] => Cell(field).Text;

        public override bool IsLiteral(int field) =>
            Cell(field).Kind is ValueKind.Number or ValueKind.Boolean or ValueKind.Nested;

        public override Row Keep() => this;

        private CellValue Cell(int field) => _cells[field] ??= rows.CellOf(item, names[field]);
    }
}
