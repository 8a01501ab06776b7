using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Sends each row one way or the other, by a test of that row alone.</summary>
internal sealed class FilterSink(Func<Columns, Row, bool> filter, Action<Row> kept, Action<Row>? other) : RowSink(Purpose.Rows)
{
    public override bool WritesAsItReads => true;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Add(Row row, in Amount weight)
    {
        Action<Row>? way = filter(Columns, row) ? kept : other;
        way?.Invoke(row);
    }
}
