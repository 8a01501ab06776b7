using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Holds back a first or last row that is labelled as a total, and drops it if its weight is near the sum of the others.</summary>
internal sealed class TotalRows(Origin origin, RowSink sink, bool enabled, RunContext context)
{
    // Published shares are rounded, so they miss their total by a little.
    private const double Nearness = 0.01;

    private readonly int _value = Math.Max(sink.Columns.Value, 0);
    private (Row Row, Amount Weight)? _first;
    private (Row Row, Amount Weight)? _last;
    private double _sum;
    private double _sumAtSubtotal;
    private double _subtotals;
    private long _others;

    /// <summary>Whether the latest row was labelled as a total.</summary>
    public bool IsAfterTotal => _last is not null;

    public bool IsLabelled(Row row) => IsLabelled(row, out _);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Row row, in Amount weight)
    {
        if (_last.HasValue)
        {
            ReleaseFromMiddle(_last.Value.Row, _last.Value.Weight);
            _last = null;
        }

        if (!enabled || !(IsLabelled(row, out bool isEmpty) || (isEmpty && _others > 1 && IsNear(weight.Value, _sum))))
        {
            Release(row, weight);
        }
        else if (_others == 0 && _first is null)
        {
            _first = (row.Keep(), weight);
        }
        else
        {
            _last = (row.Keep(), weight);
        }
    }

    public void Finish()
    {
        foreach ((Row row, Amount weight) in new[] { _last, _first }.OfType<(Row, Amount)>())
        {
            string label = $"{origin.Place(row.Line)}: {Show.Quoted(row.Text(row.IsBlank(_value) ? 0 : _value))}";
            if (_others > 1 && (IsNear(weight.Value, _sum) || IsNear(weight.Value, _sum - _subtotals)))
            {
                context.Note($"{label} is the total of the other rows, and was dropped; {Setting.KeepTotals} keeps it");
                continue;
            }

            if (weight.Value > _sum / 2)
            {
                context.Note($"{label} was kept as a value, since its {weight} is not the total of {(_others > 1 ? $"the other rows, {Show.Rounded(_sum)}" : "several rows")}");
            }

            sink.Add(row, weight);
        }
    }

    private static bool IsNear(double total, double sum) => sum > 0 && Math.Abs(total - sum) <= Nearness * sum;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsLabelled(Row row, out bool isEmpty)
    {
        ReadOnlySpan<byte> value = row[_value];
        isEmpty = value.IsEmpty;
        return Vocabulary.IsTotal(value) || (_value > 0 && Vocabulary.IsTotal(row[0]));
    }

    private void ReleaseFromMiddle(Row row, in Amount weight)
    {
        if (_others > 1 && IsLabelled(row) && IsNear(weight.Value, _sum - _sumAtSubtotal))
        {
            context.Note($"{origin.Place(row.Line)} looks like a subtotal, but is not the first or the last row, so it was kept; remove it if it is one");
            _sumAtSubtotal = _sum + weight.Value;
            _subtotals += weight.Value;
        }

        Release(row, weight);
    }

    private void Release(Row row, in Amount weight)
    {
        _sum += weight.Value;
        _others++;
        sink.Add(row, weight);
    }
}
