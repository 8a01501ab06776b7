namespace DiscreteRv.Cmdlets;

/// <summary>Pipeline objects as the rows of a table, whose columns are decided from the first few of them.</summary>
internal sealed class ObjectTable
{
    private static readonly Origin Pipeline = new("input", "object");

    private readonly Intake _intake;
    private readonly IReadOnlyList<ComputedColumn> _computed;
    private readonly ObjectColumns _columns;
    private readonly ObjectCells _cells;
    private readonly RowSink _sink;
    private readonly ITable _body;

    // The texts so far, when every object is a value of its own even if it recurs.
    private readonly HashSet<string>? _seen;
    private long _count;

    public ObjectTable(
        IReadOnlyList<object?> first,
        ReadOptions reading,
        IReadOnlyList<ComputedColumn> computed,
        Intake intake,
        bool writesJson)
    {
        (_intake, _computed) = (intake, computed);
        _columns = new ObjectColumns(first, reading, computed, keepsObjects: intake.ObjectUse != ObjectUse.Counted);
        _sink = intake.OpenSink(areObjects: !Values.IsScalar(first[0]) && !ObjectShape.IsOurRow(first[0]) && !reading.IsTransposed);
        _cells = new ObjectCells(_columns, reading, _sink.Purpose, intake, writesJson);
        if (intake.ObjectUse == ObjectUse.Kept && !_columns.AreRecords && reading.Value is null)
        {
            _seen = [];
        }

        List<Row> rows = [.. first.Select(NewRow)];
        var start = new TableStart(Pipeline, _columns.Names, _columns.Names.Count, rows)
        {
            HasOwnValue = !_columns.AreRecords,
            Unwritten = intake.KeepsLiterals ? computed.Count : 0,
        };
        _body = TableReader.Open(start, _sink, reading, intake.Context);
        if (_sink.HasColumns && _sink.Purpose != Purpose.Rows)
        {
            DoubtWeighedDraws(first, reading, _sink.Columns);
        }

        rows.ForEach(_body.Add);
    }

    public void Add(object? item) => _body.Add(NewRow(item));

    public void Finish()
    {
        foreach (ComputedColumn column in _computed)
        {
            column.Finish(_count, _intake.Context);
        }

        _body.Finish(_intake.MayBeEmpty);
    }

    // Drawn objects still carry the weight that they were drawn by, which would then count twice.
    private void DoubtWeighedDraws(IReadOnlyList<object?> first, ReadOptions reading, Columns columns)
    {
        if (columns.Weight < 0 || reading.Weight is not null || Values.IsScalar(first[0]))
        {
            return;
        }

        if (first.Select(Values.Bare).Distinct(ReferenceEqualityComparer.Instance).Count() < first.Count)
        {
            string taken = $"the same objects recur, as draws do, and each is weighted by {columns.Describe(columns.Weight)}";
            _intake.Context.Report(new Guess(Pipeline.Name, taken, $"{Setting.Unweighted} counts each once"));
        }
    }

    private ObjectRow NewRow(object? item)
    {
        var row = new ObjectRow(item, ++_count, _cells, _sink);
        if (_seen is not null && !Values.IsScalar(item) && !_seen.Add(Values.Text(item)))
        {
            row.MakeDistinct();
        }

        return row;
    }
}
