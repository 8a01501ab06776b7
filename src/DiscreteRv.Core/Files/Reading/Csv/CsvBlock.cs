using System.Runtime.CompilerServices;
using CsvHelper;

namespace DiscreteRv;

/// <summary>
/// Some lines of delimited text, divided into records and fields apart from the rest, and so on any thread.
/// </summary>
/// <remarks>
/// CsvHelper reads a block that has a lone CR, or any quoting but the simple kind of <see cref="QuoteMasks"/>. Any other
/// is only split at its separators, where it lies, which takes a fraction of the time of copying the fields.
/// </remarks>
internal sealed class CsvBlock(Dialect dialect)
{
    // An LF goes before the text, so that CsvHelper takes nothing at its start for a byte-order mark.
    private const int TextStart = 1;

    // A record of this one byte goes after a block that is not the last. If a quote is still open, it joins that record.
    private const char EndMark = 'x';

    private readonly FieldIndex _index = new();
    private readonly ByteBuffer _text = new();
    private readonly ByteBuffer _unquoted = new();
    private readonly List<int> _lines = [];
    private byte[] _fields = [];
    private bool _isLast;
    private bool _isSplit;
    private bool _hasQuotes;

    // Whether a field, where it lies, may have quotes, a CR or spaces around it.
    private bool _hasMargins;
    private int _unfinished;
    private PlainRun? _run;

    /// <summary>How many records there are, before any fault.</summary>
    public int Count => _index.RecordCount;

    /// <summary>The bytes that hold the fields. At least eight more follow the last.</summary>
    public ReadOnlySpan<byte> Bytes => _fields.AsSpan(0, _index.Start(_index.FieldCount) + sizeof(ulong));

    /// <summary>What is wrong with the record after those.</summary>
    public RecordFault Fault { get; private set; }

    /// <summary>The start of a record whose quote is open at the end of the block, and which goes on in the next.</summary>
    public ReadOnlySpan<byte> Unfinished => _text.Span[^_unfinished..];

    /// <summary>The test that <see cref="Parse"/> puts the records to, if it is known by then.</summary>
    public PlainRows? Plain { get; set; }

    /// <summary>What <see cref="Parse"/> looks their values up with, if that is known by then.</summary>
    public ValueFinder? Finder { get; set; }

    public PlainRun Run => _run ??= new PlainRun(this);

    public void Fill(BlockCutter cutter, bool isFirst)
    {
        _text.Length = 0;
        _text.Add('\n');
        _isLast = cutter.Fill(_text, isFirst);

        // A tool that adds a byte-order mark may have found one there already.
        ReadOnlySpan<byte> mark = "\uFEFF"u8;
        if (isFirst && _text.Span[TextStart..].StartsWith(mark))
        {
            _text.Span[(TextStart + mark.Length)..].CopyTo(_text.Storage.AsSpan(TextStart));
            _text.Length -= mark.Length;
        }
    }

    /// <summary>Becomes its unfinished record followed by the text of the next block, and parses that.</summary>
    public void ContinueWith(CsvBlock next)
    {
        Unfinished.CopyTo(_text.Storage.AsSpan(TextStart));
        _text.Length = TextStart + _unfinished;
        _text.Add(next._text.Span[TextStart..]);
        (_isLast, Plain, Finder) = (next._isLast, next.Plain, next.Finder);
        Parse();
    }

    public void Parse()
    {
        (Fault, _unfinished) = (RecordFault.None, 0);
        _hasQuotes = dialect.Quoted && _text.Span.Contains((byte)'"');
        _isSplit = _text.Length < Limits.RecordBytes && TrySplit();
        if (!_isSplit)
        {
            ReadRecords();
        }

        for (int record = 0; _index.FieldCount > Limits.Columns && record < Count; record++)
        {
            if (FieldCount(record) > Limits.Columns)
            {
                StopAt(record, RecordFault.TooManyColumns);
            }
        }

        Run.Check(Plain);
        Run.Find(Finder);
    }

    /// <summary>How many lines of the block come before a record. Past the last, it is where a next block starts.</summary>
    public int LinesBefore(int record) => _isSplit || record == _lines.Count ? record : _lines[record];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FieldCount(int record) => _index.FirstField(record + 1) - _index.FirstField(record);

    /// <summary>A field, which is empty if the record has too few or the column is -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> Field(int record, int column)
    {
        int first = _index.FirstField(record);
        if ((uint)column >= (uint)(_index.FirstField(record + 1) - first))
        {
            return [];
        }

        TextPlace field = _index.Place(first + column, first + column + 1);
        return (_hasMargins ? Trim(field) : field).In(_fields);
    }

    /// <summary>Where in <see cref="Bytes"/> the fields of a column lie, for as many records as there is room for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Span<TextPlace> Column(int column, int firstRecord, Span<TextPlace> room)
    {
        Span<TextPlace> fields = room[..Math.Min(room.Length, Count - firstRecord)];
        _index.Column(column, firstRecord, fields);
        if (_hasMargins)
        {
            foreach (ref TextPlace field in fields)
            {
                field = Trim(field);
            }
        }

        return fields;
    }

    /// <inheritdoc cref="Row.JoinedFields"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> JoinedFields(int record)
    {
        if (!_isSplit || _hasQuotes || dialect.Trimmed || (dialect.Separator != ',' && FieldCount(record) > 1))
        {
            return [];
        }

        ReadOnlySpan<byte> line = _index.Place(_index.FirstField(record), _index.FirstField(record + 1)).In(_fields);
        line = line is [.., (byte)'\r'] ? line[..^1] : line;
        return dialect.Separator == ',' || !line.Contains((byte)',') ? line : [];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TextPlace Trim(TextPlace place)
    {
        ReadOnlySpan<byte> field = place.In(_fields);
        if (field.IsEmpty || (field[0] > '"' && field[^1] > ' '))
        {
            return place;
        }

        field = field[^1] == '\r' ? field[..^1] : field;
        if (_hasQuotes && field is [(byte)'"', ..])
        {
            return new TextPlace(place.Start + 1, field.Length - 2);
        }

        return dialect.Trimmed ? TrimSpaces(place.Start, field) : new TextPlace(place.Start, field.Length);
    }

    private static TextPlace TrimSpaces(int start, ReadOnlySpan<byte> field)
    {
        ReadOnlySpan<byte> fromFirst = field.TrimStart(" \t"u8);
        return new TextPlace(start + field.Length - fromFirst.Length, fromFirst.TrimEnd(" \t"u8).Length);
    }

    // Fails if the quoting is not simple, or some CR does not come just before an LF.
    private bool TrySplit()
    {
        int padded = _text.Length + FieldIndex.Stride + 1;
        Span<byte> padding = _text.Room(FieldIndex.Stride + 1)[..(FieldIndex.Stride + 1)];
        padding.Clear();
        if (_text.Span[^1] != '\n')
        {
            padding[0] = (byte)'\n';
        }

        _fields = _text.Storage;
        if (!_index.TrySplit(_fields.AsSpan(0, padded), TextStart, (byte)dialect.Separator, _hasQuotes))
        {
            return false;
        }

        int returns = _text.Span.Count((byte)'\r');
        _hasMargins = _hasQuotes || returns > 0 || (dialect.Trimmed && _text.Span.ContainsAny((byte)' ', (byte)'\t'));
        for (int record = 1; returns > 0 && record <= Count; record++)
        {
            int lineFeed = _index.Start(_index.FirstField(record)) - 1;
            returns -= _fields[lineFeed - 1] == '\r' ? 1 : 0;
        }

        return returns == 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadRecords()
    {
        _index.Clear(0);
        _lines.Clear();
        (_unquoted.Length, _hasMargins) = (0, false);
        _text.Room(1)[0] = (byte)EndMark;

        bool isMalformed = false;
        int lastLength = 0;
        ReadOnlyMemory<byte> text = _text.Storage.AsMemory(0, _text.Length + (_isLast ? 0 : 1));
        using CsvReader reader = CsvReader.Create(text, Quoting.Options(dialect, _ => isMalformed = true));
        reader.Read();
        while (Fault == RecordFault.None && reader.Read())
        {
            _lines.Add((int)reader.LineNumber - 2);
            lastLength = reader.RawRecord.Length;
            Fault = isMalformed ? Quoting.FirstFault(reader.RawRecord, dialect) : RecordFault.None;
            Fault = lastLength > Limits.RecordBytes ? RecordFault.TooLong : Fault;
            isMalformed = false;
            Copy(reader);
        }

        _unquoted.Room(sizeof(ulong));
        _fields = _unquoted.Storage;
        if (!_isLast && Fault is (RecordFault.None or RecordFault.UnclosedQuote))
        {
            _unfinished = lastLength - 1;
            StopAt(Count - 1, RecordFault.None);
        }
        else if (Fault != RecordFault.None)
        {
            StopAt(Count - 1, Fault);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Copy(CsvReader reader)
    {
        // One field past the limit is enough to refuse the record.
        int count = Math.Min(reader.FieldCount, Limits.Columns + 1);
        for (int field = 0; field < count; field++)
        {
            _unquoted.Add(reader.GetSpan(field));
            _unquoted.Add(',');
            _index.EndField(_unquoted.Length);
        }

        _index.EndRecord();
    }

    private void StopAt(int record, RecordFault fault)
    {
        _index.Truncate(record);
        Fault = fault;
    }
}
