namespace DiscreteRv;

/// <summary>The moments, probabilities and quantiles of a law, a table of weights or a set of bins.</summary>
internal abstract class Description
{
    public static Description Of(DiscreteDistribution law) => new LawDescription(law);

    /// <summary>Values with no weight are left out, so they need not be numbers.</summary>
    public static TableDescription Of(DataGroup data, DescribeOptions options)
    {
        Weights.Check(data.Histogram.Weights);
        if (data.Bins is BinSet bins)
        {
            return new BinDescription(data, bins);
        }

        int[] weighted = [.. Enumerable.Range(0, data.Histogram.Count).Where(index => data.Histogram.Weights[index] > 0)];
        int text = data.FindText(weighted);
        if (text < 0)
        {
            return new NumberDescription(data, weighted, options.Min, options.Max);
        }

        var description = new TextDescription(data, text);
        bool hasRange = options.Min is not null || options.Max is not null;
        return hasRange ? throw description.HasNoOrder(options.Min is null ? Setting.Max : Setting.Min) : description;
    }

    /// <summary>
    /// A <see cref="ValueProbability"/> for each value that the options ask about, or a <see cref="QuantileValue"/> for
    /// each quantile, or else one <see cref="DistributionSummary"/>.
    /// </summary>
    public IReadOnlyList<object> Rows(DescribeOptions options, RunContext context)
    {
        if (options.At.Count > 0)
        {
            return Probabilities(options.At, context);
        }

        return options.Quantiles.Count > 0 ? Quantiles(options.Quantiles, context) : [Summary(context)];
    }

    public abstract DistributionSummary Summary(RunContext context);

    public IReadOnlyList<ValueProbability> Probabilities(IReadOnlyList<object> given, RunContext context) =>
        Each(Points(given, context), At, context);

    public IReadOnlyList<QuantileValue> Quantiles(IReadOnlyList<double> probabilities, RunContext context) =>
        Each(probabilities, probability => new QuantileValue(probability, Quantile(probability)), context);

    protected static object Boxed(Amount amount) => amount.IsWhole ? amount.Whole : (object)amount.Value;

    protected static Amount Point(object value)
    {
        Amount point = SettingValue.Number(Setting.At, value);
        return double.IsNaN(point.Value) ? throw Refusal.OfOption($"{Setting.At} needs a number, not NaN") : point;
    }

    /// <summary>The single values among those that were given.</summary>
    protected virtual IReadOnlyList<object> Points(IReadOnlyList<object> given, RunContext context) =>
        [.. given.SelectMany(SettingValue.SplitAtCommas)];

    protected abstract ValueProbability At(object value);

    protected abstract object Quantile(double probability);

    private static TRow[] Each<TItem, TRow>(IReadOnlyList<TItem> items, Func<TItem, TRow> describe, RunContext context)
    {
        var rows = new TRow[items.Count];
        for (int i = 0; i < rows.Length; i++)
        {
            context.Step("Describing", i, rows.Length);
            rows[i] = describe(items[i]);
        }

        return rows;
    }
}
