namespace DiscreteRv;

/// <summary>
/// One run of <c>generate</c>: cuts new rows, or the rows of an input, into blocks, and has them drawn and written.
/// </summary>
/// <param name="options">The options.</param>
/// <param name="seed">The seed, or null for the secure generator.</param>
/// <param name="writer">Where the rows go.</param>
/// <param name="context">For threads, progress and stopping.</param>
internal sealed class TableRun(GenerateOptions options, ulong? seed, IBlockWriter writer, RunContext context) : IDisposable
{
    // A block's cells and text then stay in the second-level cache. Rows of long values make shorter blocks.
    private const int BlockBytes = 1 << 20;
    private const int CellBytes = 16;
    private const int MostRows = 8192;

    // Kept rows are objects, which should be gone before the collector promotes them.
    private const int MostInputRows = 2048;

    private TablePlan? _plan;
    private BlockQueue? _queue;
    private InputTable? _table;
    private OperandReader[] _operands = [];
    private int _capacity;
    private long _inputBytes;
    private long _rowsRead;
    private bool _hasReportedBlankKey;

    /// <summary>The rows of the input that belong to this shard.</summary>
    public (long First, long Count) Part { get; set; } = (0, long.MaxValue);

    private BlockQueue Queue => _queue ?? throw new InvalidOperationException("The table has not begun.");

    /// <summary>Makes all of a run of new rows.</summary>
    /// <param name="first">How many rows belong to earlier shards.</param>
    /// <param name="count">How many to make.</param>
    public void MakeRows(long first, long count)
    {
        Plan(input: null, mostRows: (int)Math.Clamp(count, 1, MostRows));
        for (long done = 0; done < count;)
        {
            context.Step("Generating", done, count);
            RowBlock rows = Queue.Current.Rows;
            rows.Start = first + done;
            rows.Count = (int)Math.Min(_capacity, count - done);
            done += rows.Count;
            Queue.Submit(isLast: done == count);
        }
    }

    /// <summary>Starts on an input, or on a further file with the same columns.</summary>
    public void Begin(InputTable table)
    {
        Finish();
        _table = table;
        _plan ??= Plan(table, writer.IsPrompt ? 1 : MostInputRows);
        _operands = [.. _plan.InputsInFormulas.Select(field => new OperandReader(table, field, context))];
    }

    /// <summary>Takes the next row of the input.</summary>
    public void Add(Row row)
    {
        long number = _rowsRead++;
        if (number < Part.First || number - Part.First >= Part.Count)
        {
            return;
        }

        GeneratedBlock block = Queue.Current;
        if (block.Rows.Count == 0)
        {
            (block.Rows.Start, block.Table) = (number, _table);
        }

        CheckKey(row);
        block.InputRows[block.Rows.Count++] = row.Keep();
        _inputBytes += row.Original is null ? LengthOf(row) : 0;
        if (block.Rows.Count == _capacity || _inputBytes >= BlockBytes)
        {
            SubmitInput(isLast: _capacity == 1);
        }
    }

    /// <summary>Writes the rows of the input that are still held.</summary>
    public void Finish()
    {
        if (_queue is not null)
        {
            SubmitInput(isLast: true);
        }
    }

    public void Dispose() => _queue?.Dispose();

    private static int LengthOf(Row row)
    {
        int length = 0;
        for (int field = 0; field < row.FieldCount; field++)
        {
            length += row[field].Length + sizeof(int);
        }

        return length;
    }

    private static long BytesOf(TableColumn column) =>
        CellBytes + column.Name.Length + (column.Draw.List?.Values.Max(value => value.Text.Length) ?? 0);

    private TablePlan Plan(InputTable? input, int mostRows)
    {
        var plan = new TablePlan(options, input, context);
        bool callsBack = options.Columns.Any(column => column.CallsBack);
        _capacity = callsBack ? 1 : (int)Math.Clamp(BlockBytes / plan.Drawn.Sum(BytesOf), 1, mostRows);
        _queue = new BlockQueue(() => new GeneratedBlock(plan, seed, _capacity), writer, callsBack ? 1 : context.Threads);
        writer.Begin(plan);
        return plan;
    }

    private void CheckKey(Row row)
    {
        if (!_hasReportedBlankKey && _plan?.KeyColumn is int key && key < _table?.Names.Count && row.IsBlank(key))
        {
            _hasReportedBlankKey = true;
            string taken = "the key is blank, and all rows with a blank key get the same draws";
            context.Report(new Guess(_table.Origin.Place(row.Line), taken, "fill it in to tell them apart"));
        }
    }

    private void SubmitInput(bool isLast)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        foreach (OperandReader reader in _operands)
        {
            reader.Read(Queue.Current);
        }

        _inputBytes = 0;
        Queue.Submit(isLast);
    }
}
