namespace DiscreteRv.Cmdlets;

/// <summary>
/// Piped objects as the rows that get generated columns. Their fields are those of the objects that are first sent
/// on.
/// </summary>
internal sealed class PipedRows : IRowSource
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
            run.Add(new PipedRow(item, _sent, _names));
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

    /// <summary>An object as a row. A property is got only when it is needed.</summary>
    private sealed class PipedRow(object item, long number, string[] names) : Row
    {
        private readonly CellValue?[] _cells = new CellValue?[names.Length];

        public override int FieldCount => names.Length;

        public override long Line => number;

        public override object Original => item;

        public override ReadOnlySpan<byte> this[int field] => Cell(field).Text;

        public override bool IsLiteral(int field) => Cell(field).Kind is ValueKind.Number or ValueKind.Boolean;

        public override Row Keep() => this;

        private CellValue Cell(int field) => _cells[field] ??= CellObjects.ValueOf(RecordFields.Get(item, names[field]));
    }
}
