using System.Buffers;
using Parquet;
using Parquet.Schema;

namespace DiscreteRv;

/// <summary>Writes a value as text, and returns whether the text is a JSON literal.</summary>
internal delegate bool ValueWriter<in T>(T value, ArrayBufferWriter<byte> text);

/// <summary>One column of a Parquet file, which holds the values of one row group at a time.</summary>
internal abstract class ParquetColumn(DataField source, bool isNumeric)
{
    public DataField Field => source;

    public bool IsNumeric => isNumeric;

    public abstract void Load(ParquetRowGroupReader group, CancellationToken cancellation);

    /// <summary>
    /// Writes the value of a row as text, which is empty for a null, and returns whether it is a JSON literal.
    /// </summary>
    public abstract bool Write(int row, ArrayBufferWriter<byte> text);
}

/// <inheritdoc/>
internal sealed class ParquetColumn<T>(DataField source, ValueWriter<T> write, bool isNumeric) : ParquetColumn(source, isNumeric)
    where T : struct
{
    private const int Null = -1;

    private T[] _values = [];

    // For each row, the index of its value. The file leaves nulls out.
    private int[] _indexes = [];

    public override void Load(ParquetRowGroupReader group, CancellationToken cancellation)
    {
        int rows = (int)group.RowCount;
        if (_values.Length < rows)
        {
            _values = new T[rows];
            _indexes = Field.IsNullable ? new int[rows] : [];
        }

        Memory<int>? levels = Field.IsNullable ? _indexes.AsMemory(0, rows) : (Memory<int>?)null;
        group.ReadRawAsync(Field, _values.AsMemory(0, rows), levels, null, cancellation).AsTask().GetAwaiter().GetResult();
        int present = 0;
        foreach (ref int entry in levels.GetValueOrDefault().Span)
        {
            entry = entry > 0 ? present++ : Null;
        }
    }

    public override bool Write(int row, ArrayBufferWriter<byte> text)
    {
        int index = _indexes.Length > 0 ? _indexes[row] : row;
        return index == Null || write(_values[index], text);
    }
}
