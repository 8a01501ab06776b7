namespace DiscreteRv;

/// <summary>Lines up the values of samples and of a table of weights, and merges those that weigh too little.</summary>
/// <remarks>
/// Numbers match as numbers, so 1 is 1.0, and other values by their text. If all are numbers or ranges, they have an order.
/// </remarks>
internal sealed class MatchedValues
{
    private const int MostKsCells = 10_000;
    private const int MostNamesInLabel = 3;
    private const long MostCounts = 20_000_000;

    private readonly Dictionary<object, MatchedValue> _byKey = [];
    private readonly List<string> _merged = [];
    private readonly int _inputs;
    private readonly bool _foldsBooleans;
    private string? _crossing;
    private double _least;

    public MatchedValues(IReadOnlyList<DataGroup> samples, DataGroup? table = null)
    {
        _inputs = samples.Count + (table is null ? 0 : 1);
        _foldsBooleans = _inputs > 1 && BooleanText.AreAmong(table is null ? samples : [.. samples, table]);
        for (int sample = 0; sample < samples.Count; sample++)
        {
            AddCounts(samples[sample], sample);
        }

        if (table is not null)
        {
            AddWeights(table);
        }

        IsOrdered = Values.TrueForAll(value => value.Range is not null);
        if (IsOrdered)
        {
            Values.Sort(InOrder);
        }

        if (_inputs > 1)
        {
            UseCommonEdges();
        }
    }

    public List<MatchedValue> Values { get; private set; } = [];

    public bool IsOrdered { get; }

    /// <summary>
    /// Sets each value's weight to the count that it expects, drops those that expect none, and merges as the test
    /// needs.
    /// </summary>
    public void Merge(Func<MatchedValue, double> expected, GoodnessOptions options, RunContext context)
    {
        Values.ForEach(value => value.Weight = expected(value));
        Values.RemoveAll(value => value.Weight == 0);
        _least = options.LeastExpected;
        if (options.Method == GoodnessMethod.KS)
        {
            RequireOrder();
            if (Values.Count > MostKsCells)
            {
                _least = Math.Max(_least, Values.Sum(value => value.Weight) / MostKsCells);
            }
        }

        if (Values.TrueForAll(IsEnough))
        {
            return;
        }

        if (IsOrdered)
        {
            Values = MergeNeighbours(Values, context);
        }
        else if (options.Method == GoodnessMethod.Serial)
        {
            // The serial test's classes are so large that most texts would count as rare, so they merge alphabetically.
            Values = MergeNeighbours([.. Values.OrderBy(value => value.Label, StringComparer.Ordinal)], context);
        }
        else
        {
            Values = MergeSmallest();
        }
    }

    /// <summary>A cell for each value, with the count of the first sample.</summary>
    public CellTable Tabulate(Func<MatchedValue, double> expected)
    {
        string[] labels = [.. Values.Select(value => value.Label)];
        long[] observed = [.. Values.Select(value => value.Observed)];
        return Explain(new CellTable(labels, observed, [.. Values.Select(expected)], IsOrdered));
    }

    /// <summary>Tells in a table how its values were joined and merged.</summary>
    public CellTable Explain(CellTable table)
    {
        if (_crossing is not null)
        {
            table.Warnings.Add($"{_crossing}, so the test uses only the edges that the inputs have in common");
        }

        table.NoteMerged(_merged, _least);
        return table;
    }

    private static int InOrder(MatchedValue one, MatchedValue other) =>
        one.Range.GetValueOrDefault().CompareTo(other.Range.GetValueOrDefault());

    private void AddCounts(DataGroup sample, int input)
    {
        for (int row = 0; row < sample.Histogram.Count; row++)
        {
            MatchedValue value = Find(sample, row, input);
            value.Counts[input] += sample.Histogram.Counts[row];
            if (input == 0)
            {
                value.Rows.Add(row);
            }
        }
    }

    private void AddWeights(DataGroup table)
    {
        double[] shares = Weights.Probabilities(table.Histogram.Weights);
        for (int row = 0; row < table.Histogram.Count; row++)
        {
            Find(table, row, _inputs - 1).Weight += shares[row];
        }
    }

    private MatchedValue Find(DataGroup group, int row, int input)
    {
        string label = group.Histogram.Value(row);
        ValueRange? range = group.Range(row);
        object key = MatchedValue.KeyOf(label, range, _foldsBooleans);
        if (!_byKey.TryGetValue(key, out MatchedValue? value))
        {
            RefuseTooManyCounts();
            value = new MatchedValue(label, range, _inputs);
            _byKey.Add(key, value);
            Values.Add(value);
        }

        value.IsListed[input] = true;
        return value;
    }

    private void RefuseTooManyCounts()
    {
        if (_inputs > 2 && (long)Values.Count * _inputs > MostCounts)
        {
            throw new DiscreteRvException(
                ErrorKind.LimitExceeded,
                $"{Show.Many(_inputs, "group")} of over {Show.Many(Values.Count, "value")} have more than "
                + $"{Show.Grouped(MostCounts)} cells, which is the limit for {Setting.Between}");
        }
    }

    private void UseCommonEdges()
    {
        List<MatchedValue> ranges = Values.FindAll(value => value.Range is not null);
        ranges.Sort(InOrder);
        var edges = new CommonEdges(ranges);
        edges.RequireSharedEdge();
        if (edges.Values.Count < ranges.Count)
        {
            _crossing = edges.Crossing;
            Values = [.. edges.Values, .. Values.Where(value => value.Range is null)];
        }
    }

    private void RequireOrder()
    {
        if (!IsOrdered)
        {
            string text = Values.Find(value => value.Range is null)?.Label ?? "text";
            throw Refusal.OfInput(
                $"{Setting.Test} ks needs values with an order, and {Show.Quoted(text)} is no number; "
                + $"use {Setting.Test} chi-square");
        }
    }

    private bool IsEnough(MatchedValue value) => OrderedCells.IsEnough(value.Weight, _least);

    private List<MatchedValue> MergeNeighbours(List<MatchedValue> sorted, RunContext context)
    {
        double[] weights = [.. sorted.Select(value => value.Weight)];
        var cells = new OrderedCells(0, weights.Length - 1, WeightBetween, index => new Band(index, index, 0));
        var merged = new List<MatchedValue>();
        int start = 0;
        foreach (long end in cells.Ends(cells.Tails(0, _least), _least, context))
        {
            int next = (int)end + 1;
            merged.Add(JoinRun(sorted[start..next]));
            start = next;
        }

        return merged;

        double WeightBetween(long first, long last) => CompensatedSum.Of(weights.AsSpan((int)first..((int)last + 1)));
    }

    private MatchedValue JoinRun(List<MatchedValue> run)
    {
        if (run.Count == 1)
        {
            return run[0];
        }

        string label = run[0].Range is ValueRange first && run[^1].Range is ValueRange last
            ? new ValueRange(first.Low, last.High).ToString()
            : $"{run[0].Label} to {run[^1].Label}";
        _merged.Add(label);
        return MatchedValue.Join(label, null, run);
    }

    private List<MatchedValue> MergeSmallest()
    {
        List<MatchedValue> kept = Values.FindAll(IsEnough);
        List<MatchedValue> small = Values.FindAll(value => !IsEnough(value));
        bool needsMore = !OrderedCells.IsEnough(small.Sum(value => value.Weight), _least);
        if (needsMore && kept.MinBy(value => value.Weight) is MatchedValue next)
        {
            kept.Remove(next);
            small.Insert(0, next);
        }

        _merged.AddRange(small.Select(value => value.Label));
        string label = small.Count <= MostNamesInLabel
            ? string.Join(" or ", _merged)
            : $"{Show.Grouped(small.Count)} others";
        return [.. kept, MatchedValue.Join(label, null, small)];
    }
}
