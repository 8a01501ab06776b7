namespace DiscreteRv;

/// <summary>One group of a dataset. Its values are parsed when a job first needs them as numbers, ranges or bins.</summary>
internal sealed class DataGroup(Tally tally, ValueColumn column)
{
    private Amount?[]? _numbers;
    private ValueRange?[]? _ranges;
    private BinSet? _bins;

    public GroupKey Key => tally.Key;

    public Histogram Histogram => tally.Histogram;

    /// <inheritdoc cref="Tally.Originals"/>
    public IReadOnlyList<object> Originals => tally.Originals;

    /// <inheritdoc cref="Tally.Sequence"/>
    public IReadOnlyList<int>? Sequence => tally.Sequence;

    /// <inheritdoc cref="Tally.ListsSomeValues"/>
    public bool ListsSomeValues => tally.ListsSomeValues;

    public ValueOptions Options => column.Options;

    public bool AreBins => tally.Edges is not null || Options.AreBins;

    /// <summary>The values as bins, or null if they are not bins. An end that nothing closes is infinite.</summary>
    /// <exception cref="DiscreteRvException">A value is no range, or the ranges overlap.</exception>
    public BinSet? Bins => AreBins ? _bins ??= BinSet.Create(tally, Options) : null;

    /// <summary>A histogram that is already in memory, as a group by itself.</summary>
    public static DataGroup Of(Histogram histogram, ValueOptions? options = null, RunContext? context = null) =>
        Dataset.Of(histogram, options, context).Groups[0];

    /// <summary>A value as a finite number, however people write one: 1.5, 1,5, 5%, $5 or 1/6. Null for text.</summary>
    /// <exception cref="DiscreteRvException">The decimal mark cannot be told, or the value has the other one.</exception>
    public Amount? Number(int index)
    {
        _numbers ??= new Amount?[Histogram.Count];
        return _numbers[index] ??= column.Number(Histogram, index);
    }

    /// <summary>
    /// The index of the first of some values that is no number, or -1. It settles nothing and never refuses.
    /// </summary>
    public int FindText(IEnumerable<int> indexes) =>
        indexes.FirstOrDefault(index => !ValueColumn.IsNumber(Histogram.Utf8Value(index)), -1);

    /// <summary>
    /// Where a value lies on the number line: a plain number, or a range such as 0-4 or 10+. Null for any other text.
    /// </summary>
    public ValueRange? Range(int index)
    {
        _ranges ??= [.. Enumerable.Range(0, Histogram.Count).Select(ReadRange)];
        return _ranges[index];
    }

    /// <summary>A value that is written as nothing but a number, to sort by, or null. It reports no guess.</summary>
    public Amount? SortKey(int index) => column.PlainNumber(Histogram.Utf8Value(index));

    public DataGroup WithKey(GroupKey key) => new(tally with { Key = key }, column);

    /// <summary>The same values with other counts, such as those of a replicate.</summary>
    public DataGroup WithCounts(long[] counts) =>
        new(tally with { Histogram = Histogram.WithCounts(counts), Sequence = null }, column);

    private ValueRange? ReadRange(int index)
    {
        if (tally.Edges is not null)
        {
            return ValueRange.Of(tally.Edges[index], Options.Decimal);
        }

        if (SortKey(index) is not Amount number)
        {
            return ValueRange.Parse(Histogram.Value(index), Options.Decimal);
        }

        column.ReportDoubtfulPoint(Histogram.Utf8Value(index));
        return new ValueRange(number, number);
    }
}
