using System.Buffers;
using System.Text.Json;

namespace DiscreteRv;

/// <summary>
/// Cuts a stream into JSON values, one at a time: the elements of a top-level array, or values that follow one
/// another.
/// </summary>
internal sealed class JsonValues(Stream text, InputFile file, bool isLines) : IDisposable
{
    public const int MostLevels = 1000;

    private static readonly SearchValues<byte> ScalarEnds = SearchValues.Create(" \t\r\n,]"u8);

    private byte[] _buffer = new byte[2 * ChunkStream.ChunkLength];
    private int _start;
    private int _end;
    private bool _drained;
    private bool _started;
    private long _lines;

    /// <summary>Whether the values are the elements of an array.</summary>
    public bool InArray { get; private set; }

    public static JsonReaderOptions Options => new() { AllowTrailingCommas = true, MaxDepth = MostLevels };

    public static ReadOnlySpan<byte> Spaces => " \t\r\n"u8;

    /// <summary>The next value, which is valid until the one after is asked for. Empty at the end.</summary>
    public ReadOnlyMemory<byte> Next()
    {
        if (!_started && !isLines && Peek(Spaces) == '[')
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

        if (first >= 0)
        {
            return Cut();
        }

        return InArray ? throw Invalid(_lines + 1) : default;
    }

    public void Dispose() => text.Dispose();

    private ReadOnlyMemory<byte> Cut()
    {
        int length = LengthOfValue();
        while (length == 0)
        {
            if (_drained)
            {
                throw Invalid(_lines + 1);
            }

            if (_end - _start > Limits.RecordBytes)
            {
                throw file.Refusal(
                    ErrorKind.LimitExceeded, _lines + 1, $"{Limits.RecordTooLong}; use an array of records, or JSON Lines");
            }

            Refill();
            length = LengthOfValue();
        }

        Memory<byte> value = _buffer.AsMemory(_start, length);
        _start += length;
        _lines += value.Span.Count((byte)'\n');
        return value;
    }

    // 0 if the buffer does not hold all of the next value.
    private int LengthOfValue()
    {
        // A number alone is complete only at the end of the reader's input, so the reader is given no more than the number.
        Span<byte> rest = _buffer.AsSpan(_start.._end);
        int scalar = rest[0] is (byte)'{' or (byte)'[' or (byte)'"' ? -1 : rest.IndexOfAny(ScalarEnds);
        var reader = new Utf8JsonReader(scalar > 0 ? rest[..scalar] : rest, _drained || scalar > 0, new JsonReaderState(Options));
        try
        {
            return reader.Read() && reader.TrySkip() ? (int)reader.BytesConsumed : 0;
        }
        catch (JsonException error)
        {
            long line = _lines + 1 + (error.LineNumber ?? 0);
            throw reader.CurrentDepth < MostLevels - 1
                ? Invalid(line)
                : file.Refusal(
                    ErrorKind.LimitExceeded, line, "the JSON is nested more than 1,000 levels deep, which is the limit");
        }
    }

    // The next byte after any of some bytes, or -1.
    private int Peek(ReadOnlySpan<byte> skipped)
    {
        for (; ; Refill())
        {
            Span<byte> rest = _buffer.AsSpan(_start.._end);
            int gap = rest.Length - rest.TrimStart(skipped).Length;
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
        file.Refusal(
            ErrorKind.InvalidInput, line,
            $"the JSON is malformed or cut short here; mend it, or give {Setting.Delimiter} if it is not JSON");
}
