using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace DiscreteRv;

/// <summary>Gives any text as valid UTF-8 with no byte-order mark. No byte is ever replaced in silence.</summary>
/// <remarks>Without a mark or an option, the first chunk that is not ASCII decides between UTF-8 and Windows-1252.</remarks>
internal sealed class DecodedStream : ChunkStream
{
    private const int ShiftJis = 932;
    private const int Gbk = 936;

    // Those two code pages turn some bytes that mean nothing, such as 0xFF, into these private characters.
    private const char FirstStandIn = '\uF8F0';
    private const char LastStandIn = '\uF8F5';

    private readonly InputFile _file;
    private readonly RunContext _context;
    private readonly byte[] _bytes = GC.AllocateUninitializedArray<byte>(ChunkLength + 4);
    private Decoder? _decoder;
    private char[] _characters = [];
    private byte[] _encoded = [];
    private bool _isUtf8;
    private bool _hasStandIns;
    private int _skip;
    private Range _carried = 0..0;
    private long _lines;

    public DecodedStream(ChunkStream source, InputFile file, Encoding? given, RunContext context)
        : base(source)
    {
        (_file, _context) = (file, context);
        ReadOnlySpan<byte> head = source.Peek().Span;
        (Encoding? marked, _skip) = head switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (Encoding.UTF8, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            _ => (given ?? UnmarkedUtf16(head), 0),
        };
        if (marked is not null)
        {
            Use(marked);
        }
    }

    public string EncodingName { get; private set; } = "utf-8";

    /// <summary>The encoding that <see cref="Setting.Encoding"/> names.</summary>
    public static Encoding Named(string given)
    {
        string name = given.ToLowerInvariant().Replace('_', '-');
        name = name switch
        {
            "utf8" or "utf8bom" or "utf8nobom" or "utf-8-sig" => "utf-8",
            "utf16" or "utf16le" or "utf-16-le" => "utf-16",
            "utf16be" or "utf-16-be" or "bigendianunicode" => "utf-16be",
            "utf32" => "utf-32",
            "latin-1" => "latin1",
            "ansi" => "1252",
            "mac-roman" or "macroman" => "macintosh",
            ['c', 'p', >= '0' and <= '9', ..] => name[2..],
            _ => name,
        };
        try
        {
            return int.TryParse(name, out int page) && page is > 0 and < 65536
                ? CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.GetEncoding(page)
                : CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw Refusal.OfOption(
                $"{Setting.Encoding} {Show.Quoted(given)} is unknown; "
                + "use a name such as utf-8, utf-16, windows-1252, windows-1251, shift-jis or gbk");
        }
    }

    protected override ReadOnlyMemory<byte> NextChunk()
    {
        Span<byte> carried = _bytes.AsSpan(_carried);
        carried.CopyTo(_bytes);
        int fresh = FillFromSource(_bytes.AsSpan(carried.Length, ChunkLength));
        Memory<byte> chunk = _bytes.AsMemory(_skip, carried.Length + fresh - _skip);
        bool isLast = fresh < ChunkLength;
        int whole = _decoder is not null || isLast ? chunk.Length : WholeCharacters(chunk.Span);
        if (_decoder is null && !Ascii.IsValid(chunk.Span[..whole]))
        {
            Settle(chunk.Span[..whole]);
        }

        whole = _decoder is null ? whole : chunk.Length;
        (_carried, _skip) = ((_skip + whole)..(_skip + chunk.Length), 0);
        ReadOnlyMemory<byte> text = _decoder is null ? chunk[..whole] : Decode(_decoder, chunk.Span, isLast);
        _lines += text.Span.Count((byte)'\n');
        return text;
    }

    // The decoder of a code page ignores a fallback that is set on it later.
    private static Encoding Refusing(int codePage) =>
        CodePagesEncodingProvider.Instance.GetEncoding(codePage, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback)
        ?? Encoding.GetEncoding(codePage, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);

    // Text in the Latin script has a zero in every other byte.
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> head)
    {
        Span<int> zeros = [0, 0];
        int length = Math.Min(head.Length, 4096);
        for (int i = 0; i < length; i++)
        {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }

        if (Prevail(zeros[1], zeros[0]))
        {
            return Encoding.Unicode;
        }

        return Prevail(zeros[0], zeros[1]) ? Encoding.BigEndianUnicode : null;

        bool Prevail(int these, int others) => these > (length / 6) + (8 * others);
    }

    // The length without a UTF-8 sequence that the end of the chunk may have cut.
    private static int WholeCharacters(ReadOnlySpan<byte> chunk)
    {
        for (int back = 1; back <= 3 && chunk[^back] >= 0x80; back++)
        {
            if (chunk[^back] >= 0xC0)
            {
                return chunk.Length - back;
            }
        }

        return chunk.Length;
    }

    private void Use(Encoding encoding)
    {
        (EncodingName, _isUtf8) = (encoding.WebName, encoding.CodePage == Encoding.UTF8.CodePage);
        if (!_isUtf8)
        {
            _decoder = Refusing(encoding.CodePage).GetDecoder();
            _hasStandIns = encoding.CodePage is ShiftJis or Gbk;
            (_characters, _encoded) = (new char[ChunkLength + 16], new byte[3 * (ChunkLength + 16)]);
        }
    }

    private void Settle(ReadOnlySpan<byte> chunk)
    {
        if (Utf8.IsValid(chunk))
        {
            _isUtf8 = true;
            return;
        }

        int firstBad = -1, good = 0, bad = 0, run = 0, longestRun = 0;
        for (int at = 0, length; at < chunk.Length; at += length)
        {
            bool valid = Rune.DecodeFromUtf8(chunk[at..], out Rune rune, out length) == OperationStatus.Done;
            good += valid && !rune.IsAscii ? 1 : 0;
            bad += valid ? 0 : 1;
            firstBad = !valid && firstBad < 0 ? at : firstBad;
            run = chunk[at] < 0x80 ? 0 : run + length;
            longestRun = Math.Max(longestRun, run);
        }

        // Western words have few accents in a row. Other scripts in their own code pages have long runs of them.
        long line = _lines + chunk[..firstBad].Count((byte)'\n') + 1;
        if (_isUtf8 || good * 10 > bad || longestRun > 3)
        {
            throw _file.Refusal(ErrorKind.AmbiguousInput, line, $"the byte 0x{chunk[firstBad]:X2} is not UTF-8 text; "
                + $"save the file as UTF-8, or name its encoding with {Setting.Encoding}, "
                + "such as windows-1252, windows-1251, shift-jis or gbk");
        }

        string taken = $"{Show.Printable(_file.Name)} is not UTF-8 (line {line}), so it is read as Windows-1252";
        _context.Report(new Guess("", taken, $"{Setting.Encoding} names another"));
        Use(CodePagesEncodingProvider.Instance.GetEncoding(1252) ?? Encoding.Latin1);
    }

    private ReadOnlyMemory<byte> Decode(Decoder decoder, ReadOnlySpan<byte> chunk, bool isLast)
    {
        try
        {
            ReadOnlySpan<char> text = _characters.AsSpan(0, decoder.GetChars(chunk, _characters, flush: isLast));
            int standIn = _hasStandIns ? text.IndexOfAnyInRange(FirstStandIn, LastStandIn) : -1;
            return standIn < 0
                ? _encoded.AsMemory(0, Encoding.UTF8.GetBytes(text, _encoded))
                : throw Invalid(text[..standIn].Count('\n'));
        }
        catch (DecoderFallbackException error)
        {
            throw Invalid(chunk[..Math.Clamp(error.Index, 0, chunk.Length)].Count((byte)'\n'));
        }
    }

    private DiscreteRvException Invalid(int linesIntoChunk) => _file.Refusal(
        ErrorKind.InvalidInput,
        _lines + linesIntoChunk + 1,
        $"the bytes are not valid {EncodingName}; name the file's encoding with {Setting.Encoding}");
}
