using System.Runtime.CompilerServices;
using CsvHelper;

namespace DiscreteRv;

/// <summary>Delimited text. Later blocks of it are parsed on other threads while the records of one are read.</summary>
/// <remarks>
/// Only the calling thread touches the stream. The blocks, and how far ahead they are read, do not depend on the
/// threads, so neither do the records, the line numbers, the errors or the order of the notes.
/// </remarks>
internal sealed class CsvRecords : RecordReader
{
    /// <summary>A block and its index then stay in the second-level cache.</summary>
    public const int UsualBlockLength = 1 << 17;

    private const int BlocksAhead = 8;

    private readonly Stream _text;
    private readonly InputFile _file;
    private readonly Dialect _dialect;
    private readonly BlockCutter _cutter;
    private readonly WorkQueue<CsvBlock> _ahead;
    private CsvBlock _block;
    private CsvBlock? _spare;
    private PlainRows? _plain;
    private ValueFinder? _finder;
    private long _firstLine;
    private int _record = -1;
    private bool _hasStarted;

    public CsvRecords(
        Stream text, InputFile file, Dialect dialect, int skippedLines, int threads, int blockLength = UsualBlockLength)
    {
        (_text, _file, _dialect) = (text, file, dialect);
        _cutter = new BlockCutter(text, blockLength);
        _ahead = new WorkQueue<CsvBlock>(threads, block => block.Parse());
        _block = new CsvBlock(dialect);
        _firstLine = skippedLines + 1L;
    }

    public override int FieldCount => _block.FieldCount(_record);

    public override long Line => _firstLine + _block.LinesBefore(_record);

    public override ReadOnlySpan<byte> JoinedFields => _block.JoinedFields(_record);

    public override char Separator => _dialect.Separator == Dialect.None ? '\0' : _dialect.Separator;

    public override string Description => _dialect.Separator == Dialect.None
        ? "one value a line"
        : $"fields separated by {Show.Quoted(_dialect.Separator.ToString())}";

    public override ReadOnlySpan<byte> this[int field] => _block.Field(_record, field);

    /// <summary>
    /// The first records of a sample that are not blank, and whether any of them breaks the rules of quoting.
    /// </summary>
    public static (List<string[]> Records, bool IsMalformed) Try(ReadOnlyMemory<byte> sample, Dialect dialect, bool isWhole)
    {
        bool malformed = false;
        CsvReaderOptions options = Quoting.Options(dialect, record =>
        {
            bool isUnclosed = isWhole && record.Reason == CsvMalformedReason.UnterminatedQuote;
            malformed |= isUnclosed || record.Reason == CsvMalformedReason.TextAfterClosingQuote;
        });
        using CsvReader reader = CsvReader.Create(sample, options);
        var records = new List<string[]>();
        while (records.Count < Header.SampleRows && reader.Read())
        {
            string[] fields = new string[reader.FieldCount];
            for (int i = 0; i < fields.Length; i++)
            {
                fields[i] = reader.GetString(i);
            }

            if (!Array.TrueForAll(fields, string.IsNullOrWhiteSpace))
            {
                records.Add(fields);
            }
        }

        return (records, malformed);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool Read()
    {
        while (_record + 1 == _block.Count)
        {
            if (!NextBlock())
            {
                return false;
            }
        }

        _record++;
        return true;
    }

    /// <summary>
    /// The current record and those after it in its block, as far as a test accepts them. Null if it is not accepted.
    /// </summary>
    /// <remarks>
    /// The last of them becomes the current record. Blocks that are read from now on are tested as they are parsed.
    /// </remarks>
    public PlainRun? TakeRun(PlainRows plain)
    {
        _plain = plain;
        PlainRun run = _block.Run;
        if (run.CheckedBy is null || run.CheckedBy.Mark != plain.Mark)
        {
            run.Check(plain);
        }

        run.StartAt(_record, _firstLine);
        if (run.Count == 0)
        {
            return null;
        }

        _record += run.Count - 1;
        return run;
    }

    public override void Dispose()
    {
        _ahead.Dispose();
        _text.Dispose();
    }

    private bool NextBlock()
    {
        if (!_hasStarted)
        {
            _hasStarted = true;
            _block.Fill(_cutter, isFirst: true);
            _block.Parse();
            return true;
        }

        long nextLine = _firstLine + _block.LinesBefore(_block.Count);
        if (_block.Fault != RecordFault.None)
        {
            throw Refuse(_block.Fault, nextLine);
        }

        // If the sink had the values of this block looked up, it will want those of the next too.
        _finder = _block.Run.FoundBy ?? _finder;
        ReadAhead();
        if (_ahead.Count == 0)
        {
            _cutter.Failure?.Throw();
            return false;
        }

        // Each block was parsed in the hope that it starts with a record.
        CsvBlock next = _ahead.Take();
        if (_block.Unfinished.IsEmpty)
        {
            (_spare, _block) = (_block, next);
        }
        else
        {
            _block.ContinueWith(next);
            _spare = next;
        }

        (_firstLine, _record) = (nextLine, -1);
        return true;
    }

    private void ReadAhead()
    {
        while (_ahead.Count < BlocksAhead && !_cutter.HasEnded)
        {
            CsvBlock block = _spare ?? new CsvBlock(_dialect);
            _spare = null;
            block.Fill(_cutter, isFirst: false);
            block.Plain = _plain;
            block.Finder = _finder;
            _ahead.Add(block);
        }
    }

    private DiscreteRvException Refuse(RecordFault fault, long line) => fault switch
    {
        RecordFault.TooLong =>
            _file.Refusal(ErrorKind.LimitExceeded, line, $"{Limits.RecordTooLong}; look for a quote that is never closed"),
        RecordFault.TooManyColumns =>
            _file.Refusal(ErrorKind.LimitExceeded, line, $"{Limits.TooManyColumns}; check {Setting.Delimiter}"),
        RecordFault.UnclosedQuote =>
            _file.Refusal(ErrorKind.InvalidInput, line, "a quote is opened and never closed; close it, or remove it"),
        _ => _file.Refusal(
            ErrorKind.InvalidInput,
            line,
            "a quoted field goes on after its closing quote; "
            + "close the quote where the field ends, and double any quote inside it"),
    };
}
