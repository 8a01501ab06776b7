using System.Text;

namespace DiscreteRv;

/// <summary>Writes the result of <c>sample</c> in an output format.</summary>
internal sealed class SampleBytes : ISampleWriter
{
    private readonly Output _output;
    private readonly Columns? _rows;
    private readonly int _rowWidth;
    private readonly TableWriter _table;
    private readonly bool _isBare;

    /// <summary>Starts the output.</summary>
    /// <param name="output">Where it goes.</param>
    /// <param name="source">All that may be drawn.</param>
    /// <param name="options">The options.</param>
    /// <param name="isFirstShard">Later shards of draws have no header, so that the shards can be concatenated.</param>
    public SampleBytes(Output output, SampleSource source, SampleOptions options, bool isFirstShard)
    {
        Columns? rows = source.RowColumns;
        (_output, _rows, _rowWidth) = (output, rows, rows?.Names?.Count ?? rows?.Width ?? 0);
        string[] extra = options.GivesCounts ? ["count"] : options.GivesInclusion ? ["inclusion_probability"] : [];
        string[] names = rows is not null ? [.. rows.Names ?? Enumerable.Range(1, _rowWidth).Select(column => Show.Number(column))]
            : source.Schema.WithGroupFields(["value", .. extra])[..^extra.Length];
        bool hasHeader = (isFirstShard || options.GivesCounts) && (rows is not { Names: null } || extra.Length > 0);
        _isBare = names.Length + extra.Length == 1 && rows?.Names is null;
        _table = _isBare
            ? output.Values(hasHeader)
            : output.Table([.. names, .. extra.Select(name => names.Contains(name, StringComparer.OrdinalIgnoreCase) ? "sample_" + name : name)], hasHeader);
        if (_isBare && output.WantsText && source.Pools is not [{ Values.AreBins: true }, ..])
        {
            Array.ForEach(source.Pools, RefuseLineBreaks);
        }
    }

    public void Items(Pool pool, DrawRun<int> draws)
    {
        // Encoding every item once pays only when there are more draws than items.
        if (_table is not StreamedTable stream || draws.Count < pool.Count)
        {
            Write(draws, (table, index) => WriteRow(table, pool, index));
            return;
        }

        var lines = new EncodedLines(pool.Count, stream.Clone(), (table, index) => WriteRow(table, pool, index));
        int length = Math.Clamp((4 << 20) / Math.Max(lines.Longest, 1), 1, DrawRun<int>.PieceLength);
        Send(stream, draws.Pieces(() => new ByteBuffer(), lines.Append, length));
    }

    public void Chosen(Pool pool, IEnumerable<int> indexes, double[]? inclusion)
    {
        foreach (int index in indexes)
        {
            WriteRow(_table, pool, index, inclusion?[index]);
        }
    }

    public void Counts(Pool pool, long[] counts)
    {
        for (int index = 0; index < counts.Length; index++)
        {
            WriteRow(_table, pool, index, counts[index]);
        }
    }

    public void Numbers(GroupKey group, DrawRun<long> draws)
    {
        if (_table is StreamedTable stream && _isBare && _output.Format != OutputFormat.Json)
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
            _table.Number(value);
            _table.Number(count);
            _table.EndRow();
        }
    }

    public void Finish() => _table.Finish();

    private static void Send<T>(StreamedTable stream, IEnumerable<(ReadOnlyMemory<T> Draws, ByteBuffer Text)> pieces)
    {
        foreach ((_, ByteBuffer text) in pieces)
        {
            stream.Write(text.Span);
            text.Length = 0;
        }
    }

    private void Write<T>(DrawRun<T> draws, Action<TableWriter, T> writeRow)
    {
        foreach (ReadOnlyMemory<T> piece in draws.Pieces())
        {
            foreach (T draw in piece.Span)
            {
                writeRow(_table, draw);
            }
        }
    }

    private void WriteRow(TableWriter table, Pool pool, int index, object? extra = null)
    {
        if (pool.Values is not null)
        {
            table.Group(pool.Group);
            table.Text(pool.Label(index));
        }

        for (int column = 0; _rows is not null && column < _rowWidth; column++)
        {
            Row row = pool.Rows[index];
            if (row.IsLiteral(column) || column >= row.FieldCount)
            {
                table.Literal(row[column]);
            }
            else
            {
                table.Text(_rows.Field(row, column));
            }
        }

        if (extra is not null)
        {
            table.Cell(extra);
        }

        table.EndRow();
    }

    private static void RefuseLineBreaks(Pool pool)
    {
        for (int index = 0; index < pool.Count; index++)
        {
            ReadOnlySpan<byte> value = pool.Label(index);
            if (value.ContainsAny((byte)'\n', (byte)'\r'))
            {
                throw new DiscreteRvException(
                    ErrorKind.InvalidInput,
                        $"the value {Show.Quoted(Encoding.UTF8.GetString(value))} has a line break, and text has one value a line; use {Setting.Format} csv or {Setting.Format} json");
            }
        }
    }
}
