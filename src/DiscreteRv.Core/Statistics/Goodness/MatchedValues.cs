namespace DiscreteRv;

/// <summary>A value's count in the data, and its weight and count in the table that the data is compared with.</summary>
internal sealed record MatchedValue(string Label, ValueRange? Range)
{
    public long Observed { get; set; }

    public double Weight { get; set; }

    public long OtherCount { get; set; }

    /// <summary>The rows of the data that this stands for.</summary>
    public List<int> Rows { get; } = [];

    public bool IsInOther { get; set; }

    public MatchedValue Take(IEnumerable<MatchedValue> others)
    {
        foreach (MatchedValue other in others)
        {
            (Observed, Weight, OtherCount) = (Observed + other.Observed, Weight + other.Weight, OtherCount + other.OtherCount);
            Rows.AddRange(other.Rows);
        }

        return this;
    }
}

/// <summary>Lines up the values of one or two histograms, and merges those that weigh too little.</summary>
/// <remarks>Numbers match as numbers, so 1 is 1.0, and other values by their text. If all are numbers or ranges, they have an order.</remarks>
internal sealed class MatchedValues
{
    private const int MostKsCells = 10_000;

    private readonly List<string> _merged = [];
    private double _least;

    public MatchedValues(DataGroup data, DataGroup? otherData)
    {
        Histogram observed = data.Histogram;
        var byKey = new Dictionary<object, MatchedValue>();
        for (int i = 0; i < observed.Count; i++)
        {
            MatchedValue value = Find(data, i);
            value.Observed += observed.Counts[i];
            value.Rows.Add(i);
        }

        if (otherData is not null)
        {
            Histogram other = otherData.Histogram;
            double[] shares = Weights.Probabilities(other.Weights);
            for (int i = 0; i < other.Count; i++)
            {
                MatchedValue value = Find(otherData, i);
                value.Weight += shares[i];
                value.OtherCount += other.IsWhole ? other.Counts[i] : 0;
                value.IsInOther = true;
            }
        }

        IsOrdered = Values.All(value => value.Range is not null);
        if (IsOrdered)
        {
            Values.Sort((a, b) => a.Range.GetValueOrDefault().CompareTo(b.Range.GetValueOrDefault()));
            Values = otherData is null ? Values : PoolIntoRanges(Values);
        }

        MatchedValue Find(DataGroup group, int index)
        {
            (string label, ValueRange? range) = (group.Histogram.Value(index), group.Range(index));
            object key = range ?? (object)label;
            if (!byKey.TryGetValue(key, out MatchedValue? value))
            {
                Values.Add(byKey[key] = value = new MatchedValue(label, range));
            }

            return value;
        }
    }

    public List<MatchedValue> Values { get; private set; } = [];

    public bool IsOrdered { get; }

    /// <summary>Sets each value's weight to the count that it expects, drops those that expect none, and merges as the test needs.</summary>
    public void Merge(Func<MatchedValue, double> expected, GoodnessOptions options, RunContext context)
    {
        Values.ForEach(value => value.Weight = expected(value));
        Values.RemoveAll(value => value.Weight == 0);
        _least = options.LeastExpected;
        if (options.Method == GoodnessMethod.KS)
        {
            _least = !IsOrdered
                ? throw Hypothesis.Untestable($"{Setting.Test} ks needs values with an order, and {Show.Quoted(Values.Find(value => value.Range is null)?.Label ?? "text")} is no number; use {Setting.Test} chi-square")
                : Math.Max(_least, Values.Count > MostKsCells ? Values.Sum(value => value.Weight) / MostKsCells : 0);
        }

        if (Values.Any(value => !OrderedCells.IsEnough(value.Weight, _least)))
        {
            // The serial test's classes are so large that most texts would count as rare, so they merge alphabetically.
            Values = IsOrdered ? MergeNeighbours(Values, context)
                : options.Method == GoodnessMethod.Serial ? MergeNeighbours([.. Values.OrderBy(value => value.Label, StringComparer.Ordinal)], context)
                : MergeSmallest();
        }
    }

    public CellTable Tabulate(Func<MatchedValue, double> expected)
    {
        var table = new CellTable([.. Values.Select(value => value.Label)], [.. Values.Select(value => value.Observed)], [.. Values.Select(expected)], IsOrdered);
        table.NoteMerged(_merged, _least);
        return table;
    }

    // A range such as 10+ that only one side has takes in the values inside it.
    private static List<MatchedValue> PoolIntoRanges(List<MatchedValue> sorted)
    {
        var pooled = new List<MatchedValue>(sorted.Count);
        bool isOneSided = false;
        foreach (MatchedValue value in sorted)
        {
            if (isOneSided && pooled[^1].Range.GetValueOrDefault().Contains(value.Range.GetValueOrDefault()))
            {
                pooled[^1].Take([value]);
            }
            else
            {
                pooled.Add(value);
                isOneSided = value.Rows.Count == 0 || !value.IsInOther;
            }
        }

        return pooled;
    }

    private List<MatchedValue> MergeNeighbours(List<MatchedValue> sorted, RunContext context)
    {
        double[] weights = [.. sorted.Select(value => value.Weight)];
        var cells = new OrderedCells(0, weights.Length - 1, (low, high) => CompensatedSum.Of(weights.AsSpan((int)low..((int)high + 1))), k => new Band(k, k, 0));
        long[] ends = cells.Ends(cells.Tails(0, _least), _least, context);
        return [.. ends.Select((end, cell) => Join(sorted[(cell == 0 ? 0 : (int)ends[cell - 1] + 1)..((int)end + 1)]))];

        MatchedValue Join(List<MatchedValue> run)
        {
            if (run.Count == 1)
            {
                return run[0];
            }

            _merged.Add(ValueRange.Span(run[0].Label, run[^1].Label));
            return new MatchedValue(_merged[^1], null).Take(run);
        }
    }

    private List<MatchedValue> MergeSmallest()
    {
        ILookup<bool, MatchedValue> isEnough = Values.ToLookup(value => OrderedCells.IsEnough(value.Weight, _least));
        List<MatchedValue> small = [.. isEnough[false]], kept = [.. isEnough[true]];
        if (!OrderedCells.IsEnough(small.Sum(value => value.Weight), _least) && kept.MinBy(value => value.Weight) is MatchedValue next)
        {
            kept.RemoveAll(value => ReferenceEquals(value, next));
            small.Insert(0, next);
        }

        _merged.AddRange(small.Select(value => value.Label));
        return [.. kept, new MatchedValue(small.Count <= 3 ? string.Join(" or ", _merged) : $"{Show.Grouped(small.Count)} others", null).Take(small)];
    }
}
