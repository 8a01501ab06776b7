using System.Text;

namespace DiscreteRv;

/// <summary>A kept row whose value is a bucket.</summary>
/// <param name="row">The row as it was read.</param>
/// <param name="valueColumn">The column that now holds the bucket's label.</param>
/// <param name="bucket">The bucket.</param>
internal sealed class BucketRow(Row row, int valueColumn, Bucket bucket) : Row
{
    private readonly byte[] _label = Encoding.UTF8.GetBytes(bucket.Label);

    public override int FieldCount => Math.Max(row.FieldCount, valueColumn + 1);

    public override long Line => row.Line;

    public override Bucket Bucket => bucket;

    public override ReadOnlySpan<byte> this[int field] => field == valueColumn ? _label : row[field];

    public override bool IsLiteral(int field) => field != valueColumn && row.IsLiteral(field);

    public override Row Keep() => this;
}
