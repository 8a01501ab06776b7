using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace DiscreteRv;

/// <summary>
/// Encodes the cells of one drawn column. A listed value or a small number is encoded once, and then copied.
/// </summary>
internal sealed class CellEncoder
{
    private const int SmallNumbers = 1024;
    private const int MostKeptValues = 1 << 16;

    private readonly DrawnColumn _column;
    private readonly Cell[] _cells;
    private readonly RowEncoder _general;
    private readonly int _generalOpening;
    private readonly Piece _opening;
    private readonly Piece _blank;
    private readonly bool _quotesDates;

    // The encoded cell, with its opening, for each of the first indexes of values or else for each small number.
    private readonly Piece?[] _kept;
    private readonly CellKind _keptKind;

    /// <summary>Prepares a column.</summary>
    /// <param name="column">The column.</param>
    /// <param name="opening">What comes before each of its cells, such as a comma or a JSON key.</param>
    /// <param name="general">An encoder of its own in the same format, which knows how to quote and escape.</param>
    /// <param name="generalOpening">How many bytes that puts before the first cell of a row.</param>
    public CellEncoder(DrawnColumn column, byte[] opening, RowEncoder general, int generalOpening)
    {
        (_column, _cells, _general, _generalOpening) = (column, column.Cells, general, generalOpening);
        _opening = new Piece(opening);
        _blank = Encode(Cell.Blank);
        _quotesDates = Encode(Cell.Of(DateOnly.MinValue)).Length > opening.Length + CellText.DateLength;
        _kept = new Piece?[Math.Min(column.List?.Values.Count ?? SmallNumbers, MostKeptValues)];
        _keptKind = column.List is null ? CellKind.Whole : CellKind.Value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int row, ByteBuffer buffer)
    {
        Cell cell = _cells[row];
        if (cell.Kind == _keptKind && (ulong)cell.Bits < (ulong)_kept.Length)
        {
            (_kept[cell.Bits] ??= Encode(cell)).AddTo(buffer);
        }
        else if (cell.Kind == CellKind.Whole)
        {
            _opening.AddTo(buffer);
            buffer.Add(cell.Bits);
        }
        else
        {
            AddOther(cell, buffer);
        }
    }

    private void AddOther(Cell cell, ByteBuffer buffer)
    {
        if (cell.IsBlank)
        {
            _blank.AddTo(buffer);
            return;
        }

        _opening.AddTo(buffer);
        switch (cell.Kind)
        {
            case CellKind.Real:
                buffer.Add(cell.Real);
                break;
            case CellKind.Date:
                AddDate(cell.Date, buffer);
                break;
            default:
                buffer.Add(EncodeAlone(cell));
                break;
        }
    }

    private void AddDate(DateOnly date, ByteBuffer buffer)
    {
        ReadOnlySpan<byte> quote = _quotesDates ? "\""u8 : [];
        buffer.Add(quote);
        date.TryFormat(buffer.Room(CellText.DateLength), out int written, "O", CultureInfo.InvariantCulture);
        buffer.Length += written;
        buffer.Add(quote);
    }

    private Piece Encode(Cell cell) => new([.. _opening.Bytes, .. EncodeAlone(cell)]);

    private ReadOnlySpan<byte> EncodeAlone(Cell cell)
    {
        _general.EndRow();
        _general.Buffer.Length = 0;
        TableBytes.WriteCell(_general, _column, cell);
        return _general.Buffer.Span[_generalOpening..];
    }

    /// <summary>Some bytes that are added again and again. A short run of them is one vector move.</summary>
    private sealed class Piece
    {
        private readonly Vector128<byte> _start;

        public Piece(byte[] bytes)
        {
            Bytes = bytes;
            Length = bytes.Length;
            byte[] padded = [.. bytes, .. new byte[Vector128<byte>.Count]];
            _start = Vector128.Create(padded);
        }

        public byte[] Bytes { get; }

        public int Length { get; }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void AddTo(ByteBuffer buffer)
        {
            if (Length > Vector128<byte>.Count)
            {
                buffer.Add(Bytes);
                return;
            }

            _start.CopyTo(buffer.Room(Vector128<byte>.Count));
            buffer.Length += Length;
        }
    }
}
