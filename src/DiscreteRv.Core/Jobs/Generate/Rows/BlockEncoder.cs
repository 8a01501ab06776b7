using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Encodes the rows of a block in memory, so that each thread can encode its own.</summary>
internal sealed class BlockEncoder
{
    private readonly GeneratedBlock _block;
    private readonly RowEncoder _encoder;
    private readonly CellEncoder[] _cells;

    public BlockEncoder(GeneratedBlock block, RowEncoder format)
    {
        _block = block;
        _encoder = format.Clone();

        // A row of zeros shows what the format puts before each cell.
        RowEncoder probe = format.Clone();
        byte[][] openings = [.. block.Rows.Columns.Select(_ => OpeningOfNext(probe))];
        _cells = [.. block.Rows.Drawn.Select((column, index) =>
            new CellEncoder(column, openings[block.Inputs.Length + index], format.Clone(), openings[0].Length))];
    }

    public ReadOnlySpan<byte> Bytes => _encoder.Buffer.Span;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Encode()
    {
        ByteBuffer buffer = _encoder.Buffer;
        buffer.Length = 0;
        for (int row = 0; row < _block.Rows.Count; row++)
        {
            foreach (InputColumn column in _block.Inputs)
            {
                column.WriteTo(_encoder, row);
            }

            foreach (CellEncoder cells in _cells)
            {
                cells.Add(row, buffer);
            }

            _encoder.EndRow();
        }
    }

    private static byte[] OpeningOfNext(RowEncoder probe)
    {
        probe.Buffer.Length = 0;
        probe.Number(0);
        return probe.Buffer.Span[..^1].ToArray();
    }
}
