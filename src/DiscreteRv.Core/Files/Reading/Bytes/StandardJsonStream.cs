using System.Buffers;

namespace DiscreteRv;

/// <summary>
/// Gives JSON as programs write it in the standard form: comments become spaces, and NaN and Infinity become
/// strings.
/// </summary>
/// <remarks>Line breaks stay where they are, so a message can still give the line.</remarks>
internal sealed class StandardJsonStream(Stream source) : ChunkStream(source)
{
    private const byte Quote = (byte)'"';

    private static readonly SearchValues<byte> EndsOfPlainText = SearchValues.Create("\"/NI-"u8);
    private static readonly byte[][] Constants = ["NaN"u8.ToArray(), "Infinity"u8.ToArray(), "-Infinity"u8.ToArray()];
    private static readonly int LongestToken = Constants[^1].Length;

    private readonly byte[] _input = new byte[ChunkLength + LongestToken];
    private readonly ArrayBufferWriter<byte> _output = new(ChunkLength);
    private Range _carried = 0..0;
    private Place _place;

    private enum Place
    {
        Outside,
        InString,
        InLineComment,
        InBlockComment,
    }

    protected override ReadOnlyMemory<byte> NextChunk()
    {
        Span<byte> carried = _input.AsSpan(_carried);
        carried.CopyTo(_input);
        int length = carried.Length + FillFromSource(_input.AsSpan(carried.Length));

        // A token that the end of the chunk may have cut waits for the next.
        int end = length < _input.Length ? length : length - LongestToken;
        int at = 0;
        _output.ResetWrittenCount();
        while (at < end)
        {
            ReadOnlySpan<byte> rest = _input.AsSpan(at..length);
            at += _place switch
            {
                Place.Outside => CopyOutside(rest),
                Place.InString => CopyString(rest),
                _ => BlankComment(rest),
            };
        }

        _carried = at..length;
        return _output.WrittenMemory;
    }

    // Each of these takes a run of plain bytes or one token, and returns how many bytes that was.
    private int CopyOutside(ReadOnlySpan<byte> rest)
    {
        int plain = rest.IndexOfAny(EndsOfPlainText);
        if (plain != 0)
        {
            return Copy(plain < 0 ? rest : rest[..plain]);
        }

        if (rest[0] == Quote)
        {
            _place = Place.InString;
            return Copy(rest[..1]);
        }

        if (rest.StartsWith("//"u8) || rest.StartsWith("/*"u8))
        {
            _place = rest[1] == '/' ? Place.InLineComment : Place.InBlockComment;
            return Copy("  "u8);
        }

        foreach (byte[] constant in Constants)
        {
            if (rest.StartsWith(constant))
            {
                _output.Write([Quote, .. constant, Quote]);
                return constant.Length;
            }
        }

        return Copy(rest[..1]);
    }

    private int CopyString(ReadOnlySpan<byte> rest)
    {
        int end = rest.IndexOfAny(Quote, (byte)'\\');
        if (end < 0)
        {
            return Copy(rest);
        }

        if (rest[end] == Quote)
        {
            _place = Place.Outside;
            return Copy(rest[..(end + 1)]);
        }

        return Copy(rest[..(end > 0 ? end : Math.Min(2, rest.Length))]);
    }

    private int BlankComment(ReadOnlySpan<byte> rest)
    {
        if (_place == Place.InBlockComment && rest.StartsWith("*/"u8))
        {
            _place = Place.Outside;
            return Copy("  "u8);
        }

        bool isBreak = rest[0] is (byte)'\n' or (byte)'\r';
        if (isBreak && _place == Place.InLineComment)
        {
            _place = Place.Outside;
        }

        return Copy(isBreak ? rest[..1] : " "u8);
    }

    private int Copy(ReadOnlySpan<byte> bytes)
    {
        _output.Write(bytes);
        return bytes.Length;
    }
}
