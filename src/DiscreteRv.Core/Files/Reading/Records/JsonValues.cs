using System.Buffers;
using System.Text.Json;

namespace DiscreteRv;

/// <summary>Cuts a stream into JSON values, one at a time: the elements of a top-level array, or values that follow one another.</summary>
internal sealed class JsonValues(Stream text, InputFile file, bool isLines) : IDisposable
{
    private static readonly SearchValues<byte> ScalarEnds = SearchValues.Create(" \t\r\n,]"u8);

    private byte[] _buffer = new byte[2 * ChunkStream.ChunkLength];
    private int _start;
    private int _end;
    private bool _drained;
    private bool _started;
    private long _lines;

    /// <summary>Whether the values are the elements of an array.</summary>
    public bool InArray { get; private set; }

    public static JsonReaderOptions Options => new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    /// <summary>Whether text starts as a JSON array or object does. Bins such as [0,10) do not.</summary>
    public static bool Recognises(ReadOnlySpan<byte> head, out bool isLines)
    {
        isLines = false;
        head = head.TrimStart(" \t\r\n"u8);
        if (head is not [(byte)'[' or (byte)'{', ..])
        {
            return false;
        }

        try
        {
            var reader = new Utf8JsonReader(head, isFinalBlock: false, new JsonReaderState(Options));
            if (!reader.Read() || !reader.TrySkip())
            {
                return true;
            }

            ReadOnlySpan<byte> rest = head[(int)reader.BytesConsumed..].TrimStart(" \t\r\n"u8);
            isLines = !rest.IsEmpty;
            return rest.IsEmpty || (head[0] == '{' && rest[0] == '{');
        }
        catch (JsonException)
        {
            return head[1..].TrimStart(" \t\r\n"u8) is [(byte)'"' or (byte)'{', ..];
        }
    }

    /// <summary>The next value, which is valid until the one after is asked for. Empty at the end.</summary>
    public ReadOnlyMemory<byte> Next()
    {
        if (!_started && !isLines && Peek(" \t\r\n"u8) == '[')
        {
            (InArray, _start) = (true, _start + 1);
        }

        _started = true;
        int first = Peek(" \t\r\n,"u8);
        if (InArray && first == ']')
        {
            (InArray, _started, _start) = (false, false, _start + 1);
            return Next();
        }

        return first >= 0 ? Cut() : InArray ? throw Invalid(_lines + 1) : default;
    }

    public void Dispose() => text.Dispose();

    private ReadOnlyMemory<byte> Cut()
    {
        for (; ; Refill())
        {
            try
            {
                // A number alone is complete only at the end of the reader's input, so the reader is given no more than the number.
                Span<byte> rest = _buffer.AsSpan(_start.._end);
                int scalar = rest[0] is (byte)'{' or (byte)'[' or (byte)'"' ? -1 : rest.IndexOfAny(ScalarEnds);
                var reader = new Utf8JsonReader(scalar > 0 ? rest[..scalar] : rest, isFinalBlock: _drained || scalar > 0, new JsonReaderState(Options));
                if (reader.Read() && reader.TrySkip())
                {
                    Memory<byte> value = _buffer.AsMemory(_start, (int)reader.BytesConsumed);
                    (_start, _lines) = (_start + value.Length, _lines + value.Span.Count((byte)'\n'));
                    return value;
                }
            }
            catch (JsonException error)
            {
                throw Invalid(_lines + 1 + (error.LineNumber ?? 0));
            }

            if (_drained || _end - _start > Limits.RecordBytes)
            {
                throw _drained
                    ? Invalid(_lines + 1)
                    : file.Refusal(ErrorKind.LimitExceeded, _lines + 1, $"{Limits.RecordTooLong}; use an array of records, or JSON Lines");
            }
        }
    }

    // The next byte after any of some bytes, or -1.
    private int Peek(ReadOnlySpan<byte> skipped)
    {
        for (; ; Refill())
        {
            Span<byte> rest = _buffer.AsSpan(_start.._end);
            int gap = rest.IndexOfAnyExcept(skipped) is int at and >= 0 ? at : rest.Length;
            (_start, _lines) = (_start + gap, _lines + rest[..gap].Count((byte)'\n'));
            if (_start < _end || _drained)
            {
                return _start < _end ? _buffer[_start] : -1;
            }
        }
    }

    private void Refill()
    {
        byte[] next = _end - _start > _buffer.Length / 2 ? new byte[2 * _buffer.Length] : _buffer;
        _buffer.AsSpan(_start.._end).CopyTo(next);
        (_buffer, _start, _end) = (next, 0, _end - _start);
        _end += text.ReadAtLeast(_buffer.AsSpan(_end), _buffer.Length - _end, throwOnEndOfStream: false);
        _drained = _end < _buffer.Length;
    }

    private DiscreteRvException Invalid(long line) =>
        file.Refusal(ErrorKind.InvalidInput, line, $"the JSON is malformed or cut short here; mend it, or give {Setting.Delimiter} if it is not JSON");
}
