using System.Text;

namespace DiscreteRv;

/// <summary>Writes the result of <c>sample</c> in an output format.</summary>
/// <remarks>
/// The table starts with its first row, since the columns of an input that is filtered are not known before.
/// </remarks>
internal sealed class SampleBytes(Output output, SampleSource source, RunContext context) : ISampleWriter
{
    private const int PieceBytes = 1 << 18;

    private TableWriter? _table;
    private RowCells? _cells;
    private bool _isBare;

    /// <summary>The name of a column after those of the input, or null.</summary>
    public string? ExtraColumn { get; init; }

    /// <summary>Later shards of draws have no header, so that the shards can be concatenated.</summary>
    public bool HasHeader { get; init; } = true;

    /// <summary>Whether the rows of a plain list, such as a,b,c, are written as bare values.</summary>
    public bool ListsAreBare { get; init; }

    /// <summary>The decimal mark that the user named for the input.</summary>
    public DecimalMark? Decimal { get; init; }

    private TableWriter Table => _table ??= Start();

    public void Items(Pool pool, DrawRun<int> draws)
    {
        // Encoding every item once pays only when there are more draws than items.
        if (Table is not StreamedTable stream || draws.Count < pool.Count)
        {
            Write(draws, (table, index) => WriteItem(table, pool, index));
            return;
        }

        var lines = new EncodedLines(pool.Count, stream.Clone(), (table, index) => WriteItem(table, pool, index));
        int length = Math.Clamp((4 << 20) / Math.Max(lines.Longest, 1), 1, DrawRun<int>.PieceLength);
        Send(stream, draws.Pieces(() => new ByteBuffer(), lines.Append, length));
    }

    public void Chosen(Choice choice)
    {
        if (Table is StreamedTable stream && _cells is not null && choice is { Inclusion: null, Pool.Rows: RowList rows })
        {
            WriteRows(stream, _cells, rows, choice.Indexes);
            return;
        }

        foreach (int index in choice.Indexes)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            WriteItem(Table, choice.Pool, index, choice.Inclusion?[index]);
        }
    }

    public void Row(GroupKey group, Row row, double? inclusion = null)
    {
        TableWriter table = Table;
        if (_isBare && output.WantsText)
        {
            RefuseLineBreak(row[0]);
        }

        _cells?.Write(table, row, inclusion);
    }

    public void Counts(Pool pool, long[] counts)
    {
        for (int index = 0; index < counts.Length; index++)
        {
            WriteItem(Table, pool, index, counts[index]);
        }
    }

    public void Numbers(GroupKey group, DrawRun<long> draws)
    {
        if (Table is StreamedTable stream && _isBare && output.Format != OutputFormat.Json)
        {
            Send(stream, draws.Pieces(() => new ByteBuffer(), (values, text) => text.AddLines(values)));
            return;
        }

        Write(draws, (table, value) =>
        {
            table.Group(group);
            table.Number(value);
            table.EndRow();
        });
    }

    public void Numbers(GroupKey group, DrawRun<double> draws) => Write(draws, (table, value) =>
    {
        table.Group(group);
        table.Number(value);
        table.EndRow();
    });

    public void Counts(IEnumerable<(long Value, long Count)> counts)
    {
        foreach ((long value, long count) in counts)
        {
            Table.Number(value);
            Table.Number(count);
            Table.EndRow();
        }
    }

    public void Finish()
    {
        Table.Finish();
        _cells?.Points?.Report(context);
    }

    private static void Send<T>(StreamedTable stream, IEnumerable<(ReadOnlyMemory<T> Draws, ByteBuffer Text)> pieces)
    {
        foreach ((_, ByteBuffer text) in pieces)
        {
            stream.Write(text.Span);
            text.Length = 0;
        }
    }

    private static void RefuseLineBreak(ReadOnlySpan<byte> value)
    {
        if (value.ContainsAny((byte)'\n', (byte)'\r'))
        {
            throw new DiscreteRvException(
                ErrorKind.InvalidInput,
                $"the value {Show.Quoted(Encoding.UTF8.GetString(value))} has a line break, "
                + "and text has one value a line; "
                + $"use {Setting.Format} csv or {Setting.Format} json");
        }
    }

    private static void RefuseLineBreaks(Pool pool)
    {
        bool hasLabels = pool.Rows is not null || pool.Values is { AreBins: false };
        for (int index = 0; hasLabels && index < pool.Count; index++)
        {
            RefuseLineBreak(pool.Label(index));
        }
    }

    private TableWriter Start()
    {
        Columns? columns = source.Rows?.Columns;
        bool isCsv = (output.Format is null or OutputFormat.Csv) && !output.IsTerminal;
        _cells = columns is null ? null : new RowCells(columns, copiesLines: isCsv);

        string[] extra = ExtraColumn is null ? [] : [ExtraColumn];
        string[] names = _cells is null
            ? source.Schema.WithGroupFields(["value", .. extra])[..^extra.Length]
            : [.. _cells.Names];
        bool isList = columns is { Origin.IsList: true, Width: 1 } || names is [Columns.ObjectItself];
        bool isNamed = columns?.Names is not null && !(ListsAreBare && isList);
        bool areHeadlessRows = source.Rows is not null && columns?.Names is null;
        bool hasHeader = HasHeader && (!areHeadlessRows || extra.Length > 0);
        _isBare = names.Length + extra.Length == 1 && !isNamed;
        if (!_isBare)
        {
            _cells?.Points = columns is null ? null : ThousandsPoints.For(columns.Origin, names, Decimal, output);

            string Unused(string name) => names.Contains(name, StringComparer.OrdinalIgnoreCase) ? "sample_" + name : name;
            return output.Table([.. names, .. extra.Select(Unused)], hasHeader);
        }

        if (output.WantsText)
        {
            Array.ForEach(source.Pools, RefuseLineBreaks);
        }

        return output.Values(hasHeader);
    }

    // Pieces of the rows are encoded on several threads.
    private void WriteRows(StreamedTable stream, RowCells cells, RowList rows, int[] indexes)
    {
        if (_isBare && output.WantsText && source.Pools[0].Rows is null)
        {
            Array.ForEach(indexes, index => RefuseLineBreak(rows[index][0]));
        }

        // Objects can be read only on the thread that gave them.
        long meanLength = rows.Store.Bytes / Math.Max(rows.Store.Count, 1);
        int length = (int)Math.Clamp(PieceBytes / (meanLength + 1), 1, DrawRun<int>.PieceLength);
        int pieces = (int)((indexes.Length + (length - 1L)) / length);
        if (pieces <= 1 || rows.Store.HasObjects)
        {
            cells.Write(stream, rows, indexes);
            return;
        }

        void Encode(long piece, RowEncoder encoder)
        {
            int start = (int)piece * length;
            encoder.Buffer.Length = 0;
            cells.Write(encoder, rows, indexes.AsSpan(start, Math.Min(length, indexes.Length - start)));
        }

        int done = 0;
        foreach (RowEncoder encoder in OrderedParallel.Produce(pieces, context.Threads, stream.Clone, Encode))
        {
            context.Step("Writing", done++, pieces);
            stream.Write(encoder.Buffer.Span);
        }
    }

    private void Write<T>(DrawRun<T> draws, Action<TableWriter, T> writeRow)
    {
        TableWriter table = Table;
        foreach (ReadOnlyMemory<T> piece in draws.Pieces())
        {
            foreach (T draw in piece.Span)
            {
                writeRow(table, draw);
            }
        }
    }

    private void WriteItem(TableWriter table, Pool pool, int index, object? extra = null)
    {
        if (_cells is not null)
        {
            _cells.Write(table, pool.Row(index), extra);
            return;
        }

        table.Group(pool.Group);
        table.Text(pool.Label(index));
        if (extra is not null)
        {
            table.Cell(extra);
        }

        table.EndRow();
    }
}
