namespace DiscreteRv;

/// <summary>Sends encoded rows to a stream, between the header and the end that their format needs.</summary>
internal sealed class StreamedTable : RowEncoder
{
    private const int FlushAt = 1 << 16;

    private readonly Stream _stream;
    private readonly bool _isArray;
    private readonly ByteBuffer _opening = new();
    private bool _started;

    /// <summary>Starts a table. With no keys, rows are bare values, and the header is "value".</summary>
    public StreamedTable(
        Stream stream, OutputFormat format, IReadOnlyList<string>? keys, bool hasHeader, bool escapesFormulas, bool isTerminal)
        : base(format, keys, escapesFormulas, isTerminal)
    {
        _stream = stream;
        _isArray = format == OutputFormat.Json;
        if (hasHeader && format is OutputFormat.Csv or OutputFormat.Tsv)
        {
            RowEncoder header = Clone();
            header.Row([.. keys ?? ["value"]]);
            _opening = header.Buffer;
        }

        _opening.Add(_isArray ? "[" : "");
    }

    public override void EndRow()
    {
        base.EndRow();
        if (Buffer.Length >= FlushAt)
        {
            Write([]);
        }
    }

    /// <summary>Writes whole rows that a <see cref="RowEncoder.Clone"/> encoded, after any of its own.</summary>
    public void Write(ReadOnlySpan<byte> rows)
    {
        Send(Buffer.Span);
        Buffer.Length = 0;
        Send(rows);
    }

    public override void Finish()
    {
        Write([]);
        if (!_started)
        {
            _stream.Write(_opening.Span);
        }

        if (_isArray)
        {
            _stream.Write(_started ? "\n]\n"u8 : "]\n"u8);
        }
    }

    private void Send(ReadOnlySpan<byte> rows)
    {
        if (rows.IsEmpty)
        {
            return;
        }

        if (!_started)
        {
            _started = true;
            _stream.Write(_opening.Span);

            // The first row of an array loses the comma that each starts with.
            rows = _isArray ? rows[1..] : rows;
        }

        _stream.Write(rows);
    }
}
