using System.Buffers;
using System.Text;
using Parquet;
using Parquet.Meta;

namespace DiscreteRv;

/// <summary>
/// A flat Parquet file, through Parquet.Net. A column of a row group is unpacked only when one of its fields is
/// asked for.
/// </summary>
/// <remarks>No type outside this folder mentions the library, so it is loaded only for such a file.</remarks>
internal sealed class ParquetRecords : RecordReader
{
    private const int MostRowsInGroup = 100_000_000;
    private const int RowsBetweenSteps = 1 << 16;

    private readonly Stream _bytes;
    private readonly long _length;
    private readonly InputFile _file;
    private readonly RunContext _context;
    private readonly bool _trimsText;
    private readonly ParquetReader _reader;
    private readonly Cell?[] _cells;
    private readonly long _rows;
    private ParquetRowGroupReader? _group;
    private int _groupIndex = -1;
    private int _rowsInGroup;
    private int _row;
    private long _line;
    private long _unpacked;
    private long _written;

    /// <param name="bytes">The file, which must be able to seek.</param>
    /// <param name="file">The input.</param>
    /// <param name="options">The options, which say what columns are needed.</param>
    /// <param name="wholeRows">Whether all are.</param>
    /// <param name="context">The run.</param>
    public ParquetRecords(Stream bytes, InputFile file, ReadOptions options, bool wholeRows, RunContext context)
    {
        (_bytes, _length, _file, _context, _trimsText) = (bytes, bytes.Length, file, context, !wholeRows);
        try
        {
            _reader = ParquetReader.CreateAsync(bytes, new ParquetOptions { UseBigDecimal = true }).GetAwaiter().GetResult();
            Names = [.. _reader.Schema.Fields.Select(column => column.Name)];
            _rows = _reader.RowGroups.Sum(group => group.RowCount);
            ParquetColumn?[] columns = NeededColumns.Choose(_reader.Schema.Fields, file, options, wholeRows, context);
            _cells = Array.ConvertAll(columns, column => column is null ? null : new Cell(column));
        }
        catch (Exception error) when (IsFromParsing(error))
        {
            throw file.Refusal(
                ErrorKind.InvalidInput,
                $"this Parquet file is damaged, cut short or encrypted ({Cause(error)}); get the whole file");
        }

        // No row takes less than a byte, however well the file packs it.
        CheckExpansion(_rows);
    }

    public override IReadOnlyList<string> Names { get; }

    public override string Unit => "record";

    public override string Description =>
        $"Parquet, reading {_cells.Count(cell => cell is not null)} of {_cells.Length} columns";

    public override int FieldCount => _cells.Length;

    public override long Line => _line;

    public override ReadOnlySpan<byte> this[int field]
    {
        get
        {
            ReadOnlySpan<byte> text = Current(field) is Cell cell ? cell.Text.WrittenSpan : [];
            return _trimsText ? text.Trim(" \t"u8) : text;
        }
    }

    public override bool IsLiteral(int field) => Current(field)?.IsLiteral ?? field < _cells.Length;

    public override bool Read()
    {
        _row++;
        while (_row >= _rowsInGroup)
        {
            if (_groupIndex + 1 == _reader.RowGroupCount)
            {
                return false;
            }

            _group = _reader.OpenRowGroupReader(++_groupIndex);
            _row = 0;
            _rowsInGroup = _group.RowCount <= MostRowsInGroup ? (int)_group.RowCount : throw _file.Refusal(
                ErrorKind.LimitExceeded,
                "a row group has more than 100,000,000 rows, which is the limit; write smaller groups");
        }

        if (_line++ % RowsBetweenSteps == 0)
        {
            _context.Step("Reading " + Show.Printable(_file.Name), _line, _rows);
        }

        return true;
    }

    public override void Dispose() => _bytes.Dispose();

    // The library reports what it cannot read with whatever exception its parsing runs into.
    private static bool IsFromParsing(Exception error) =>
        error is not (DiscreteRvException or OperationCanceledException or OutOfMemoryException);

    private static string Cause(Exception error) => Show.Quoted(error.Message);

    private Cell? Current(int field)
    {
        Cell? cell = field < _cells.Length ? _cells[field] : null;
        if (cell is not null && cell.Line != _line)
        {
            Fill(cell);
        }

        return cell;
    }

    private void Fill(Cell cell)
    {
        if (cell.GroupIndex != _groupIndex)
        {
            Load(cell.Column, _group ?? throw new InvalidOperationException("No record has been read."));
            cell.GroupIndex = _groupIndex;
        }

        try
        {
            cell.Text.ResetWrittenCount();
            cell.IsLiteral = cell.Column.Write(_row, cell.Text);
            cell.Line = _line;
        }
        catch (DecoderFallbackException)
        {
            throw _file.Refusal(
                ErrorKind.InvalidInput,
                $"column {Show.Quoted(cell.Column.Field.Name)} holds binary data in record {_line}, and not text; "
                + $"name the columns with {Setting.Value} and {Setting.Weight}, or write the file again without it");
        }

        if (cell.Text.WrittenCount > Limits.RecordBytes)
        {
            throw _file.Refusal(ErrorKind.LimitExceeded, Limits.RecordTooLong);
        }

        // A dictionary lets a few bytes stand for a long text any number of times.
        _written += cell.Text.WrittenCount;
        CheckExpansion(_written);
    }

    private void Load(ParquetColumn column, ParquetRowGroupReader group)
    {
        string name = Show.Quoted(column.Field.Name);
        ColumnMetaData stored = group.GetMetadata(column.Field)?.MetaData
            ?? throw _file.Refusal(ErrorKind.InvalidInput, $"column {name} is encrypted or missing; write the file again");
        if (ParquetTypes.Unreadable(stored) is string storage)
        {
            throw _file.Refusal(
                ErrorKind.InvalidInput,
                $"column {name} is stored with {storage}, which cannot be read; "
                + "write the file again with your program's defaults");
        }

        if (stored.NumValues != group.RowCount)
        {
            throw _file.Refusal(ErrorKind.InvalidInput, $"column {name} is damaged: it lacks some rows; get the file again");
        }

        _unpacked += stored.TotalUncompressedSize;
        CheckExpansion(_unpacked);
        try
        {
            column.Load(group, _context.Cancellation);
        }
        catch (Exception error) when (IsFromParsing(error))
        {
            throw _file.Refusal(
                ErrorKind.InvalidInput,
                $"column {name} is damaged, or its encoding ({string.Join(", ", stored.Encodings)}) "
                + $"cannot be read ({Cause(error)}); "
                + "write the file again as Parquet version 1");
        }
    }

    private void CheckExpansion(long unpacked)
    {
        if (Limits.ExpandsTooFar(_length, unpacked))
        {
            throw _file.Refusal(
                ErrorKind.LimitExceeded, $"{Limits.Expansion}; if you trust it, convert it to CSV and pipe it in");
        }
    }

    /// <summary>A column, and its text in the latest record that was asked for it.</summary>
    private sealed class Cell(ParquetColumn column)
    {
        public ParquetColumn Column => column;

        public ArrayBufferWriter<byte> Text { get; } = new();

        public bool IsLiteral { get; set; }

        public long Line { get; set; }

        public int GroupIndex { get; set; } = -1;
    }
}
