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
    private ValueFinder? _finder;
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

    /// <summary>Takes many rows, if only their sums are needed. These are made in the same order as one by one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryAddRun(Columns columns, PlainRun run)
    {
        if (columns is not { Value: >= 0, Lower: < 0, Spellings: null } || _logs is not null || _sequence is not null)
        {
            return false;
        }

        // In a table of weights, each value comes once.
        if (_rows > 2L * _builder.Count)
        {
            _builder.Values.ExpectRepeats();
        }

        ValueFinder finder = _finder ??= new ValueFinder(_builder.Values, columns.Value, columns.Unescapes);
        ReadOnlySpan<int> known = run.FindValues(finder);
        ReadOnlySpan<double> weights = run.Weights;
        for (int start = 0; start < known.Length; start += LabelSet.BatchLength)
        {
            int end = Math.Min(start + LabelSet.BatchLength, known.Length);
            if (finder.IsLarge)
            {
                _builder.Prefetch(known[start..end]);
                finder.PrefetchNew(run, start, known[start..end]);
            }

            for (int i = start; i < end; i++)
            {
                if (known[i] >= 0)
                {
                    _builder.Add(known[i], weights[i]);
                    _rows++;
                }
                else
                {
                    Add(columns, run.At(i), Amount.Of(weights[i]));
                }
            }
        }

        return true;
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
}
