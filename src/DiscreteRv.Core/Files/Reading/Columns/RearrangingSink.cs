using System.Text;

namespace DiscreteRv;

/// <summary>
/// Passes the rows of one table on to a sink whose columns are in another order, or have one more for a group.
/// </summary>
internal sealed class RearrangingSink : RowSink
{
    private readonly RowSink _next;
    private readonly RearrangedRow _row;

    /// <param name="next">The sink.</param>
    /// <param name="own">The table's columns.</param>
    /// <param name="sources">For each column of the sink, the table's column, or -1.</param>
    public RearrangingSink(RowSink next, Columns own, int[] sources)
        : base(next.Purpose)
    {
        _next = next;
        _row = new RearrangedRow(sources, unescapes: own.Unescapes && !next.Columns.Unescapes)
        {
            HasOriginal = own.Observed.Length == 0,
        };
    }

    /// <summary>What every row has in the sink's last column.</summary>
    public string Group
    {
        init => _row.Last = Encoding.UTF8.GetBytes(value);
    }

    public override void Add(Row row, in Amount weight)
    {
        _row.Source = row;
        _next.Add(_row, weight);
    }

    private sealed class RearrangedRow(int[] sources, bool unescapes) : Row
    {
        private Row? _source;

        public Row Source
        {
            get => _source ?? throw new InvalidOperationException("No row has come.");
            set => _source = value;
        }

        public byte[]? Last { get; set; }

        // An object stands for one value, and not for one in each column.
        public bool HasOriginal { get; init; }

        public override int FieldCount => sources.Length;

        public override long Line => Source.Line;

        public override object? Original => HasOriginal ? Source.Original : null;

        public override Bucket? Bucket => Source.Bucket;

        public override ReadOnlySpan<byte> this[int field]
        {
            get
            {
                if (Last is not null && field == sources.Length - 1)
                {
                    return Last;
                }

                ReadOnlySpan<byte> text = HasSource(field) ? Source[sources[field]] : [];
                return unescapes ? FormulaEscape.Remove(text) : text;
            }
        }

        // A field past the end of a short record is null.
        public override bool IsLiteral(int field) =>
            HasSource(field) && (sources[field] >= Source.FieldCount || Source.IsLiteral(sources[field]));

        private bool HasSource(int field) => field < sources.Length && sources[field] >= 0;
    }
}
