using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Adds the rows of one group up by value.</summary>
internal sealed class HistogramSink(bool logWeights, bool keepsSequence = false)
{
    private readonly HistogramBuilder _builder = new();
    private readonly List<double>? _logs = logWeights ? [] : null;
    private readonly List<object> _originals = [];
    private List<int>? _sequence = keepsSequence ? [] : null;
    private List<RangeLabel>? _edges;
    private List<Bucket>? _buckets;
    private bool _areLiterals = true;
    private long _rows;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Columns columns, Row row, in Amount weight)
    {
        ReadOnlySpan<byte> label = columns.Label(row, _rows++);

        // The cells that pad an alias table have neither a value nor a weight.
        if (label.IsEmpty && weight.Value == 0 && _logs is null)
        {
            return;
        }

        int known = _builder.Count, index = _builder.IndexOf(label);
        if (index == known)
        {
            Admit(columns, row);
        }

        _sequence?.Add(index);
        if (_logs is not null)
        {
            AddLog(_logs, index, weight.Value);
        }
        else
        {
            _builder.Add(index, weight);
        }
    }

    /// <summary>
    /// Takes many rows, and looks their values up in batches. The sums are made in the same order as one by one.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddRun(Columns columns, PlainRun run)
    {
        bool needsOnlySums = columns is { Value: >= 0, Lower: < 0, Spellings: null } && _logs is null && _sequence is null;
        Span<int> room = stackalloc int[LabelSet.BatchLength];
        room.Fill(-1);
        for (int start = 0; start < run.Count; start += room.Length)
        {
            Span<int> known = room[..Math.Min(room.Length, run.Count - start)];
            if (needsOnlySums)
            {
                _builder.FindAll(new ValueBatch(run, start, columns.Value, columns.Unescapes), known);
            }

            for (int i = 0; i < known.Length; i++)
            {
                if (known[i] >= 0)
                {
                    _builder.Add(known[i], run.Weight(start + i));
                    _rows++;
                }
                else
                {
                    Add(columns, run.At(start + i), run.Weight(start + i));
                }
            }
        }
    }

    public Tally Build(GroupKey key)
    {
        double[] weights = _logs is null ? [] : LogWeights.ToWeights([.. _logs]);
        for (int i = 0; i < weights.Length; i++)
        {
            _builder.Add(i, weights[i]);
        }

        _logs?.Clear();
        Histogram histogram = _builder.Build(allowWhole: _logs is null);
        var tally = new Tally(histogram)
        {
            Key = key,
            Originals = _originals.Count == histogram.Count ? _originals : [],
            Sequence = _sequence,
            Edges = _edges?.Count == histogram.Count ? _edges : null,
            AreLiterals = _areLiterals,
        };
        return _buckets?.Count == histogram.Count ? BucketTally.Of(tally, _buckets) : tally;
    }

    // Keeps what the first row of a value has beside its label.
    private void Admit(Columns columns, Row row)
    {
        SheetRecords.RefuseErrorValue(columns, row);
        _areLiterals = _areLiterals && columns.Value >= 0 && row.IsLiteral(columns.Value);
        if (row.Bucket is Bucket bucket)
        {
            (_buckets ??= []).Add(bucket);
        }

        if (row.Original is object original)
        {
            _originals.Add(original);
        }

        if (columns.Lower >= 0 && RangeLabel.OfEdges(row.Text(columns.Lower).Trim(), UpperEdge(columns, row)) is RangeLabel edges)
        {
            (_edges ??= []).Add(edges);
        }

        // Weighted rows are no sequence of observations.
        if (columns.Weight >= 0)
        {
            _sequence = null;
        }
    }

    private static string UpperEdge(Columns columns, Row row) =>
        Vocabulary.IsMissing(row.Text(columns.Upper)) ? "" : row.Text(columns.Upper).Trim();

    private static void AddLog(List<double> logs, int index, double log)
    {
        if (index == logs.Count)
        {
            logs.Add(log);
        }
        else
        {
            logs[index] = LogWeights.Sum(logs[index], log);
        }
    }

    private readonly struct ValueBatch(PlainRun run, int start, int column, bool unescapes) : ITextBatch
    {
        public ReadOnlySpan<byte> this[int index]
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get
            {
                ReadOnlySpan<byte> field = run.Field(start + index, column);
                return unescapes && field is [(byte)'\'', ..] ? FormulaEscape.Remove(field) : field;
            }
        }
    }
}
