using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Adds rows up by value.</summary>
internal sealed class HistogramSink(Purpose purpose, bool logWeights) : RowSink(purpose)
{
    private readonly HistogramBuilder _builder = new();
    private readonly List<double>? _logs = logWeights ? [] : null;
    private long _rows;

    /// <summary>Set to keep the index of each row's value, in order.</summary>
    public List<int>? Sequence { get; init; }

    /// <summary>For each value, the first pipeline object that had it. Empty for a file.</summary>
    public List<object> Originals { get; } = [];

    public override void Add(Row row, in Amount weight) => Add(Columns, row, weight);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Columns columns, Row row, in Amount weight)
    {
        ReadOnlySpan<byte> label = columns.Label(row, _rows++);

        // The cells that pad an alias table have neither a value nor a weight.
        if (label.IsEmpty && weight.Value == 0 && _logs is null)
        {
            return;
        }

        int index = _builder.IndexOf(label);
        if (index == Originals.Count && row.Original is object original)
        {
            Originals.Add(original);
        }

        Sequence?.Add(index);
        if (_logs is not null)
        {
            AddLog(_logs, index, weight.Value);
        }
        else if (weight.IsWhole)
        {
            _builder.Add(index, weight.Whole);
        }
        else
        {
            _builder.Add(index, weight.Value);
        }
    }

    public Histogram Build()
    {
        double[] weights = _logs is null ? [] : LogWeights.ToWeights([.. _logs]);
        for (int i = 0; i < weights.Length; i++)
        {
            _builder.Add(i, weights[i]);
        }

        _logs?.Clear();
        return _builder.Build(allowWhole: _logs is null);
    }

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
